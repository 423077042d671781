package dev.lockstep.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.cli.Lockstep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class OrphanTest {
  @TempDir Path folder;

  @Test
  @Timeout(300)
  void tlcEndsAndRemovesItsFolderWhenLockstepIsKilledOutright() throws Exception {
    Process lockstep = startLongCheck();
    ProcessHandle tlc = null;
    try {
      while (tlc == null || !isSearching(tlc)) {
        assertThat(lockstep.isAlive()).isTrue();
        Thread.sleep(100);
        tlc = lockstep.children().findAny().orElse(null);
      }
      Path scratch = scratchOf(tlc);

      lockstep.destroyForcibly();

      tlc.onExit().get(120, TimeUnit.SECONDS);
      assertThat(scratch).doesNotExist();
    } finally {
      lockstep.destroyForcibly();
      if (tlc != null) {
        tlc.destroyForcibly();
      }
    }
  }

  private static boolean isSearching(ProcessHandle tlc) {
    return argumentsOf(tlc).contains(TlcMain.class.getName())
        && Files.exists(scratchOf(tlc).resolve("local"));
  }

  private static Path scratchOf(ProcessHandle tlc) {
    List<String> arguments = argumentsOf(tlc);
    return Path.of(arguments.get(arguments.indexOf(TlcMain.class.getName()) + 1));
  }

  private static List<String> argumentsOf(ProcessHandle process) {
    return List.of(process.info().arguments().orElse(new String[0]));
  }

  private Process startLongCheck() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Djava.io.tmpdir=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Lockstep.class.getName(),
            "check",
            "--threads=1",
            "--spec=" + Counter.in(folder, Counter.SAFE),
            "--const=Top=100000",
            "--const=Limit=100000")
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
