package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Part;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The actions that the harness knows, each with the variables that it may change. */
public enum Action {
  PROPOSE("Propose", "queue"),
  ADVANCE("Advance", "vertex", "buffer", "queue", "round"),
  CREATE("Create", "vertex", "buffer", "queue"),
  RECEIVE("Receive", "buffer"),
  REDELIVER("Redeliver"),
  REJECT("Reject"),
  RESTART("Restart"),
  CORRUPT("Corrupt", "faulty"),
  FORGE("Forge", "vertex"),
  GARBLE("Garble", "malformed"),
  ADD("Add", "dag", "buffer", "witnesses"),
  DECIDE("Decide", "committed"),
  DECIDE_FAME("DecideFame", "fame"),
  DECIDE_FRAME("DecideFrame", "famous"),
  DELIVER("Deliver", "delivered"),
  /** Any other that the header names as internal: a part of settling. */
  SETTLE("Settle", "dag", "buffer", "round", "committed", "witnesses", "fame", "famous");

  private static final Map<String, Action> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Action::toString, a -> a));

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> variables;

  Action(String label, String... variables) {
    this.label = label;
    this.variables = Set.of(variables);
  }

  public static Action of(Step step, Blocks blocks, Header header) {
    Action action = BY_NAME.get(step.action());
    if (action != null && action.belongsTo(blocks)) {
      return action;
    } else if (header.isInternal(step)) {
      return SETTLE;
    } else if (!step.isNamed()) {
      throw new InputException("the step names no action; pass --spec to recover the names");
    }
    throw new InputException(
        "unknown action %s; those of %s are %s"
            .formatted(
                SafeText.abbreviate(step.action(), 80),
                blocks.protocol(),
                Arrays.stream(values()).filter(known -> known.belongsTo(blocks)).toList()));
  }

  private boolean belongsTo(Blocks blocks) {
    return switch (this) {
      case ADVANCE -> blocks.hasRounds();
      case CREATE -> !blocks.hasRounds();
      case DECIDE -> blocks.ordering().parts().contains(Part.COMMITTED);
      case DECIDE_FAME, DECIDE_FRAME -> blocks.ordering().parts().contains(Part.FAMOUS);
      case SETTLE -> false;
      default -> true;
    };
  }

  public boolean isInternal() {
    return compareTo(ADD) >= 0;
  }

  boolean isCall() {
    return compareTo(RESTART) <= 0;
  }

  public boolean isByzantine() {
    return this == FORGE || this == GARBLE;
  }

  boolean makesVertex() {
    return this == ADVANCE || this == CREATE;
  }

  boolean changes(String variable) {
    return variables.contains(variable);
  }

  public boolean changesNothing() {
    return variables.isEmpty();
  }

  @Override
  public String toString() {
    return label;
  }
}
