package dev.lockstep.conformance;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lockstep.conformance.internal.play.NodePlayer;
import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A child process, written from docs/wire-protocol.md with none of Lockstep's wire code. Its
 * argument is {@code whole} or {@code changes} for nodes, {@code orderer}, or a mutant's name.
 */
final class WireChild {
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private final String mode;
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Map<Integer, Orderer> orderers = new HashMap<>();
  private final Map<Integer, Set<Part>> parts = new HashMap<>();
  private final Map<String, Set<Object>> told = new HashMap<>();
  private final List<Batch> delivered = new ArrayList<>();

  private WireChild(String mode) {
    this.mode = mode;
  }

  static String command(String mode) {
    return "'%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s %s"
        .formatted(
            System.getProperty("java.home"),
            System.getProperty("java.class.path"),
            WireChild.class.getName(),
            mode);
  }

  public static void main(String[] arguments) throws IOException {
    WireChild child = new WireChild(arguments[0]);
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      System.out.println(JSON.writeValueAsString(child.answer(JSON.readTree(line))));
    }
  }

  private Map<String, Object> answer(JsonNode request) throws IOException {
    Map<String, Object> reply = new LinkedHashMap<>(Map.of("seq", request.get("seq")));
    String op = request.get("op").asText();
    int p = request.path("node").asInt();
    delivered.clear();
    if (op.equals("hello")) {
      reply.put("version", 1);
      reply.put("ancestors", mode.equals("changes"));
      reply.put("kind", mode.equals("orderer") ? "orderer" : "node");
      reply.put("protocols", new ReferenceNodes().protocolNames());
      reply.put("shows", Arrays.stream(Part.values()).map(String::valueOf).toList());
      return reply;
    } else if (op.equals("start")) {
      start(p, request);
    } else if (op.equals("add")) {
      delivered.addAll(orderers.get(p).add(vertex(request)));
    } else if (!mode.equals("orderer")) {
      reply.put("vertex", call(nodes.get(p), op, request).orElse(null));
    }
    reply.put("delivered", delivered);
    if (!mode.equals("orderer")) {
      show(p, reply);
    }
    return reply;
  }

  private void start(int p, JsonNode request) throws IOException {
    ProtocolDescription protocol =
        new ProtocolDescription(
            request.get("protocol").asText(),
            "",
            request.get("construction").asText(),
            request.get("ordering").asText(),
            List.of());
    Optional<Protocol> constant = Protocol.named(protocol.name());
    // A child of one of those may map the request straight onto the record.
    Setup setup =
        constant.isPresent()
            ? JSON.treeToValue(
                ((ObjectNode) request).put("protocol", constant.get().name()).put("process", p),
                Setup.class)
            : Setup.of(
                protocol,
                p,
                JSON.convertValue(
                    request.get("constants"), new TypeReference<Map<String, Object>>() {}),
                JSON.convertValue(request.get("coin"), new TypeReference<List<Integer>>() {}));
    NodeFactory factory = Mutants.named(mode).map(Mutant::factory).orElseGet(ReferenceNodes::new);
    nodes.put(p, factory.create(setup, delivered::add));
    orderers.put(p, new ReferenceOrderers().create(setup));
    parts.put(p, Blocks.of(protocol).parts());
    told.keySet().removeIf(key -> key.startsWith(p + " "));
  }

  private static Optional<Vertex> call(Node node, String op, JsonNode request) throws IOException {
    int id = request.path("id").asInt();
    switch (op) {
      case "advance" -> {
        return request.has("time")
            ? node.advance(id, request.get("time").asInt())
            : node.advance(id);
      }
      case "createEvent" -> {
        return node.createEvent(
            id, request.get("otherParent").asInt(), request.get("time").asInt());
      }
      case "propose" -> node.propose(request.get("block").asText());
      case "receive" -> node.receive(request.get("sender").asInt(), vertex(request));
      case "restart" -> node.restart();
      default -> node.close();
    }
    return Optional.empty();
  }

  private static Vertex vertex(JsonNode request) throws IOException {
    return JSON.treeToValue(request.get("vertex"), Vertex.class);
  }

  private void show(int p, Map<String, Object> reply) {
    Map<Part, Object> state = new TreeMap<>();
    Map<Part, Object> gained = new TreeMap<>();
    Map<Part, Object> lost = new TreeMap<>();
    for (Part part : parts.get(p)) {
      Object value =
          part == Part.DELIVERED ? null : new NodePlayer(nodes.get(p), null, null).show(part);
      Set<?> keys =
          value instanceof Map<?, ?> map ? map.keySet() : value instanceof Set<?> set ? set : null;
      if (keys != null && mode.equals("changes")) {
        Set<Object> old =
            Objects.requireNonNullElse(told.put(p + " " + part, Set.copyOf(keys)), Set.of());
        List<?> fresh = keys.stream().filter(key -> !old.contains(key)).toList();
        gained.put(
            part,
            value instanceof Map<?, ?> map
                ? fresh.stream().collect(Collectors.toMap(k -> k, map::get))
                : fresh);
        lost.put(part, old.stream().filter(key -> !keys.contains(key)).toList());
      } else if (value != null) {
        state.put(part, value);
      }
    }
    Map.of("state", state, "gained", gained, "lost", lost)
        .forEach(
            (field, shown) ->
                reply.put(
                    field,
                    shown.keySet().stream().collect(Collectors.toMap(Part::toString, shown::get))));
  }
}
