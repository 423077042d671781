package dev.lockstep.tools.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.Level;
import dev.lockstep.tools.cli.Run;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What was released keeps working. The resources are a release's own output, and never change. */
class ReleasedSurfaceTest {
  private static Path resource(String name) throws URISyntaxException {
    return Path.of(ReleasedSurfaceTest.class.getResource(name).toURI());
  }

  @Test
  void nothingIsGoneAndNoReleasedTypeAsksForMore() throws Exception {
    Set<String> released = Set.copyOf(Files.readAllLines(resource("e920ec2.txt")));
    Set<String> now = Surface.lines();
    assertThat(
            released.stream().filter(line -> !now.contains(line) && !line.startsWith("abstract ")))
        .as("released, but gone")
        .isEmpty();
    assertThat(
            now.stream()
                .filter(line -> line.matches("(abstract|constant) .*") && !released.contains(line))
                .filter(line -> released.contains("type " + line.split(" ")[1])))
        .as("new abstract methods and enum constants of released types")
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void storedTracesReplay(Level level) throws Exception {
    Run run = Run.lockstep("verify", resource("e920ec2"), "--expect", level);
    assertThat(run.out()).as(run.err()).contains("PASSED: 5 traces");
  }

  @Test
  void storedTracesAreStillBehavioursOfTheSpec() throws Exception {
    Run run = Run.lockstep("validate", resource("e920ec2/bullshark.trace.jsonl.gz"));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
  }
}
