package dev.lockstep.conformance.internal.search;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A DAG to be made, by {@link Rules} or by whole nodes. Any plan will do, since what cannot be made
 * is left out; so a plan may be edited freely.
 */
record Plan(Setting setting, Set<Integer> faulty, List<Draft> drafts) {
  Plan with(List<Draft> others) {
    return new Plan(setting, faulty, others);
  }

  Plan keeping(Predicate<Draft> test) {
    return with(drafts.stream().filter(test).toList());
  }

  List<Integer> correct() {
    return Setting.inTurn(setting.size()).stream().filter(p -> !faulty.contains(p)).toList();
  }
}
