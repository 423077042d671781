package dev.lockstep.conformance;

import dev.lockstep.replay.Call;
import dev.lockstep.replay.SpecAdapter;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A system with a spec of its own: a count that stops at 2, and the set of those who raised it. */
final class Counter implements SpecAdapter {
  private final int stride;
  private final Set<String> users = new HashSet<>();
  private int count;

  Counter(int stride) {
    this.stride = stride;
  }

  static Trace trace() {
    State initial =
        new State(Map.of("count", Value.of(0), "users", TlaSet.EMPTY, "hidden", Value.of(true)));
    return new Trace(
        "counter",
        Header.of("Counter", initial).withConstants(Map.of("Most", Value.of(2))),
        List.of(
            raise("ann", 1),
            raise("bo", 2),
            Step.refusal("Raise", Map.of("user", Value.of("cy")))));
  }

  private static Step raise(String user, int count) {
    return new Step(
        "Raise",
        Map.of("user", Value.of(user)),
        List.of(
            Change.put("count", Value.of(count)),
            new Change(Change.Kind.ADD, "users", List.of(), Value.of(user))));
  }

  @Override
  public void start(Map<String, Value> constants, State initial) {
    count = initial.get("count").asInt();
  }

  @Override
  public boolean apply(Call call) throws InterruptedException {
    if (!call.action().equals("Raise")) {
      throw call.unknown();
    } else if (count >= 2) {
      return false;
    }
    Thread.sleep(stride == 0 && count == 0 ? Long.MAX_VALUE : 0);
    count += stride;
    return users.add(call.argument("user").asString());
  }

  @Override
  public Map<String, ?> observe() {
    return Map.of("count", count, "users", users);
  }
}
