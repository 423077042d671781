package dev.lockstep.tools.bundle;

import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Move;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.tools.walk.Walk;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A protocol, and the constants that differ from its model's, as in "N=5 CoinPeriod=4". */
record Setting(String protocol, String constants) {
  static Setting of(Trace trace) {
    return new Setting(trace.header().protocol(), trace.header().meta().get("const"));
  }

  ModelSource source() {
    Map<String, String> values =
        Arrays.stream(constants.split(" "))
            .map(it -> it.split("=", 2))
            .collect(Collectors.toMap(it -> it[0], it -> it[1]));
    return ModelSource.ofProtocol(protocol).withConstants(values);
  }

  Recording record(Model model, Walk walk, String name) {
    Header header = model.info().header(walk.initial()).withMeta("const", constants);
    return Recording.of(model, walk, name, header);
  }

  /**
   * Takes from a trace only its coin and its calls, and has TLC work out all else again: states,
   * internal steps, refusals, notes and situations. A call that TLC no longer allows is left out.
   */
  Recording regenerate(Model model, Trace trace) {
    ModelState initial = model.initialStates(coinOf(trace)).get(0);
    ModelState state = initial;
    List<Move> moves = new ArrayList<>();
    for (Step call : trace.steps()) {
      Optional<Transition> step =
          trace.header().isInternal(call) ? Optional.empty() : take(model, state, call);
      if (step.isPresent()) {
        moves.add(Move.settle(model, step.get()));
        state = moves.get(moves.size() - 1).after();
      }
    }
    return record(
        model,
        new Walk(initial, moves, model.atGoal(state) ? Ending.GOAL : Ending.STUCK),
        trace.name());
  }

  private static Map<String, Value> coinOf(Trace trace) {
    Value coin = trace.header().initial().variables().get("coin");
    return coin == null ? Map.of() : Map.of("coin", coin);
  }

  private static Optional<Transition> take(Model model, ModelState state, Step call) {
    Stream<Instance> instances = model.matching(state, call.action(), call.arguments()).stream();
    return instances
        .flatMap(it -> call.refused() ? model.refuse(it).stream() : model.outcomes(it).stream())
        .findFirst();
  }
}
