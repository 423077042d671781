package dev.lockstep.tools.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Result;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.validate.Recovery;
import dev.lockstep.trace.Trace;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ProtocolModelsTest {
  private static final String PROTOCOLS = "dev.lockstep.tools.tlc.ModelSource#PROTOCOLS";
  private static final Strategy RANDOM = new RandomStrategy();

  private final Map<String, Model> models = new HashMap<>();
  private final Map<String, List<Move>> moves = new HashMap<>();

  @AfterAll
  void close() {
    models.values().forEach(Model::close);
  }

  private Model model(String protocol) {
    return models.computeIfAbsent(protocol, name -> Model.load(ModelSource.ofProtocol(name)));
  }

  private List<Move> walk(String protocol, int index) {
    return moves.computeIfAbsent(
        protocol + index, key -> RANDOM.walk(model(protocol), new Job(1, index, null)).moves());
  }

  @ParameterizedTest
  @FieldSource(PROTOCOLS)
  void everyActionFiresAndSomeStepIsRefused(String protocol) {
    Set<String> unseen = new HashSet<>(model(protocol).info().parameters().keySet());
    assertThat(unseen).hasSizeGreaterThanOrEqualTo(12);
    unseen.add("a refusal");
    for (int index = 0; index < 30 && !unseen.isEmpty(); index++) {
      for (Move move : walk(protocol, index)) {
        move.transitions().forEach(t -> unseen.remove(t.refused() ? "a refusal" : t.action()));
      }
    }
    assertThat(unseen).isEmpty();
  }

  @ParameterizedTest
  @FieldSource(PROTOCOLS)
  void aSettledStateIsAtRestAndDoesNotDependOnTheOrderOfInternalSteps(String protocol) {
    Model model = model(protocol);
    SplittableRandom shuffle = new SplittableRandom(1);
    int reordered = 0;
    for (int index = 0; index < 30 && reordered < 50; index++) {
      for (Move move : walk(protocol, index)) {
        assertThat(model.internal(move.after(), null)).allMatch(i -> model.outcomes(i).isEmpty());
        for (int tries = 0; tries < 3 && move.internal().size() > 1; tries++) {
          Move other = new Move(move.external(), model.settle(move.external(), shuffle));
          assertThat(other.after().visible()).isEqualTo(move.after().visible());
          reordered += calls(other).equals(calls(move)) ? 0 : 1;
        }
      }
    }
    assertThat(reordered).isGreaterThanOrEqualTo(50);
  }

  private static List<String> calls(Move move) {
    return move.internal().stream()
        .map(Transition::instance)
        .map(instance -> instance.action() + instance.arguments())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"dag-rider, 5", "dag-rider, 7"})
  void aFreshTraceDeliversBlocksReplaysAndValidates(String protocol, int n) {
    checkFreshTraces(protocol, n, 1);
  }

  @Tag("slow")
  @ParameterizedTest
  @FieldSource(PROTOCOLS)
  void soDoThoseOfEveryProtocolAtEverySize(String protocol) {
    List.of(4, 5, 7).forEach(n -> checkFreshTraces(protocol, n, 3));
  }

  private static void checkFreshTraces(String protocol, int n, int count) {
    ModelSource source = ModelSource.ofProtocol(protocol).withConstants(Map.of("N", "" + n));
    try (Model model = Model.load(source);
        Harness reference = Harness.ofNodes(new ReferenceNodes())) {
      for (int index = 0; index < count; index++) {
        Recording recording = RANDOM.trace(model, new Job(n, index, null));
        Trace trace = recording.trace();
        Result result = reference.replay(trace);

        assertThat(recording.ending()).isEqualTo(Ending.GOAL);
        assertThat(trace.header().constants().get("F").asInt()).isEqualTo((n - 1) / 3);
        assertThat(trace.states().get(trace.steps().size()).get("delivered").asList())
            .filteredOn(batches -> batches.asList().size() >= 3)
            .hasSizeGreaterThanOrEqualTo(n - (n - 1) / 3);
        assertThat(result.passed()).as(result.message()).isTrue();
        assertThat(result.delivered()).isPositive();
        assertThat(Recovery.recover(model, trace).steps()).isEqualTo(trace.steps());
      }
    }
  }
}
