package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import dev.lockstep.node.Vertex;
import dev.lockstep.node.VertexRefusedException;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetySearchTest {
  private static final OrdererFactory REFERENCE = new ReferenceOrderers();

  private record Orderers(String protocol, Shape shape, Function<Setup, Orderer> maker)
      implements OrdererFactory {
    @Override
    public Set<String> protocolNames() {
      return Set.of(protocol);
    }

    @Override
    public Orderer create(Setup setup) {
      return maker.apply(setup);
    }
  }

  private static Harness bullshark(Function<Setup, Orderer> maker) {
    return Harness.ofOrderers(new Orderers("bullshark", Shape.ANY, maker)).expecting(Level.SAFETY);
  }

  private static Harness editing(BiFunction<Setup, List<Integer>, List<Integer>> edit) {
    return bullshark(
        setup -> {
          Orderer right = REFERENCE.create(setup);
          return v ->
              right.add(v).stream()
                  .map(
                      b -> new Batch(b.anchors(), edit.apply(setup, new ArrayList<>(b.vertices()))))
                  .toList();
        });
  }

  private static Harness mutant(String name) {
    return Harness.ofNodes(Mutants.named(name).orElseThrow().factory()).expecting(Level.SAFETY);
  }

  private static SafetySearch search(Harness harness, String protocol, long seed, int dags) {
    SafetySearch search = SafetySearch.of(harness, protocol, seed);
    for (int i = 0; i < dags; i++) {
      search.next();
    }
    return search;
  }

  private static Failure failure(Harness harness, int dags) {
    SafetySearch search = search(harness, "bullshark", 1, dags);
    search.shrink();
    return search.result().failure().orElseThrow();
  }

  static List<String> protocols() {
    return BundledTraces.protocolNames();
  }

  @ParameterizedTest
  @MethodSource("protocols")
  void referencesAgreeWithThemselvesAndRecover(String protocol) {
    for (Harness harness :
        List.of(Harness.ofOrderers(REFERENCE), Harness.ofNodes(new ReferenceNodes()))) {
      Result result = search(harness.requiring(Property.PROGRESS), protocol, 1, 12).result();
      assertThat(result.passed()).as(result.message()).isTrue();
      assertThat(result.evidence().compared()).isPositive();
      assertThat(result.evidence().checked()).containsExactly(Property.values());
    }
  }

  @Test
  void seedRepeatsTheSearch() {
    Harness harness = mutant("bullshark-low-commit-threshold");
    Trace witness = search(harness, "bullshark", 5, 500).witness().orElseThrow();
    assertThat(search(harness, "bullshark", 5, 500).witness()).contains(witness);
    assertThat(search(harness, "bullshark", 6, 500).witness().orElseThrow().steps())
        .isNotEqualTo(witness.steps());
  }

  @Test
  void shrunkWitnessNamesTwoNodesFailsAgainAndPassesOnceMended(@TempDir Path folder) {
    Harness harness = mutant("bullshark-low-commit-threshold");
    SafetySearch search = search(harness, "bullshark", 1, 500);
    search.shrink();
    Path file = folder.resolve("w.trace.jsonl");
    TraceWriter.write(search.witness().orElseThrow(), file);
    TraceSource saved = TraceFiles.open(file, warning -> {}).get(0);
    Result again = harness.replay(saved);
    Failure failure = again.failure().orElseThrow();
    assertThat(failure.actual()).isEqualTo(search.result().failure().orElseThrow().actual());
    assertThat(failure.view().get("witness").field("vertices").asList()).hasSizeLessThan(20);
    assertThat(again.message())
        .contains("node " + failure.other() + ":  [", "node " + failure.process() + ":  [")
        .doesNotContain("spec");
    Result mended = Harness.ofNodes(new ReferenceNodes()).expecting(Level.SAFETY).replay(saved);
    assertThat(Result.requireDelivery(List.of(mended))).allMatch(Result::passed);
    assertThatThrownBy(() -> harness.expecting(Level.EXACT).replay(saved))
        .hasMessageContaining("only for the level safety");
  }

  @ParameterizedTest
  @CsvSource({
    "9: 1, correct process",
    "1 2, correct process",
    "'', correct process",
    "P: 77, which no step makes",
    "P: x, is no id"
  })
  void damagedWitnessIsBadInput(String orders, String problem) {
    Harness harness = mutant("bullshark-low-commit-threshold");
    SafetySearch search = search(harness, "bullshark", 1, 500);
    Trace whole = search.witness().orElseThrow();
    String process = Integer.toString(search.result().failure().orElseThrow().process());
    Trace damaged =
        new Trace(
            "w",
            whole.header().withMeta("safety.orders", orders.replace("P", process)),
            whole.steps());
    assertThatThrownBy(() -> harness.replay(damaged))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("w:1: ")
        .hasMessageContaining(problem);
  }

  @Test
  void replayGivesTheTracesDagToFreshInstances() {
    // The trace's own orderers are right, so only the search can fail.
    Trace trace = Fixtures.bullshark();
    int n = trace.header().constants().get("N").asInt();
    int[] made = {0};
    Orderer asTheyCome = vertex -> List.of(new Batch(Set.of(), List.of(vertex.id())));

    Result result =
        bullshark(setup -> made[0]++ <= n ? REFERENCE.create(setup) : asTheyCome).replay(trace);
    assertThat(result.message()).contains("the search of its DAG", "Total Order");
  }

  @Test
  void oneProcessAloneIsComparedWithNothing() {
    Harness harness = editing((setup, ids) -> setup.process() == 1 ? ids : List.of());
    for (Result result :
        List.of(
            search(harness, "bullshark", 1, 20).result(),
            Result.requireDelivery(List.of(harness.replay(Fixtures.bullshark()))).get(0))) {
      assertThat(result.failure().orElseThrow().cause()).isEqualTo(Result.NOTHING_COMPARED);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PROGRESS", "CAUSAL", "COMPLETE"})
  void propertyIsReportedAndFailsOnlyIfRequired(Property property) {
    Harness harness =
        switch (property) {
          case CAUSAL ->
              editing(
                  (setup, ids) ->
                      IntStream.range(0, ids.size())
                          .mapToObj(i -> ids.get(ids.size() - 1 - i))
                          .toList());
          case COMPLETE -> editing((setup, ids) -> ids.subList(ids.size() - 1, ids.size()));
          case PROGRESS -> bullshark(SafetySearchTest::stallingAfterOneBatch);
        };
    Result result = search(harness, "bullshark", 1, 20).result();
    assertThat(result.passed()).isTrue();
    assertThat(result.evidence().broken()).containsExactly(property);
    assertThat(failure(harness.requiring(property), 20).cause()).isEqualTo(property + " broken");
  }

  private static Orderer stallingAfterOneBatch(Setup setup) {
    Orderer right = REFERENCE.create(setup);
    int[] batches = {0};
    return vertex -> right.add(vertex).stream().filter(batch -> batches[0]++ == 0).toList();
  }

  @Test
  void refusedVertexDropsOutWithAllThatBuildsOnIt() {
    Harness harness =
        bullshark(
            setup -> {
              // The reference throws if it is given a vertex without its parents.
              Orderer right = REFERENCE.create(setup);
              return vertex -> {
                if (vertex.round() == 6 && vertex.creator() == 2) {
                  throw new VertexRefusedException("no");
                }
                return right.add(vertex);
              };
            });
    for (Result result :
        List.of(
            search(harness, "bullshark", 1, 20).result(), harness.replay(Fixtures.bullshark()))) {
      assertThat(result.passed()).as(result.message()).isTrue();
      assertThat(result.evidence().refused()).isPositive();
    }
    assertThat(harness.expecting(Level.ORDER).replay(Fixtures.bullshark()).passed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void protocolWithNoSpecGetsAllOfItsShapeAndNoMore(boolean narrow) {
    Shape shape =
        new Shape("unreliable-structured", narrow, !narrow, !narrow, narrow ? 0 : 1, !narrow);
    Set<String> seen = new TreeSet<>();
    Set<Integer> sizes = new TreeSet<>();
    Function<Setup, Orderer> watcher =
        setup -> {
          sizes.add(setup.n());
          Set<List<Integer>> filled = new HashSet<>();
          return v -> {
            Map.of(
                    "fork", !filled.add(List.of(v.creator(), v.round())),
                    "weak", !v.weakParents().isEmpty(),
                    "no own",
                        !v.parents().isEmpty()
                            && v.parents().stream().noneMatch(p -> p.creator() == v.creator()),
                    "stake", setup.stakes().contains(2),
                    "round 0", v.round() == 0 && v.parents().isEmpty())
                .forEach((trait, has) -> seen.add(has ? trait : ""));
            return List.of();
          };
        };
    search(Harness.ofOrderers(new Orderers("new", shape, watcher)), "new", 1, 120);
    assertThat(seen)
        .isEqualTo(narrow ? Set.of("", "round 0") : Set.of("", "fork", "weak", "no own", "stake"));
    assertThat(sizes).contains(4, 5, 6);
  }

  @Test
  void declaredShapeHoldsInTracesTooAndStakeStaysEqualUnlessItIsRead() {
    Shape shape = Shape.ANY.withOwnParent(true).withWeakLinks(false).withForks(false);
    Function<Setup, Orderer> strict =
        setup -> {
          assertThat(setup.stakes()).containsOnly(1);
          Orderer right = REFERENCE.create(setup);
          Set<List<Integer>> filled = new HashSet<>();
          return v -> {
            assertThat(filled.add(List.of(v.creator(), v.round()))).isTrue();
            assertThat(v.weakParents()).isEmpty();
            assertThat(v.parents()).anyMatch(parent -> parent.creator() == v.creator());
            return right.add(v);
          };
        };
    Harness harness =
        Harness.ofOrderers(new Orderers("cordial-miners", shape, strict)).expecting(Level.SAFETY);
    Result replayed =
        harness.replay(BundledTraces.named("cordial-miners/equivocating-leader-n4").orElseThrow());
    assertThat(replayed.evidence().refused()).isPositive();
    for (Result result : List.of(replayed, search(harness, "cordial-miners", 1, 40).result())) {
      assertThat(result.passed()).as(result.message()).isTrue();
    }
  }

  @Test
  void shapeThatCannotBeServedIsBadInput() {
    Map.of(
            new Orderers("new", Shape.ANY, REFERENCE::create), "must name a construction",
            new Orderers("new", Shape.ANY.withConstruction("tangle"), REFERENCE::create),
                "tangle is none of",
            new Orderers("aleph", Shape.ANY.withFirstRound(0), REFERENCE::create),
                "first round is 0",
            new Orderers(
                    "aleph", Shape.ANY.withConstruction("listed-structured"), REFERENCE::create),
                "but aleph is reliable-structured")
        .forEach(
            (factory, problem) ->
                assertThatThrownBy(
                        () -> SafetySearch.of(Harness.ofOrderers(factory), factory.protocol(), 1))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(problem));
  }

  @Test
  void twinsMakeTwoVerticesAtOnePosition() {
    Map<Integer, Vertex> made = new HashMap<>();
    Set<Integer> forks = new HashSet<>();
    NodeFactory nodes =
        Fixtures.around(
            "advance",
            (setup, original) -> {
              Object answer = original.call();
              ((Optional<?>) answer).map(Vertex.class::cast).ifPresent(v -> made.put(v.id(), v));
              return answer;
            });
    search(Harness.ofNodes(nodes), "cordial-miners", 1, 40);
    made.values()
        .forEach(
            v ->
                v.parents().stream()
                    .filter(p -> made.containsKey(p.id()))
                    .collect(Collectors.groupingBy(Vertex.Ref::creator, Collectors.counting()))
                    .forEach((creator, count) -> forks.add(count.intValue())));
    assertThat(forks).contains(2);
  }

  @Test
  void crashIsShrunkAndHangIsReported() {
    Failure crash = failure(bullshark(setup -> v -> List.<Batch>of().subList(0, v.round() / 3)), 5);
    assertThat(crash.kind()).isEqualTo(Failure.Kind.CRASHED);
    assertThat(crash.problem()).contains("in a DAG of 7 vertices");
    Orderer stuck =
        vertex -> {
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
          return List.of();
        };
    assertThat(failure(bullshark(setup -> stuck).withStepTimeout(Duration.ofMillis(200)), 1).kind())
        .isEqualTo(Failure.Kind.HUNG);
  }

  @Test
  void inJUnitTheWitnessIsSavedAndNamed(@TempDir Path folder) throws Throwable {
    DynamicTest test =
        Conformance.fuzz(mutant("bullshark-commits-on-sight"), 1, Duration.ofMinutes(1), folder)
            .findAny()
            .orElseThrow();
    Path file = folder.resolve("bullshark-s1.trace.jsonl");
    assertThatThrownBy(test.getExecutable()::execute)
        .hasMessageContainingAll("Total Order", "verify " + file);
    assertThat(file).exists();
    DynamicTest silent =
        Conformance.fuzz(bullshark(setup -> v -> List.of()), 1, Duration.ZERO, folder)
            .findAny()
            .orElseThrow();
    assertThatThrownBy(silent.getExecutable()::execute).hasMessageContaining("no node delivered");
  }
}
