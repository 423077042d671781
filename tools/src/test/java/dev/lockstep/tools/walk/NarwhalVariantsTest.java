package dev.lockstep.tools.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No bundled trace has Tusk's or snarkOS's rule, so the calls of one are played under each. */
class NarwhalVariantsTest {
  private static final String PROTOCOL = "narwhal-bullshark";

  @ParameterizedTest
  @CsvSource({"Tusk, TRUE", "LosesPassedOver, FALSE"})
  void aVariantDeliversOtherwiseAndTheReferenceFollowsIt(String constant, String value) {
    Trace bundled =
        BundledTraces.ofNames(List.of(PROTOCOL)).stream()
            .filter(source -> source.name().endsWith("/late-certificate-n4"))
            .findFirst()
            .orElseThrow()
            .load();
    ModelSource source =
        ModelSource.ofProtocol(PROTOCOL).withConstants(Map.of("GcDepth", "50", constant, value));
    Trace variant = ModelThreads.run(source, model -> withSameCalls(model, bundled));

    assertThat(deliveries(variant)).isNotEmpty().isNotEqualTo(deliveries(bundled));
    for (Level level : Level.values()) {
      try (Harness nodes = Harness.ofNodes(new ReferenceNodes()).expecting(level);
          Harness orderers = Harness.ofOrderers(new ReferenceOrderers()).expecting(level)) {
        for (Result result : List.of(nodes.replay(variant), orderers.replay(variant))) {
          assertThat(result.passed()).as(result.message()).isTrue();
        }
      }
    }
  }

  private static List<?> deliveries(Trace trace) {
    return trace.steps().stream()
        .filter(step -> step.action().equals("Deliver"))
        .map(Step::changes)
        .toList();
  }

  private static Trace withSameCalls(Model model, Trace trace) {
    ModelState initial =
        model.initialStates(Map.of("coin", trace.header().initial().get("coin"))).get(0);
    ModelState state = initial;
    List<Move> moves = new ArrayList<>();
    for (Step call : trace.steps()) {
      if (!trace.header().isInternal(call) && !call.refused()) {
        var instance = model.matching(state, call.action(), call.arguments()).get(0);
        Move move = Move.settle(model, model.outcomes(instance).get(0));
        moves.add(move);
        state = move.after();
      }
    }
    Walk walk = new Walk(initial, moves, Ending.STUCK);
    return Recording.of(model, walk, "variant", model.info().header(initial)).trace();
  }
}
