package dev.lockstep.conformance;

import dev.lockstep.node.Protocol;
import dev.lockstep.trace.Step;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * One line of a protocol's trace, with its arguments read. Those that it lacks are 0 or "".
 *
 * @param id the vertex that the step makes, sends or adds
 */
record Move(Action action, int process, int id, int other, int time, String block, Step step) {
  static Move of(Step step, Protocol protocol) {
    Action action = Action.of(step, protocol);
    boolean creates = action == Action.CREATE;
    boolean hasId =
        switch (action) {
          case PROPOSE, RESTART, CORRUPT, DECIDE, DECIDE_FRAME, DELIVER -> false;
          default -> true;
        };
    return new Move(
        action,
        step.argument("p").asInt(),
        hasId ? step.argument("id").asInt() : 0,
        creates ? step.argument("other").asInt() : 0,
        creates ? step.argument("time").asInt() : 0,
        action == Action.PROPOSE ? step.argument("block").asString() : "",
        step);
  }

  boolean refused() {
    return step.refused();
  }

  /** Such as {@code Receive(p = 2, id = 4@8)}, or without labels {@code Receive(2, 4@8)}. */
  String describe(Names names, boolean labelled) {
    Map<String, Object> arguments = new LinkedHashMap<>();
    arguments.put("p", process);
    if (action == Action.PROPOSE) {
      arguments.put("block", TlaText.brief(Value.of(block), 40));
    } else if (action == Action.CREATE) {
      arguments.put("other", other == 0 ? "none" : names.of(other));
      arguments.put("time", time);
    } else if (id != 0 && action != Action.ADVANCE) {
      arguments.put("id", names.of(id));
    }
    StringJoiner text = new StringJoiner(", ", action + "(", refused() ? ") refused" : ")");
    arguments.forEach((label, value) -> text.add((labelled ? label + " = " : "") + value));
    return text.toString();
  }
}
