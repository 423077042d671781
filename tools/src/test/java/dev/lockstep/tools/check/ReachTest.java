package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The reductions keep the cases that make a protocol hard. */
class ReachTest {
  private static final String DELIVERY =
      """
      ByzantineVertexDelivered == \\A p \\in Correct : Creators(Brought(delivered[p])) \\cap faulty # {}
      """;
  private static final String GPC =
      """
      DirectAndIndirect == \\E p, q \\in Correct : direct[p] \\cap (committed[q] \\ direct[q]) # {}
      SkippedLeader == \\E p \\in Correct : \\E w \\in Known(p) \\ committed[p] : w < LastDecided(p)
      """;
  private static final String VV =
      """
      NotFamous == \\E p \\in Correct : FALSE \\in Values(fame[p])
      SplitVote == \\E w \\in DOMAIN ballot : \\E r, s \\in ballot[w].refs : ballot[r].yes # ballot[s].yes
      """;
  private static final String CORDIAL_MINERS =
      """
      EquivocatorCommitted == Leader(1) \\in faulty /\\ \\E p \\in Correct : 1 \\in direct[p]
      """;
  private static final String ALEPH =
      """
      CoinDecidesAVote == \\E w \\in InFrame(DOMAIN ballot, 1 + CoinPeriod) : \\A vote \\in BOOLEAN : ~IsQuorum(Voting(ballot[w].refs, Contested, vote))
      """;
  private static final String HASHGRAPH =
      """
      ForkSeen == \\E x \\in Held : Creator(x) \\in Correct /\\ facts[x].forkers # {}
      LateWitness == \\E p \\in Correct : \\E f \\in DOMAIN famous[p] : InFrame(Known(p), f) \\ DOMAIN fame[p] # {}
      """;
  private static final String ALEPH_BFT =
      """
      ContestedIsHead == \\E p \\in Correct : Contested \\in Values(heads[p])
      ItsForkIsHead == \\E p \\in Correct : Contested + 1 \\in Values(heads[p])
      SplitAtDistanceThree == \\A vote \\in BOOLEAN : Voting(Layer(3), Contested, vote) # {}
      """;
  private static final String MYSTICETI =
      """
      DirectAndIndirect == \\E s \\in Decided(2) \\cap Decided(3) : basis[2][s] # Direct /\\ basis[3][s] = Direct /\\ verdict[2][s] # Skip
      DirectSkip == 1 \\in Decided(2) /\\ verdict[2][1] = Skip /\\ basis[2][1] = Direct
      CertifiedButSkipped == 1 \\in Decided(3) /\\ verdict[3][1] = Skip /\\ Certified(dag[3], 1) # {}
      EquivocatorCommitted == Cardinality(Rivals) = 2 /\\ 1 \\in Decided(2) /\\ verdict[2][1] # Skip
      FloorMoves == floor[2] > 0 /\\ floor[3] > 0
      """;

  private static final String HEDERA =
      """
      NotFamous == \\E p \\in Correct : FALSE \\in Values(fame[p])
      ForkedCandidates == \\E p \\in Correct : Cardinality(Creators(Candidates(p))) < Cardinality(Candidates(p))
      EventWithoutRound == \\E p \\in Correct : dag[p] # DOMAIN standing[p]
      FloorMoves == \\A p \\in Correct : floor[p] > 1
      """;

  @TempDir Path folder;

  static Stream<Arguments> goals() {
    return Stream.of(
        Arguments.of("DagRider", GPC),
        Arguments.of("Bullshark", GPC),
        Arguments.of("CordialMiners", GPC + CORDIAL_MINERS),
        Arguments.of("Aleph", VV + ALEPH),
        Arguments.of("Hashgraph", VV + HASHGRAPH),
        Arguments.of("Hedera", HEDERA),
        Arguments.of("AlephBft", ALEPH_BFT),
        Arguments.of("Mysticeti", MYSTICETI));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("goals")
  void aProtocolsModelReachesDeliveryAndItsHardCases(String protocol, String hardCases)
      throws IOException {
    String definitions = DELIVERY + hardCases;
    List<String> goals = definitions.lines().map(line -> line.split(" ", 2)[0]).toList();
    ModelSource source = Explorer.extended(protocol + "Check", definitions, folder);

    assertThat(Explorer.seenToBe(true, source, goals)).containsExactlyInAnyOrderElementsOf(goals);
  }
}
