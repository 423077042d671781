package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.ReferenceOrderers;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An orderer that shows no batches is compared on its sequence. */
class SequenceOnlyTest {
  private static Harness flat(Level level, UnaryOperator<List<Integer>> rewrite) {
    return Harness.ofOrderers(
            new OrdererFactory() {
              @Override
              public Set<Protocol> protocols() {
                return Set.of(Protocol.values());
              }

              @Override
              public boolean showsBatches() {
                return false;
              }

              @Override
              public Orderer create(Setup setup) {
                Orderer real = new ReferenceOrderers().create(setup);
                return vertex ->
                    real.add(vertex).stream()
                        .flatMap(batch -> rewrite.apply(new ArrayList<>(batch.vertices())).stream())
                        .map(id -> new Batch(Set.of(), List.of(id)))
                        .toList();
              }
            })
        .expecting(level);
  }

  private static List<String> causes(Level level, UnaryOperator<List<Integer>> rewrite) {
    return Fixtures.failures(flat(level, rewrite), Protocol.BULLSHARK).stream()
        .map(Failure::cause)
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void theRightSequencePasses(Level level) {
    assertThat(causes(level, ids -> ids)).isEmpty();
    assertThat(Fixtures.failures(flat(level, ids -> ids), Protocol.ALEPH)).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "ORDER"})
  void aWrongSequenceFailsAndAnchorsAreSaidToGoUnobserved(Level level) {
    assertThat(flat(level, ids -> ids).replay(Fixtures.bullshark()).unobserved())
        .contains("anchors");
    assertThat(causes(level, ids -> List.of())).containsExactly("batch vertices missing");
    assertThat(causes(level, ids -> Stream.concat(ids.stream(), ids.stream()).toList()))
        .contains("sequence too long");
    assertThat(
            causes(
                level,
                ids -> {
                  Collections.reverse(ids);
                  return ids;
                }))
        .containsExactly(level == Level.EXACT ? "batch order differs" : "batch has a child first");
  }

  @Test
  void anIntruderIsBlamedAndNotTheVertexThatItPushesOut() {
    Harness intruding =
        flat(Level.ORDER, ids -> Stream.concat(Stream.of(1), ids.stream()).toList());
    assertThat(intruding.replay(Fixtures.bullshark()).message())
        .contains("only in the node: 1@0")
        .doesNotContain("only in the spec");
  }
}
