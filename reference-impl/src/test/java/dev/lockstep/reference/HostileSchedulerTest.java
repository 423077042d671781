package dev.lockstep.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.reference.internal.protocol.Protocols;
import dev.lockstep.reference.internal.protocol.Waves;
import dev.lockstep.reference.internal.replica.RoundReplica;
import dev.lockstep.reference.node.Committee;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The nodes alone, with no spec and no trace. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class HostileSchedulerTest {
  enum Kind {
    DAG_RIDER,
    BULLSHARK,
    CORDIAL_MINERS,
    SYNCHRONOUS_CORDIAL_MINERS,
    HASHGRAPH,
    ALEPH
  }

  @Property(seed = "1", tries = 150)
  void smallCommitteesStaySafeAndMakeProgress(
      @ForAll Kind kind, @ForAll @IntRange(min = 4, max = 7) int size, @ForAll long seed) {
    assertSafeAndLive(cluster(kind, size, seed));
  }

  @Property(seed = "2", tries = 18)
  void largerCommitteesStaySafeAndMakeProgress(
      @ForAll Kind kind, @ForAll @IntRange(min = 8, max = 30) int size, @ForAll long seed) {
    assertSafeAndLive(cluster(kind, size, seed));
  }

  @ParameterizedTest
  @EnumSource
  void thirtyOneNodesStaySafeAndMakeProgress(Kind kind) {
    assertSafeAndLive(cluster(kind, 31, 3));
  }

  @Example
  void theSchedulerBreaksTotalOrderOnceTooFewVotesDecide() {
    Committee committee = new Committee(4, 1);
    var weakened = Protocols.reliableGpc(committee, new Waves(2, wave -> wave % 4 + 1), 1);
    assertThat(IntStream.range(0, 100))
        .anyMatch(
            seed -> {
              var cluster =
                  new RoundCluster(committee, seed, true, p -> new RoundReplica(weakened, p));
              cluster.runHostile(100);
              return !cluster.hasTotalOrder();
            });
  }

  private static void assertSafeAndLive(Cluster<?, ?> cluster) {
    cluster.runHostile(cluster.committee.size() < 8 ? 100 : 40);
    assertThat(cluster.hasTotalOrder()).as("total order under attack").isTrue();
    cluster.assertProgress(400);
    assertThat(cluster.hasTotalOrder()).as("total order after healing").isTrue();
    cluster.assertIntegrity();
  }

  private static Cluster<?, ?> cluster(Kind kind, int size, long seed) {
    Committee committee = new Committee(size, (size - 1) / 3);
    IntUnaryOperator leaders = wave -> 1 + new SplittableRandom(seed + wave).nextInt(size);
    IntPredicate bits = id -> new SplittableRandom(seed + id).nextBoolean();
    return switch (kind) {
      case DAG_RIDER ->
          new RoundCluster(committee, seed, true, p -> Nodes.dagRider(committee, p, leaders));
      case BULLSHARK -> new RoundCluster(committee, seed, true, p -> Nodes.bullshark(committee, p));
      case CORDIAL_MINERS ->
          new RoundCluster(
              committee, seed, false, p -> Nodes.cordialMiners(committee, p, 5, leaders));
      case SYNCHRONOUS_CORDIAL_MINERS ->
          new RoundCluster(
              committee, seed, false, p -> Nodes.cordialMiners(committee, p, 3, leaders));
      case HASHGRAPH ->
          new GossipCluster(committee, seed, p -> Nodes.hashgraph(committee, p, 3, bits));
      case ALEPH ->
          new RoundCluster(committee, seed, true, p -> Nodes.aleph(committee, p, 3, bits));
    };
  }
}
