package dev.lockstep.conformance.internal.script;

import dev.lockstep.trace.Header;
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
public record Move(
    Action action, int process, int id, int other, int time, String block, Step step) {
  public static Move of(Step step, Blocks blocks, Header header) {
    Action action = Action.of(step, blocks, header);
    boolean creates = action == Action.CREATE;
    boolean hasId =
        switch (action) {
          case PROPOSE, RESTART, CORRUPT, DECIDE, DECIDE_FRAME, DELIVER, SETTLE -> false;
          default -> true;
        };
    return new Move(
        action,
        step.argument("p").asInt(),
        hasId ? step.argument("id").asInt() : 0,
        creates ? step.argument("other").asInt() : 0,
        creates || isTimed(action, step) ? step.argument("time").asInt() : 0,
        action == Action.PROPOSE ? step.argument("block").asString() : "",
        step);
  }

  /** Whether this is an advance that says when the vertex is made. */
  public boolean isTimed() {
    return isTimed(action, step);
  }

  private static boolean isTimed(Action action, Step step) {
    return action == Action.ADVANCE && step.arguments().containsKey("time");
  }

  public boolean refused() {
    return step.refused();
  }

  /** Such as {@code Receive(p = 2, id = 4@8)}, or without labels {@code Receive(2, 4@8)}. */
  public String describe(Names names, boolean labelled) {
    Map<String, Object> arguments = new LinkedHashMap<>();
    arguments.put("p", process);
    if (action == Action.PROPOSE) {
      arguments.put("block", TlaText.brief(Value.of(block), 40));
    } else if (action == Action.CREATE) {
      arguments.put("other", other == 0 ? "none" : names.of(other));
      arguments.put("time", time);
    } else if (isTimed()) {
      arguments.put("time", time);
    } else if (id != 0 && action != Action.ADVANCE) {
      arguments.put("id", names.of(id));
    }
    StringJoiner text = new StringJoiner(", ", action + "(", refused() ? ") refused" : ")");
    arguments.forEach((label, value) -> text.add((labelled ? label + " = " : "") + value));
    return text.toString();
  }
}
