package dev.lockstep.tools.generate;

import dev.lockstep.tools.tlc.ModelInfo;
import java.util.ArrayList;
import java.util.List;

/** What a run of TLC on the same configuration would check, and generation has not, in words. */
public final class Omissions {
  private Omissions() {}

  /** After walks that took the internal actions in the spec's order. */
  public static List<String> ofWalks(ModelInfo model) {
    List<String> omitted = always(model);
    if (model.internalOrderMatters()) {
      omitted.add("internal actions in another order than the spec's, or at other times");
    }
    return omitted;
  }

  /** After a whole exploration, which found this many states without a successor. */
  public static List<String> ofExploration(ModelInfo model, long deadlocks) {
    List<String> omitted = always(model);
    if (model.internalOrderMatters()) {
      omitted.add("internal actions at other times than straight after an external step");
    }
    if (deadlocks > 0) {
      omitted.add(
          "deadlock, which TLC would report: %d %s no successor. CHECK_DEADLOCK TRUE or FALSE decides it"
              .formatted(deadlocks, deadlocks == 1 ? "state has" : "states have"));
    }
    return omitted;
  }

  /** After covering a graph that TLC dumped. */
  public static List<String> ofDump(ModelInfo model) {
    List<String> omitted = always(model);
    omitted.add("the states and steps of " + model.spec() + " that the graph lacks");
    return omitted;
  }

  private static List<String> always(ModelInfo model) {
    List<String> omitted = new ArrayList<>(model.obligations().unchecked());
    omitted.addAll(model.obligations().ignored());
    return omitted;
  }
}
