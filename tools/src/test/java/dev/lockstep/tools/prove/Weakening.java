package dev.lockstep.tools.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rule of a spec, a weaker one to put in its place, and the theorem that must then fail. */
record Weakening(
    String name, String spec, String rule, String weakened, String proof, String theorem) {

  static List<Weakening> all() throws IOException, URISyntaxException {
    List<Weakening> all = new ArrayList<>();
    Path folder = Path.of(Weakening.class.getResource("weakenings").toURI());
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        Properties row = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
          row.load(reader);
        }
        all.add(
            new Weakening(
                file.getFileName().toString().replace(".properties", ""),
                row.getProperty("spec").replaceAll("^.*/|\\.tla$", ""),
                row.getProperty("rule"),
                row.getProperty("weakened"),
                row.getProperty("proof"),
                row.getProperty("theorem")));
      }
    }
    return all;
  }

  SpecTree applyTo(SpecTree tree) {
    TlaModule old = tree.module(spec);
    assertThat(old.text()).containsOnlyOnce(rule);
    return tree.with(
        new TlaModule(spec, old.file(), old.inProofs(), old.text().replace(rule, weakened)));
  }

  /** Checks the one theorem, which runs up to the next. */
  Outcome check(Tlapm tlapm, SpecTree tree) {
    List<String> lines = tree.module(proof).text().lines().toList();
    int first = indexOfTheorem(tree);
    int next =
        IntStream.range(first + 1, lines.size())
            .filter(i -> lines.get(i).matches("(LEMMA|THEOREM)\\b.*"))
            .findFirst()
            .orElse(lines.size());
    return tlapm.check(tree, proof, first + 1, next);
  }

  int indexOfTheorem(SpecTree tree) {
    List<String> lines = tree.module(proof).text().lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).matches("(LEMMA|THEOREM) " + theorem + " ==.*"))
        .findFirst()
        .orElseThrow(() -> new AssertionError(proof + " has no theorem " + theorem));
  }

  @Override
  public String toString() {
    return name;
  }
}
