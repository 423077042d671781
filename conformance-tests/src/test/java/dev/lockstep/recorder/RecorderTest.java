package dev.lockstep.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.node.Node;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.Step;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
  private static final Setup SETUP =
      new Setup(Protocol.BULLSHARK, 1, 4, 1, 2, 2, false, 0, List.of(1, 2, 3, 4));

  @TempDir Path folder;

  private Path log() {
    return folder.resolve("run.trace.jsonl.gz");
  }

  @Test
  void aLineHoldsTheCallAndOnlyWhatItChanged() {
    try (Recorder recorder = Recorder.create(log(), new ReferenceNodes(), SETUP)) {
      Node node = recorder.node(2, batch -> {});
      node.advance(7);
      node.propose("a");
      node.receive(2, node.advance(7).orElseThrow());
      assertThat(log()).doesNotExist();
    }

    List<Step> steps = TraceFiles.open(log(), warning -> {}).get(0).load().steps();
    assertThat(steps)
        .extracting(Step::call)
        .containsExactly(
            "Advance(p = 2, id = 7)",
            "Propose(p = 2, block = \"a\")",
            "Advance(p = 2, id = 7)",
            "Redeliver(p = 2, id = 7)");
    assertThat(steps).extracting(Step::refused).containsExactly(true, false, false, false);
    assertThat(steps.get(2).changes())
        .extracting(Object::toString)
        .contains("dag[2] gains 7", "round[2] = 1");
    assertThat(steps.get(3).changes()).isEmpty();
  }

  @Test
  void misuseIsRefusedWithItsCause() {
    Recorder recorder = Recorder.create(log(), new ReferenceNodes(), SETUP);
    Node node = recorder.node(1, batch -> {});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recorder.node(1, batch -> {}))
        .withMessage("process 1 has a node already");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> recorder.corrupt(5))
        .withMessage("process 5 is not one of 1..4");
    recorder.close();
    recorder.close();
    assertThatIllegalStateException()
        .isThrownBy(node::restart)
        .withMessageContaining("the recorder is closed");
  }
}
