package dev.lockstep.recorder;

import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An action of the spec with its arguments, and how the node answered.
 *
 * @param made the vertex that the node returned, if any
 */
record Call(
    String action,
    int process,
    Map<String, Value> arguments,
    @Nullable Vertex made,
    boolean refused) {
  static Call of(String action, int process) {
    return new Call(action, process, Map.of("p", Value.of(process)), null, false);
  }

  Call with(String name, Object argument) {
    Map<String, Value> more = new LinkedHashMap<>(arguments);
    more.put(name, JavaValues.toValue(argument));
    return new Call(action, process, more, made, refused);
  }

  Call making(Vertex vertex) {
    return new Call(action, process, arguments, vertex, false);
  }

  Call refuse() {
    return new Call(action, process, arguments, null, true);
  }
}
