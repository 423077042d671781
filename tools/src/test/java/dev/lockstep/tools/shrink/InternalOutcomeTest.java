package dev.lockstep.tools.shrink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.tlc.Fixtures;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.RandomStrategy;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InternalOutcomeTest {
  @Test
  void anInternalStepIsTakenAgainWithTheOutcomeThatWasRecorded(@TempDir Path folder) {
    String body =
        """
        VARIABLE x
        InternalActions == {"Serve"}
        Init == x = 1
        Ask == x # 0 /\\ x' = 0
        Serve == x = 0 /\\ x' \\in {1, 2}
        Next == Ask \\/ Serve\
        """;
    Path spec = Fixtures.write(folder, "M", body, "INIT Init NEXT Next");
    Oracle failsOnTwo =
        trace ->
            LongStream.rangeClosed(1, trace.steps().size() / 2)
                .filter(i -> trace.states().get(2 * (int) i).variables().containsValue(Value.of(2)))
                .findFirst();

    try (Model model = Model.load(ModelSource.of(spec))) {
      Trace trace = new RandomStrategy().trace(model, new Job(1, 0, 20)).trace();

      assertThat(Shrinker.shrink(model, trace, failsOnTwo, length -> {}).steps()).isEqualTo(1);
    }
  }
}
