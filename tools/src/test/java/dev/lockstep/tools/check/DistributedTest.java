package dev.lockstep.tools.check;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.cli.Run;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A server and its workers, all on the loopback address. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DistributedTest {
  private static final String ANY_PORT = "127.0.0.1:0";
  private static final String JOINED = "a worker thread joined";

  @TempDir Path folder;

  @Test
  void twoWorkersCountTheStatesOfALocalRunAlsoWhenOneIsKilled() throws IOException {
    ExhaustiveCheck search = new ExhaustiveCheck(counter("Top", "150"));
    long local = search.run(1, null, new Heard()).extent().states();
    Heard both = new Heard();
    Heard oneKilled = new KillsAWorker();
    List<CompletableFuture<Run>> workers = new ArrayList<>();

    try (Cluster cluster = Cluster.serve(Addresses.parse(ANY_PORT))) {
      workers.addAll(List.of(join(cluster), join(cluster)));
      assertThat(search.run(1, cluster, both).extent().states()).isEqualTo(local);
      assertThat(search.run(1, cluster, oneKilled).extent().states()).isEqualTo(local);
    }

    assertThat(local).isEqualTo(151 * 152 / 2);
    assertThat(both.lines).containsExactly(JOINED, JOINED);
    assertThat(oneKilled.lines).anyMatch(line -> line.contains("was lost"));
    assertThat(workers)
        .extracting(worker -> worker.join().out().strip())
        .containsOnly("Worked on 2 models");
    assertThat(tlcWorkers()).isEmpty();
  }

  @Test
  void aViolationFoundByAWorkerGetsItsNameAndWholeTrace() throws IOException {
    Result result;
    CompletableFuture<Run> worker;
    try (Cluster cluster = Cluster.serve(Addresses.parse(ANY_PORT))) {
      worker = join(cluster);
      result = new ExhaustiveCheck(counter("Limit", "2")).run(1, cluster, new Heard());
    }

    assertThat(result.violation().name()).isEqualTo("Bounded");
    assertThat(result.violation().trace().steps()).hasSize(5);
    assertThat(worker.join().exit()).isZero();
  }

  @Test
  void aPropertyThatWorkersWouldPassOverIsRefused() throws IOException {
    Path spec = Counter.in(folder, "PROPERTY Arrives");

    Run run = lockstep("check", "--spec", spec, "--serve", ANY_PORT);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Counter.cfg:3", "would pass over Arrives");
  }

  @Test
  void aBarePortMeansLoopback() {
    assertThat(Addresses.show(Addresses.parse("7400"))).isEqualTo("127.0.0.1:7400");
  }

  private ModelSource counter(String constant, String value) throws IOException {
    return ModelSource.of(Counter.in(folder, Counter.SAFE)).withConstants(Map.of(constant, value));
  }

  private static CompletableFuture<Run> join(Cluster cluster) {
    String address = Addresses.show(cluster.address());
    return CompletableFuture.supplyAsync(
        () -> lockstep("check", "--join", address, "--threads", 1),
        task -> new Thread(task).start());
  }

  /** Those that this JVM started. */
  private static List<ProcessHandle> tlcWorkers() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("TLCWorker"))
        .toList();
  }

  /** Kills one worker's JVM outright, once both have work. */
  private static final class KillsAWorker extends Heard {
    private final AtomicBoolean killed = new AtomicBoolean();

    @Override
    public void note(String text) {
      super.note(text);
      if (lines.size() == 2 && !killed.getAndSet(true)) {
        tlcWorkers().get(0).destroyForcibly();
      }
    }
  }
}
