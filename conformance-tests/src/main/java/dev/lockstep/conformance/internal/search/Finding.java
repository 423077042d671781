package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import java.util.List;

/**
 * A failure, and all that it takes to see it again.
 *
 * @param outputs that of the failing instance, after any that it disagrees with
 * @param heals whether the network heals after the plan
 */
record Finding(Fault fault, Plan plan, List<Output> outputs, boolean heals, String stderr) {
  List<Order> orders() {
    return outputs.stream().map(Output::order).toList();
  }

  Output failing() {
    return outputs.get(outputs.size() - 1);
  }
}
