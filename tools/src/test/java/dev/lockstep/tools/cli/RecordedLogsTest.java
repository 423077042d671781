package dev.lockstep.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.format.TraceFiles;
import dev.lockstep.node.Node;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Vertex;
import dev.lockstep.recorder.Recorder;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordedLogsTest {
  @TempDir Path folder;

  /** Each of these mutants goes wrong under any schedule. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dag-rider-restart-delivers-again",
        "bullshark-commits-on-sight",
        "cordial-miners-final-on-approval",
        "hashgraph-any-famous-witness-delivers",
        "aleph-one-anchor-a-frame"
      })
  void theReferenceOnThreadsIsAcceptedAndAMutantIsRejectedWhereItGoesWrong(String name)
      throws Exception {
    Mutant mutant = Mutants.named(name).orElseThrow();
    Path good = folder.resolve("reference.trace.jsonl");
    Path bad = folder.resolve("mutant.trace.jsonl");
    ThreadedSystem.record(new ReferenceNodes(), mutant.protocol(), good);
    var sent = ThreadedSystem.record(mutant.factory(), mutant.protocol(), bad);

    Run run =
        Run.lockstep(
            "validate",
            "--protocol",
            mutant.protocol().toString(),
            good.toString(),
            bad.toString());

    assertThat(load(good).steps())
        .extracting(Step::action)
        .contains("Propose", "Receive", "Redeliver", "Reject", "Forge");
    assertThat(run.out())
        .as(run.err())
        .contains(
            "mutant",
            " is rejected at step "
                + firstDeparture(mutant.protocol(), load(bad).steps(), sent)
                + " of ",
            "Rejected 1 of 2 logs")
        .doesNotContain("reference.trace.jsonl");
    assertThat(run.exit()).isEqualTo(1);
  }

  /** Found without TLC: the first call that reference nodes answer otherwise than the log says. */
  private int firstDeparture(Protocol protocol, List<Step> logged, Map<Integer, Vertex> sent) {
    Path again = folder.resolve("again.trace.jsonl");
    try (Recorder recorder =
        Recorder.create(again, new ReferenceNodes(), ThreadedSystem.setup(protocol))) {
      Map<Integer, Node> nodes = new HashMap<>();
      for (Step step : logged) {
        int p = step.argument("p").asInt();
        Node node = nodes.computeIfAbsent(p, key -> recorder.node(p, batch -> {}));
        int id = step.arguments().getOrDefault("id", Value.of(0)).asInt();
        switch (step.action()) {
          case "Propose" -> node.propose(step.argument("block").asString());
          case "Advance" -> node.advance(id);
          case "Create" ->
              node.createEvent(id, step.argument("other").asInt(), step.argument("time").asInt());
          case "Restart" -> node.restart();
          case "Corrupt" -> recorder.corrupt(p);
          case "Forge" -> recorder.forge(sent.get(id));
          case "Garble" -> recorder.garble(p, sent.get(id));
          default -> node.receive(sent.get(id).creator(), sent.get(id));
        }
      }
    }
    List<Step> right = load(again).steps();
    return 1
        + IntStream.range(0, logged.size())
            .filter(i -> !logged.get(i).equals(right.get(i)))
            .findFirst()
            .orElseThrow();
  }

  private static Trace load(Path log) {
    return TraceFiles.open(log, warning -> {}).get(0).load();
  }
}
