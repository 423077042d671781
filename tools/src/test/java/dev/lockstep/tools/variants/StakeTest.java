package dev.lockstep.tools.variants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.value.TlaParser;
import dev.lockstep.value.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StakeTest {
  private static final String UNEQUAL = "N=5 Stake=<<1,2,3,4,5>>";

  private static ModelSource model(String protocol, String changes) {
    return Runs.changed(ModelSource.ofProtocol(protocol), changes);
  }

  @Test
  void thresholdsAndMediansGoByStake() {
    ModelThreads.run(
        model("dag-rider", UNEQUAL),
        model -> {
          BinaryOperator<String> of =
              (name, argument) ->
                  model
                      .evaluate(name, model.initial(new Random(1)), TlaParser.parse(argument))
                      .toString();
          assertThat(model.info().constants())
              .containsEntry("F", Value.of(4))
              .containsEntry("CommitThreshold", Value.of(9));
          assertThat(of.apply("StakeOf", "{1, 3, 5}")).isEqualTo("9");
          assertThat(of.apply("IsQuorum", "{2, 4, 5}")).isEqualTo("TRUE");
          assertThat(of.apply("IsQuorum", "{1, 2, 3, 4}")).isEqualTo("FALSE");
          assertThat(of.apply("MedianByStake", "{<<5, 10>>, <<1, 20>>, <<3, 30>>}"))
              .isEqualTo("10");
          assertThat(of.apply("MedianByStake", "{<<5, 10>>, <<2, 20>>, <<3, 30>>}"))
              .isEqualTo("20");
          return true;
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"<<1,2,3>>; DOMAIN Stake = 1..N", "<<1,0,1,1>>; Stake[p] >= 1"})
  void aWrongStakeIsRefusedWithTheRuleThatItBreaks(String stake, String rule) {
    assertThatThrownBy(() -> Runs.first(model("bullshark", "Stake=" + stake)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(rule);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "dag-rider, quorum-of-few many-are-no-quorum many-parents-are-no-quorum",
    "bullshark, advance-on-bare-quorum refusal-one-short commit-at-threshold miss-by-one",
    "cordial-miners, quorum-of-few commit-at-threshold equivocating-leader",
    "aleph, fame-by-few fame-at-threshold stake-outvotes-heads",
    "hashgraph, quorum-of-few many-are-no-quorum stake-moves-median"
  })
  void unequalStakesAreSafeAndReachTheirSituations(String protocol, String situations) {
    Set<String> missing = new HashSet<>(List.of(situations.split(" ")));

    Runs.firstThat(
        model(protocol, UNEQUAL),
        run -> {
          assertThat(run.ending()).isEqualTo(Ending.GOAL);
          missing.removeAll(run.situations());
          return missing.isEmpty();
        });
  }

  @Tag("slow")
  @Test
  void aLeaderThatIsAQuorumAloneIsChainedToOneThatComesWithIt() {
    String heavy = "WaveLength=2 Stake=<<10,1,1,1>>";
    ModelSource unchained =
        Runs.variant(
            "CordialMinersVariants", "CordialMiners", heavy + " ChainAmongNew<-ThroughKnownOnly");
    Recording broken = Runs.firstThat(unchained, it -> it.ending() == Ending.BROKEN);

    Runs.firstThat(
        model("cordial-miners", heavy),
        run -> {
          assertThat(run.ending()).isEqualTo(Ending.GOAL);
          return run.trace().name().equals(broken.trace().name());
        });
    assertThat(broken.violated()).isEqualTo("GpcContract");
  }
}
