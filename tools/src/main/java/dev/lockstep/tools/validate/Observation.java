package dev.lockstep.tools.validate;

import dev.lockstep.replay.Difference;
import dev.lockstep.replay.Lenient;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.State;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a log says about the state after one of its steps. */
sealed interface Observation {
  /**
   * Where a state contradicts it, with the spec's side as expected and the log's as actual.
   *
   * @param previous a state that agrees with the observation before this one, to save work
   * @param all whether to go on past the first variable that differs
   */
  List<Difference> differences(ModelState state, @Nullable ModelState previous, boolean all);

  /** Every variable that the log knows, whether or not the step changed it. */
  record Whole(State logged, State before, boolean lossy) implements Observation {
    @Override
    public List<Difference> differences(
        ModelState state, @Nullable ModelState previous, boolean all) {
      List<Difference> found = new ArrayList<>(0);
      for (Map.Entry<String, Value> entry : logged.variables().entrySet()) {
        String name = entry.getKey();
        boolean unchanged =
            previous != null
                && state.shares(name, previous)
                && entry.getValue().equals(before.variables().get(name));
        if (!unchanged && (all || found.isEmpty())) {
          Value spec = state.variable(name);
          Value log = lossy ? Lenient.align(entry.getValue(), spec) : entry.getValue();
          found.addAll(Difference.between(name, spec, log));
        }
      }
      return found;
    }
  }

  /** A step of a partial log: each change tells of its own place, and of no other. */
  record Places(List<Change> changes) implements Observation {
    @Override
    public List<Difference> differences(
        ModelState state, @Nullable ModelState previous, boolean all) {
      List<Difference> found = new ArrayList<>(0);
      for (int i = 0; i < changes.size() && (all || found.isEmpty()); i++) {
        Change change = changes.get(i);
        Value spec = state.variable(change.variable());
        for (Value key : change.path()) {
          spec = spec instanceof TlaFunction function ? function.get(key) : null;
        }
        Value log = claim(i, spec);
        if (spec == null) {
          found.add(new Difference(change.variable(), change.path(), null, log));
        } else {
          for (Difference inner : Difference.between(change.variable(), spec, log)) {
            List<Value> path = new ArrayList<>(change.path());
            path.addAll(inner.path());
            found.add(new Difference(change.variable(), path, inner.expected(), inner.actual()));
          }
        }
      }
      return found;
    }

    /** The spec's value at the place, amended as little as the change demands. */
    private Value claim(int index, @Nullable Value spec) {
      Change change = changes.get(index);
      Value value = change.value();
      TlaSet set = spec instanceof TlaSet known ? known : TlaSet.EMPTY;
      TlaFunction function = spec instanceof TlaFunction known ? known : TlaFunction.EMPTY;
      return switch (change.kind()) {
        case PUT -> value;
        case ADD -> set.with(value);
        case REMOVE -> set.without(value);
        case DROP -> function.without(value);
        case APPEND -> ending(function.isSequence() ? function : TlaFunction.EMPTY, index);
      };
    }

    /** A sequence ends with what the step appends to it, in order. */
    private Value ending(TlaFunction sequence, int index) {
      Change change = changes.get(index);
      long later =
          changes.stream()
              .skip(index + 1L)
              .filter(other -> other.kind() == Change.Kind.APPEND)
              .filter(other -> other.variable().equals(change.variable()))
              .filter(other -> other.path().equals(change.path()))
              .count();
      boolean there = change.value().equals(sequence.get(Value.of(sequence.size() - later)));
      return there ? sequence : sequence.append(change.value());
    }
  }
}
