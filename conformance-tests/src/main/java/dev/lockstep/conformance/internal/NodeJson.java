package dev.lockstep.conformance.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The node SPI's records on the wire. */
final class NodeJson {
  private NodeJson() {}

  static void write(Setup setup, JsonGenerator json) throws IOException {
    json.writeStringField("protocol", setup.protocol().toString());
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
        ref.id(), ref.creator(), ref.round(), fields.block, fields.parents, fields.weakParents);
  }

  private static Vertex.Ref ref(JsonParser json) throws IOException {
    RefFields fields = new RefFields();
    Wire.object(json, fields);
    return fields.ref();
  }

  static Batch batch(JsonParser json) throws IOException {
    List<Integer> anchors = new ArrayList<>();
    List<Integer> vertices = new ArrayList<>();
    Wire.object(
        json,
        (name, value) -> {
          if (!name.equals("anchors") && !name.equals("vertices")) {
            return false;
          }
          (name.equals("anchors") ? anchors : vertices).addAll(Wire.ids(value));
          return true;
        });
    return new Batch(Set.copyOf(anchors), vertices);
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

    @Override
    public boolean read(String name, JsonParser json) throws IOException {
      switch (name) {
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
