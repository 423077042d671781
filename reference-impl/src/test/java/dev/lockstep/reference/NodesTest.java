package dev.lockstep.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lockstep.reference.node.Batch;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.GossipNode;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.RoundNode;
import dev.lockstep.reference.node.Vertex;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Input that no trace holds, because no spec can express it. */
class NodesTest {
  private static final Committee FOUR = new Committee(4, 1);

  private static Ref genesis(int process) {
    return new Ref(process, process, 0);
  }

  private static Vertex firstRound(int creator, Ref... strong) {
    return new Vertex(new Ref(20, creator, 1), "a", List.of(strong), List.of());
  }

  @Test
  void impossibleSettingsAreRefusedWithTheirCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Committee(3, 1))
        .withMessageContaining("N = 3 and F = 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Nodes.bullshark(FOUR, 5))
        .withMessage("process 5 is not one of 1..4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Nodes.cordialMiners(FOUR, 1, 1, wave -> 1))
        .withMessageContaining("at least 2 rounds");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Nodes.aleph(FOUR, 1, 2, id -> true))
        .withMessageContaining("coin period");
  }

  @Test
  void aVertexThatNamesAStrangerIsMalformed() {
    RoundNode node = Nodes.bullshark(FOUR, 1);
    assertThat(node.receive(5, firstRound(5, genesis(1), genesis(2), genesis(3)))).isFalse();
    assertThat(node.receive(2, firstRound(2, genesis(1), genesis(2), genesis(-1)))).isFalse();
    assertThat(node.state().buffer()).isEmpty();
  }

  @Test
  void aVertexThatLiesAboutItsParentsNeverEntersTheDag() {
    RoundNode node = Nodes.cordialMiners(FOUR, 1, 5, wave -> 1);
    node.receive(2, firstRound(2, genesis(2), new Ref(2, 3, 0), new Ref(2, 4, 0)));
    assertThat(node.state().dag()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void aCommitteeOfOneDeliversItsOwnBlocks() {
    RoundNode node = Nodes.bullshark(new Committee(1, 0), 1);
    for (int id = 2; id <= 4; id++) {
      node.propose("block " + id);
      node.advance(id);
    }
    assertThat(node.state().delivered())
        .flatExtracting(Batch::messages)
        .extracting(Message::block)
        .containsExactly("block 2");
  }

  @Test
  void aBufferOfAHundredThousandEventsDrainsInOneCall() {
    GossipNode node = Nodes.hashgraph(FOUR, 1, 3, id -> true);
    Ref[] newest = {new Ref(1, 2, 0), new Ref(2, 3, 0)};
    node.receive(3, new Event(newest[1], "", null, null));
    for (int id = 3; id <= 100_000; id++) {
      int side = id % 2;
      Ref ref = new Ref(id, 2 + side, id);
      node.receive(ref.creator(), new Event(ref, "", newest[side], newest[1 - side]));
      newest[side] = ref;
    }
    node.receive(2, new Event(new Ref(1, 2, 0), "", null, null));
    assertThat(node.state().buffer()).isEmpty();
    assertThat(node.state().dag().size()).isEqualTo(100_000);
  }
}
