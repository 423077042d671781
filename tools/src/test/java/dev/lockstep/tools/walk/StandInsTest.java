package dev.lockstep.tools.walk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The trace models check faster forms of some invariants, which must fail when those do. */
class StandInsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          BullsharkTraces     | DagConsistency ReferenceConsistency     | MayBroadcast(p, r) == TRUE; OpenRounds(p, most) == {TopRound + 1}
          CordialMinersTraces | RatificationConsistency                 | Equivocate(u, v) == FALSE
          HashgraphTraces     | StronglySeenConsistency ReferencesAgree | ForkersOf(e, all, own) == {}; MayFork == TRUE
          """)
  void aStandInAgreesWithItsInvariantUntilBothFail(String module, String names, String rules)
      throws IOException {
    Set<String> unbroken =
        ModelThreads.run(weakened(module, rules), model -> compare(model, names.split(" ")));

    assertThat(unbroken).isEmpty();
  }

  private static Set<String> compare(Model model, String... names) {
    Set<String> unbroken = new HashSet<>(List.of(names));
    for (int index = 0; index < 50 && !unbroken.isEmpty(); index++) {
      for (Move move : new RandomStrategy().walk(model, new Job(1, index, 150)).moves()) {
        for (String name : List.copyOf(unbroken)) {
          boolean holds = model.evaluate(name, move.after()).asBoolean();
          assertThat(model.evaluate("Sorting" + name, move.after()).asBoolean()).isEqualTo(holds);
          if (!holds) {
            unbroken.remove(name);
          }
        }
      }
    }
    return unbroken;
  }

  /** The model with weaker rules, and with each invariant as its block defines it. */
  private ModelSource weakened(String module, String rules) throws IOException {
    Path config = folder.resolve("Weak.cfg");
    BundledSpecs.copy("models/traces/" + module + ".cfg", config);
    Files.writeString(config, Files.readString(config).replaceAll(".*<- Sorting.*", ""));
    Path spec = folder.resolve("Weak.tla");
    ModelSource source = ModelSource.of(spec);
    StringBuilder text = new StringBuilder("---- MODULE Weak ----\nEXTENDS " + module + "\n");
    for (String rule : rules.split("; ")) {
      String name = rule.split("\\W", 2)[0];
      text.append("Weak").append(rule).append('\n');
      source = source.withConstants(Map.of(name, "<- Weak" + name));
    }
    Files.writeString(spec, text + "====\n");
    return source;
  }
}
