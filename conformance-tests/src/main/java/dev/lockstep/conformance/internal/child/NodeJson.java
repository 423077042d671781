package dev.lockstep.conformance.internal.child;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The node SPI's records on the wire. */
final class NodeJson {
  private NodeJson() {}

  static void write(Setup setup, JsonGenerator json) throws IOException {
    json.writeStringField("protocol", setup.description().name());
    json.writeNumberField("n", setup.n());
    json.writeNumberField("f", setup.f());
    json.writeNumberField("waveLength", setup.waveLength());
    json.writeNumberField("commitThreshold", setup.commitThreshold());
    json.writeBooleanField("decideAnyTime", setup.decideAnyTime());
    json.writeNumberField("coinPeriod", setup.coinPeriod());
    json.writeArrayFieldStart("coin");
    for (int toss : setup.coin()) {
      json.writeNumber(toss);
    }
    json.writeEndArray();
    json.writeStringField("construction", setup.description().construction());
    json.writeStringField("ordering", setup.description().ordering());
    json.writeFieldName("constants");
    writePlain(setup.constants(), json);
  }

  private static void writePlain(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Collection<?> elements) {
      json.writeStartArray();
      for (Object element : elements) {
        writePlain(element, json);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> entries) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        writePlain(entry.getValue(), json);
      }
      json.writeEndObject();
    } else {
      json.writeObject(value);
    }
  }

  static void write(Vertex vertex, JsonGenerator json) throws IOException {
    json.writeFieldName("vertex");
    writeValue(vertex, json);
  }

  static void writeValue(Vertex vertex, JsonGenerator json) throws IOException {
    json.writeStartObject();
    write(vertex.ref(), json);
    json.writeStringField("block", vertex.block());
    write("parents", vertex.parents(), json);
    write("weakParents", vertex.weakParents(), json);
    if (!vertex.fields().isEmpty()) {
      json.writeFieldName("fields");
      writePlain(new TreeMap<>(vertex.fields()), json);
    }
    json.writeEndObject();
  }

  private static void write(String field, List<Vertex.Ref> refs, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Vertex.Ref ref : refs) {
      json.writeStartObject();
      write(ref, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void write(Vertex.Ref ref, JsonGenerator json) throws IOException {
    json.writeNumberField("id", ref.id());
    json.writeNumberField("creator", ref.creator());
    json.writeNumberField("round", ref.round());
  }

  static Vertex vertex(JsonParser json) throws IOException {
    VertexFields fields = new VertexFields();
    Wire.object(json, fields);
    Vertex.Ref ref = fields.ref();
    return new Vertex(
        ref.id(),
        ref.creator(),
        ref.round(),
        fields.block,
        fields.parents,
        fields.weakParents,
        fields.further);
  }

  private static Vertex.Ref ref(JsonParser json) throws IOException {
    RefFields fields = new RefFields();
    Wire.object(json, fields);
    return fields.ref();
  }

  static Batch batch(JsonParser json) throws IOException {
    List<Integer> anchors = new ArrayList<>();
    List<Integer> vertices = new ArrayList<>();
    Map<String, Integer> fields = new HashMap<>();
    Wire.object(
        json,
        (name, value) -> {
          switch (name) {
            case "anchors" -> anchors.addAll(Wire.ids(value));
            case "vertices" -> vertices.addAll(Wire.ids(value));
            case "fields" -> readFields(value, fields);
            default -> {
              return false;
            }
          }
          return true;
        });
    return new Batch(Set.copyOf(anchors), vertices, fields);
  }

  private static void readFields(JsonParser json, Map<String, Integer> into) throws IOException {
    Wire.object(
        json,
        (name, value) -> {
          into.put(name, Wire.integer(value));
          return true;
        });
  }

  private static class RefFields implements Wire.Fields {
    private @Nullable Integer id;
    private @Nullable Integer creator;
    private @Nullable Integer round;

    @Override
    public boolean read(String name, JsonParser json) throws IOException {
      switch (name) {
        case "id" -> id = Wire.integer(json);
        case "creator" -> creator = Wire.integer(json);
        case "round" -> round = Wire.integer(json);
        default -> {
          return false;
        }
      }
      return true;
    }

    final Vertex.Ref ref() {
      if (id == null || creator == null || round == null) {
        throw new InputException(
            "a vertex and each parent must have \"id\", \"creator\" and \"round\"");
      }
      return new Vertex.Ref(id, creator, round);
    }
  }

  private static final class VertexFields extends RefFields {
    private String block = "";
    private List<Vertex.Ref> parents = List.of();
    private List<Vertex.Ref> weakParents = List.of();
    private final Map<String, Integer> further = new HashMap<>();

    @Override
    public boolean read(String name, JsonParser json) throws IOException {
      switch (name) {
        case "fields" -> readFields(json, further);
        case "block" -> block = Wire.string(json);
        case "parents" -> parents = Wire.list(json, NodeJson::ref);
        case "weakParents" -> weakParents = Wire.list(json, NodeJson::ref);
        default -> {
          return super.read(name, json);
        }
      }
      return true;
    }
  }
}
