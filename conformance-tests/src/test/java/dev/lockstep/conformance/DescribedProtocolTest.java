package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Descriptions;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The harness goes by what a header says of its protocol, and never by the name. */
class DescribedProtocolTest {
  private static final ProtocolDescription TRIAD =
      new ProtocolDescription("triad", "", "reliable-structured", "gpc", List.of("WaveLength"));

  private final List<Setup> setups = new ArrayList<>();

  private final NodeFactory triad =
      new NodeFactory() {
        @Override
        public Set<String> protocolNames() {
          return Set.of("triad");
        }

        @Override
        public Set<Part> shows() {
          return Set.of(Part.values());
        }

        @Override
        public Node create(Setup setup, Consumer<Batch> deliver) {
          setups.add(setup);
          return Fixtures.REFERENCE.create(
              Setup.of(
                  Protocol.BULLSHARK.description(),
                  setup.process(),
                  setup.constants(),
                  setup.coin()),
              deliver);
        }
      };

  private static Trace described(ProtocolDescription description, Map<String, Value> more) {
    Trace trace = Fixtures.bullshark();
    Map<String, Value> constants = new HashMap<>(trace.header().constants());
    constants.putAll(more);
    return new Trace(
        "t",
        Descriptions.write(trace.header(), description).withConstants(constants),
        trace.steps());
  }

  @Test
  void aNodeOfAnyProtocolGetsTheDescriptionAndAllConstants() {
    Result result =
        Harness.ofNodes(triad)
            .replay(
                described(
                    TRIAD,
                    Map.of("Lanes", JavaValues.toValue(Map.of("fast", List.of(Set.of(1), true))))));
    assertThat(result.passed()).isTrue();
    assertThat(result.protocolName()).isEqualTo("triad");
    assertThat(result.protocol()).isNull();
    assertThat(setups.get(0).description()).isEqualTo(TRIAD);
    assertThat(setups.get(0).constants())
        .containsEntry("Lanes", Map.of("fast", List.of(Set.of(1), true)))
        .containsKey("Batches");
    assertThatIllegalStateException().isThrownBy(setups.get(0)::protocol);
  }

  @Test
  void aDescriptionThatCannotBeFollowedIsBadInput() {
    Harness harness = Harness.ofNodes(triad);
    assertThatThrownBy(
            () ->
                harness.replay(
                    described(
                        new ProtocolDescription("triad", "", "woven", "gpc", List.of()), Map.of())))
        .hasMessageContaining("t:1: the construction woven is none of [reliable-structured");
    assertThatThrownBy(
            () ->
                harness.replay(
                    described(
                        new ProtocolDescription(
                            "triad", "", "reliable-structured", "gpc", List.of("Depth")),
                        Map.of())))
        .hasMessageContaining("lacks the constant Depth");
    assertThatThrownBy(
            () ->
                harness.replay(
                    described(TRIAD, Map.of("Stake", JavaValues.toValue(List.of(1, 2))))))
        .hasMessageContaining("Stake must list");
    assertThatThrownBy(() -> Conformance.bundled(harness))
        .hasMessageContaining("no traces are bundled for [triad]");
  }

  @Test
  void aVariantThatDeliversNothingFailsSafety() {
    Result idle =
        new Result(
            "t",
            null,
            Level.SAFETY,
            3,
            3,
            0,
            List.of(),
            List.of(),
            false,
            Optional.empty(),
            "triad",
            Evidence.NONE);
    assertThat(Result.requireDelivery(List.of(idle)).get(0).message())
        .contains("in any triad trace");
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void aHeaderWithoutDescriptionMeansWhatTheSpecSays(Protocol protocol) {
    assertThat(
            Blocks.of(
                Descriptions.read(Fixtures.traces(protocol).get(0).load().header()).orElseThrow()))
        .isEqualTo(Blocks.of(protocol.description()))
        .extracting(Blocks::parts)
        .isEqualTo(protocol.parts());
  }
}
