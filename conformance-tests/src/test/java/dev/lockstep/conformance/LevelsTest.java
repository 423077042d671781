package dev.lockstep.conformance;

import static dev.lockstep.conformance.Fixtures.REFERENCE;
import static dev.lockstep.conformance.Fixtures.causes;
import static dev.lockstep.conformance.Fixtures.delivering;
import static dev.lockstep.conformance.Fixtures.failures;
import static dev.lockstep.conformance.Fixtures.mutant;
import static dev.lockstep.conformance.Level.EXACT;
import static dev.lockstep.conformance.Level.ORDER;
import static dev.lockstep.conformance.Level.SAFETY;
import static dev.lockstep.node.Protocol.BULLSHARK;
import static dev.lockstep.node.Protocol.DAG_RIDER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.conformance.reference.Variants;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LevelsTest {
  @ParameterizedTest
  @EnumSource(Level.class)
  void referenceNodesAndOrderersPass(Level level) {
    for (Protocol protocol : Protocol.values()) {
      assertThat(causes(REFERENCE, level, protocol)).isEmpty();
      assertThat(failures(Harness.ofOrderers(new ReferenceOrderers()).expecting(level), protocol))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DAG_RIDER", "BULLSHARK"})
  void correctNodeThatCommitsEarlyFailsExactAndPassesOrder(Protocol protocol) {
    assertThat(causes(Variants.early(), EXACT, protocol)).contains("anchors extra");
    assertThat(causes(Variants.early(), ORDER, protocol)).isEmpty();
    assertThat(causes(Variants.early(), SAFETY, protocol)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"DAG_RIDER", "BULLSHARK"})
  void nodeThatCommitsTooEarlyFailsExactAndOrder(Protocol protocol) {
    assertThat(causes(Variants.tooEarly(), EXACT, protocol)).contains("anchors extra");
    assertThat(causes(Variants.tooEarly(), ORDER, protocol)).contains("anchors extra too early");
  }

  @Test
  void ordererThatCommitsTooEarlyFailsOrder() {
    OrdererFactory orderers = Mutants.named("bullshark-commits-on-sight").orElseThrow().orderers();
    assertThat(failures(Harness.ofOrderers(orderers).expecting(ORDER), BULLSHARK))
        .extracting(Failure::cause)
        .contains("anchors extra too early");
  }

  @Test
  void nodeThatDeliversNothingFailsAllThreeLevels() {
    assertThat(causes(Variants.silent(), EXACT, BULLSHARK)).containsExactly("anchors missing");
    assertThat(causes(Variants.silent(), ORDER, BULLSHARK)).containsExactly("anchors missing");
    assertThat(causes(Variants.silent(), SAFETY, BULLSHARK)).containsExactly("nothing delivered");
  }

  @Test
  void safetyAsksForDeliveryOnceForEachProtocolOfTheRun() {
    Trace whole = Fixtures.bullshark();
    Harness harness = Harness.ofNodes(REFERENCE).expecting(SAFETY);
    Result idle = harness.replay(new Trace("short", whole.header(), List.of()));
    Result other = harness.replay(Fixtures.traces(DAG_RIDER).get(0));
    assertThat(Result.requireDelivery(List.of(idle, harness.replay(whole))))
        .allMatch(Result::passed);
    assertThat(Result.requireDelivery(List.of(idle, other)))
        .extracting(Result::passed)
        .containsExactly(false, true);
  }

  @Test
  void anotherCausalOrderThatAllNodesShareFailsOnlyExact() {
    NodeFactory nodes = byRoundThen(process -> Comparator.reverseOrder());
    assertThat(causes(nodes, EXACT, BULLSHARK)).containsExactly("batch order differs");
    assertThat(causes(nodes, ORDER, BULLSHARK)).isEmpty();
  }

  @Test
  void nodesThatSortDifferentlyFailOrderAndSafety() {
    NodeFactory nodes =
        byRoundThen(p -> p % 2 == 0 ? Comparator.reverseOrder() : Comparator.naturalOrder());
    assertThat(causes(nodes, ORDER, BULLSHARK))
        .containsExactly("batch order differs between nodes");
    assertThat(causes(nodes, SAFETY, BULLSHARK)).containsExactly("total order broken");
  }

  @Test
  void childBeforeItsParentFailsOrderButNotSafety() {
    NodeFactory nodes = rewriting(Collections::reverse);
    assertThat(causes(nodes, ORDER, BULLSHARK)).containsExactly("batch has a child first");
    assertThat(causes(nodes, SAFETY, BULLSHARK)).isEmpty();
  }

  @Test
  void batchThatLacksVertexFailsOrder() {
    assertThat(causes(rewriting(ids -> ids.remove(0)), ORDER, BULLSHARK))
        .containsExactly("batch vertices missing");
  }

  @Test
  void vertexDeliveredTwiceFailsAllThreeLevels() {
    NodeFactory nodes = rewriting(ids -> ids.add(ids.get(0)));
    assertThat(causes(nodes, EXACT, BULLSHARK)).containsExactly("batch vertices repeated");
    assertThat(causes(nodes, ORDER, BULLSHARK)).containsExactly("batch vertices repeated");
    assertThat(causes(nodes, SAFETY, BULLSHARK)).containsExactly("delivered twice");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 987_654_321})
  void genesisOrInventedVertexBreaksIntegrity(int id) {
    assertThat(causes(rewriting(ids -> ids.add(id)), SAFETY, BULLSHARK))
        .containsExactly("delivered what was never sent");
  }

  @Test
  void nodeThatMakesOtherVerticesPassesOnlySafety() {
    NodeFactory variant = mutant("bullshark-links-first-quorum-only");
    assertThat(causes(variant, EXACT, BULLSHARK)).containsExactly("vertex has other parents");
    assertThat(causes(variant, ORDER, BULLSHARK)).containsExactly("vertex has other parents");
    assertThat(causes(variant, SAFETY, BULLSHARK)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void atSafetyVertexThatIsNeverMadeIsNeverSent(Protocol protocol) {
    AtomicInteger asked = new AtomicInteger();
    NodeFactory variant =
        Fixtures.around(
            protocol == Protocol.HASHGRAPH ? "createEvent" : "advance",
            (setup, original) ->
                asked.incrementAndGet() % 19 == 0 ? Optional.empty() : original.call());
    assertThat(causes(variant, SAFETY, protocol)).isEmpty();
    assertThat(causes(variant, ORDER, protocol)).contains("vertex refused");
  }

  @Test
  void looserLevelsNeedTheBatches() {
    Harness harness = Harness.ofNodes(Fixtures.nodes(Set.of(Part.DAG), REFERENCE::create));
    assertThatThrownBy(() -> harness.expecting(ORDER).replay(Fixtures.bullshark()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the adapter does not show");
  }

  private static NodeFactory rewriting(Consumer<List<Integer>> edit) {
    return delivering(
        (setup, batch) -> {
          List<Integer> ids = new ArrayList<>(batch.vertices());
          edit.accept(ids);
          return new Batch(batch.anchors(), ids);
        });
  }

  /** The trace models put a vertex's round in the middle digits of its id. */
  private static NodeFactory byRoundThen(IntFunction<Comparator<Integer>> ties) {
    Comparator<Integer> byRound = Comparator.comparingInt(id -> id % 100_000 / 10);
    return delivering(
        (setup, batch) ->
            new Batch(
                batch.anchors(),
                batch.vertices().stream()
                    .sorted(byRound.thenComparing(ties.apply(setup.process())))
                    .toList()));
  }
}
