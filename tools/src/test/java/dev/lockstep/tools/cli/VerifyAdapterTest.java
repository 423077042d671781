package dev.lockstep.tools.cli;

import static dev.lockstep.tools.cli.Run.lockstep;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.TraceSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Adapters from the user's class path, some of them under a real {@code lockstep} process. */
class VerifyAdapterTest {
  private static final Map<String, String> SOURCES =
      Map.of(
          "Mine",
          """
          public class Mine implements dev.lockstep.node.OrdererFactory {
            public java.util.Set<dev.lockstep.node.Protocol> protocols() {
              return java.util.Set.of(dev.lockstep.node.Protocol.ALEPH);
            }
            public dev.lockstep.node.Orderer create(dev.lockstep.node.Setup setup) {
              return new dev.lockstep.conformance.reference.ReferenceOrderers().create(setup);
            }
          }
          """,
          "Quitter",
          """
          public class Quitter extends Mine {
            public dev.lockstep.node.Orderer create(dev.lockstep.node.Setup setup) {
              System.out.println("chatter");
              return vertex -> { System.exit(0); return null; };
            }
          }
          """,
          "Sleeper",
          """
          public class Sleeper extends Mine {
            public dev.lockstep.node.Orderer create(dev.lockstep.node.Setup setup) {
              java.util.concurrent.locks.LockSupport.parkNanos(Long.MAX_VALUE);
              return null;
            }
          }
          """,
          "Hoarder",
          """
          public class Hoarder extends Mine {
            public dev.lockstep.node.Orderer create(dev.lockstep.node.Setup setup) {
              java.util.List<long[]> hoard = new java.util.LinkedList<>();
              return vertex -> { while (true) { hoard.add(new long[1000]); } };
            }
          }
          """,
          "Lamp",
          """
          import java.util.Map;
          public class Lamp implements dev.lockstep.replay.SpecAdapter {
            int level;
            public void start(Map<String, dev.lockstep.value.Value> constants, dev.lockstep.trace.State initial) {}
            public boolean apply(dev.lockstep.replay.Call call) {
              level = Math.min(2, level + call.argument("by").asInt());
              return true;
            }
            public Map<String, ?> observe() { return Map.of("level", level); }
          }
          """);

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compile() throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      arguments.add(
          Files.writeString(classes.resolve(source.getKey() + ".java"), source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  @Test
  void adapterIsNamedOrFoundAsService() throws IOException {
    Run named = lockstep("verify", "--adapter", "Mine", "--classpath", classes);
    assertThat(named.exit()).as(named.err()).isZero();
    assertThat(named.out())
        .startsWith("aleph ")
        .contains("not observed: buffer, dag")
        .doesNotContain("bullshark");

    String classPath = classes + File.pathSeparator + folder;
    assertThat(lockstep("verify", "--classpath", classPath).err())
        .contains("no META-INF/services file");
    Path service =
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(OrdererFactory.class.getName());
    Files.writeString(service, "Mine");
    assertThat(lockstep("verify", "--classpath", classPath)).isEqualTo(named);
    Files.writeString(service, "Mine\nQuitter");
    assertThat(lockstep("verify", "--classpath", classPath).err())
        .contains("several adapters", "Mine, Quitter");
  }

  @Test
  void traceWithoutActionNamesRunsOnceTheSpecIsGiven() throws IOException {
    Path spec =
        Files.writeString(
            folder.resolve("Lamp.tla"),
            """
            ---- MODULE Lamp ----
            EXTENDS Integers
            VARIABLE level
            Init == level = 0
            Raise(by) == level' = level + by
            Next == \\E by \\in 1..2 : Raise(by)
            ====
            """);
    Files.writeString(folder.resolve("Lamp.cfg"), "INIT Init NEXT Next");
    Path trace =
        Files.writeString(
            folder.resolve("lamp.itf.json"),
            "{\"vars\":[\"level\"],\"states\":[{\"level\":0},{\"level\":2},{\"level\":3}]}");
    Run nameless = lockstep("verify", trace, "--adapter", "Lamp", "--classpath", classes);
    assertThat(nameless.exit()).isEqualTo(2);
    assertThat(nameless.err()).contains("--spec");
    Run run =
        lockstep("verify", trace, "--adapter", "Lamp", "--classpath", classes, "--spec", spec);
    assertThat(run.exit()).as(run.err()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "at step 2 of 2: Raise(by = 1)\n  level\n    spec:  3\n    node:  2", "--spec " + spec);
  }

  @Test
  void runEndsAfterThreeHangs() {
    Run run =
        lockstep(
            "verify", "--adapter", "Sleeper", "--classpath", classes, "--step-timeout", "50ms");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .contains("hung in the initial state", "at Sleeper.create", "FAILED: 3 of 3 traces");
    assertThat(run.err()).contains("3 traces in a row hung");
  }

  @ParameterizedTest
  @CsvSource({"Quitter, exited", "Hoarder, threw java.lang.OutOfMemoryError"})
  void nodeThatWouldEndTheJvmOnlyFailsItsTraces(String adapter, String cause) throws Exception {
    List<TraceSource> traces = BundledTraces.of(Set.of(Protocol.ALEPH));
    Process process =
        start(
            "verify",
            traces.get(0).name(),
            traces.get(1).name(),
            "--adapter",
            adapter,
            "--classpath",
            classes.toString(),
            "--step-timeout",
            "1m",
            "--json");
    assertThat(exitOf(process)).isEqualTo(1);
    JsonNode result = new ObjectMapper().readTree(folder.resolve("out").toFile());
    assertThat(result.findValuesAsText("cause")).containsExactly(cause, cause);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @EnabledOnOs(OS.LINUX)
  void stoppingTheRunLeavesNoProcessBehind(boolean outright) throws Exception {
    Process process = start("verify", "--step-timeout", "5m", "--exec", "sleep 600 & sleep 600");
    try {
      await(
          () ->
              process
                      .descendants()
                      .filter(p -> p.info().command().orElse("").endsWith("sleep"))
                      .count()
                  == 2);
      List<ProcessHandle> started = process.descendants().toList();
      // SIGTERM, which the JVM treats as it does Ctrl-C. SIGINT is ignored in a background job.
      assertThat(outright ? process.toHandle().destroyForcibly() : process.toHandle().destroy())
          .isTrue();
      assertThat(exitOf(process)).isNotZero();
      await(() -> started.stream().allMatch(p -> p.info().command().isEmpty()));
    } finally {
      process.destroy();
    }
  }

  private Process start(String... arguments) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx48m",
                "-cp",
                System.getProperty("java.class.path"),
                Lockstep.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command)
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  private static int exitOf(Process process) throws InterruptedException {
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      return process.exitValue();
    } finally {
      process.destroyForcibly();
    }
  }

  private static void await(Supplier<Boolean> condition) throws InterruptedException {
    for (int tries = 0; tries < 1200 && !condition.get(); tries++) {
      Thread.sleep(50);
    }
    assertThat(condition.get()).isTrue();
  }
}
