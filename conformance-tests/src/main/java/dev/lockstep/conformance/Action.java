package dev.lockstep.conformance;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.Step;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The actions of the five protocols, each with the variables that it may change. */
enum Action {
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
  DELIVER("Deliver", "delivered");

  private static final Map<String, Action> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Action::toString, a -> a));

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> variables;

  Action(String label, String... variables) {
    this.label = label;
    this.variables = Set.of(variables);
  }

  static Action of(Step step, Protocol protocol) {
    Action action = BY_NAME.get(step.action());
    if (action != null && action.belongsTo(protocol)) {
      return action;
    } else if (!step.isNamed()) {
      throw new InputException("the step names no action; pass --spec to recover the names");
    }
    throw new InputException(
        "unknown action %s; those of %s are %s"
            .formatted(
                SafeText.abbreviate(step.action(), 80),
                protocol,
                Arrays.stream(values()).filter(known -> known.belongsTo(protocol)).toList()));
  }

  private boolean belongsTo(Protocol protocol) {
    boolean votes = protocol == Protocol.HASHGRAPH || protocol == Protocol.ALEPH;
    return switch (this) {
      case ADVANCE -> protocol != Protocol.HASHGRAPH;
      case CREATE -> protocol == Protocol.HASHGRAPH;
      case DECIDE -> !votes;
      case DECIDE_FAME, DECIDE_FRAME -> votes;
      default -> true;
    };
  }

  boolean isInternal() {
    return compareTo(ADD) >= 0;
  }

  boolean isCall() {
    return compareTo(RESTART) <= 0;
  }

  boolean isByzantine() {
    return this == FORGE || this == GARBLE;
  }

  boolean makesVertex() {
    return this == ADVANCE || this == CREATE;
  }

  boolean changes(String variable) {
    return variables.contains(variable);
  }

  boolean changesNothing() {
    return variables.isEmpty();
  }

  @Override
  public String toString() {
    return label;
  }
}
