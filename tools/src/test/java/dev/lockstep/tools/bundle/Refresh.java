package dev.lockstep.tools.bundle;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.AtomicFile;
import dev.lockstep.tools.generate.Strategies;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Job;
import dev.lockstep.tools.walk.Recording;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes the bundled traces anew: generates candidates, and keeps few that cover everything. */
public final class Refresh {
  private static final String SUFFIX = ".trace.jsonl.gz";

  /** Two traces for each situation and mutant, where the candidates have two. */
  private static final int DEPTH_OF_COVER = 2;

  private static final int MOST_ROUNDS = 100;

  private final String protocol;
  private final List<Candidate> pool = new ArrayList<>();
  private final Set<String> wanted = new TreeSet<>();
  private final Map<String, Integer> frequency = new HashMap<>();

  private Refresh(String protocol) {
    this.protocol = protocol;
  }

  /**
   * Takes the folder of the bundled traces, then the protocols to refresh; by default, all. With
   * {@code --same-calls} in their place, every trace keeps its name and its calls.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    List<String> named = List.of(args).subList(1, args.length);
    if (named.equals(List.of("--same-calls"))) {
      for (String protocol : ModelSource.PROTOCOLS) {
        rewrite(traces(folder.resolve(protocol)));
      }
      return;
    }
    boolean complete = true;
    for (String protocol : named.isEmpty() ? ModelSource.PROTOCOLS : named) {
      complete &= new Refresh(protocol).writeTo(folder.resolve(protocol));
    }
    StringBuilder index = new StringBuilder();
    for (String protocol : ModelSource.PROTOCOLS) {
      for (Path file : traces(folder.resolve(protocol))) {
        index.append(protocol + "/" + file.getFileName().toString().replace(SUFFIX, "") + "\n");
      }
    }
    AtomicFile.write(
        folder.resolve("index.txt"), index.toString().getBytes(StandardCharsets.UTF_8));
    System.exit(complete ? 0 : 1);
  }

  private static List<Path> traces(Path folder) throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(SUFFIX)).sorted().toList();
    }
  }

  private static void rewrite(List<Path> files) {
    for (Path file : files) {
      Trace old = TraceFiles.open(file, System.err::println).get(0).load();
      Setting setting = Setting.of(old);
      Trace again = ModelThreads.run(setting.source(), it -> setting.regenerate(it, old).trace());
      System.out.println(file + (again.steps().equals(old.steps()) ? "" : ": THE STEPS CHANGED"));
      TraceWriter.write(again, file);
    }
  }

  private boolean writeTo(Path folder) throws IOException {
    regenerate(traces(folder));
    List<Candidate> picked = sizesAndVariants();
    Setting four = new Setting(protocol, "N=4");
    Setting five = new Setting(protocol, "N=5");
    ModelThreads.run(
        four.source(),
        small -> ModelThreads.run(five.source(), larger -> search(four, small, five, larger)));
    Map<String, Candidate> files = name(cover(picked));
    for (Path old : traces(folder)) {
      Files.delete(old);
    }
    files.forEach((name, it) -> TraceWriter.write(it.trace(), folder.resolve(name + SUFFIX)));
    System.out.printf(
        "%s: %d traces of %d candidates, %d steps; not covered: %s%n",
        protocol,
        files.size(),
        pool.size(),
        files.values().stream().mapToInt(Candidate::steps).sum(),
        missing());
    return missing().isEmpty();
  }

  /** The schedules of the old traces are tried first, since some took a long search to find. */
  private void regenerate(List<Path> files) {
    Map<Setting, List<Trace>> old =
        files.stream()
            .map(file -> TraceFiles.open(file, System.err::println).get(0).load())
            .collect(Collectors.groupingBy(Setting::of, LinkedHashMap::new, Collectors.toList()));
    old.forEach(
        (setting, traces) ->
            ModelThreads.run(
                    setting.source(),
                    model -> traces.stream().map(it -> setting.regenerate(model, it)).toList())
                .forEach(this::add));
  }

  /** Kept whatever they cover: a node that ignores N or a parameter must not pass. */
  private List<Candidate> sizesAndVariants() {
    String variant =
        switch (protocol) {
          case "cordial-miners" -> "N=4 WaveLength=3";
          case "aleph", "hashgraph" -> "N=4 CoinPeriod=4";
          default -> "N=6";
        };
    List<Candidate> kept = new ArrayList<>();
    for (Setting setting : List.of(new Setting(protocol, "N=7"), new Setting(protocol, variant))) {
      if (pool.stream().noneMatch(it -> Setting.of(it.trace()).equals(setting))) {
        add(ModelThreads.<Recording>run(setting.source(), model -> generate(setting, model, 0)));
      }
      pool.stream().filter(it -> Setting.of(it.trace()).equals(setting)).forEach(kept::add);
    }
    return kept;
  }

  private boolean search(Setting four, Model small, Setting five, Model larger) {
    wanted.addAll(Setting.situationsWithinReach(small));
    Candidate.mutantsOf(protocol).forEach(mutant -> wanted.add(mutant.name()));
    if (missing().contains("two-famous-forks")) {
      add(five.record(larger, TwoFamousForks.walk(larger), "new"));
    }
    for (int i = 0; i < MOST_ROUNDS && !missing().isEmpty(); i++) {
      System.err.println(protocol + ": " + pool.size() + " candidates; missing " + missing());
      add(generate(four, small, 2 * i));
      add(generate(four, small, 2 * i + 1));
      add(generate(five, larger, i));
    }
    return true;
  }

  private static Recording generate(Setting setting, Model model, int index) {
    return setting.record(model, Strategies.guided().walk(model, new Job(1, index, null)), "new");
  }

  private void add(Recording recording) {
    if (recording.ending() == Ending.BROKEN) {
      throw new IllegalStateException(
          "the spec violates " + recording.violated(), recording.error());
    } else if (recording.ending() == Ending.GOAL
        && pool.stream().noneMatch(it -> it.trace().steps().equals(recording.trace().steps()))) {
      Candidate candidate = Candidate.of(recording);
      pool.add(candidate);
      candidate.covers().forEach(it -> frequency.merge(it, 1, Integer::sum));
    }
  }

  private List<String> missing() {
    return wanted.stream().filter(it -> !frequency.containsKey(it)).toList();
  }

  /** Greedy set cover, with rare things weighing most. */
  private List<Candidate> cover(List<Candidate> start) {
    List<Candidate> picked = new ArrayList<>(start);
    while (true) {
      Candidate best =
          pool.stream()
              .filter(it -> !picked.contains(it))
              .max(Comparator.comparingDouble(it -> gain(it, picked) / Math.sqrt(it.steps())))
              .orElse(null);
      if (best == null || gain(best, picked) == 0) {
        return picked;
      }
      picked.add(best);
    }
  }

  private double gain(Candidate candidate, List<Candidate> picked) {
    return candidate.covers().stream()
        .filter(it -> picked.stream().filter(p -> p.covers().contains(it)).count() < DEPTH_OF_COVER)
        .mapToDouble(it -> 1.0 / frequency.get(it))
        .sum();
  }

  /** Each trace is named for its rarest situation that names no other, and for its size. */
  private Map<String, Candidate> name(List<Candidate> picked) {
    Map<String, Candidate> files = new TreeMap<>();
    Set<String> used = new TreeSet<>();
    for (Candidate candidate : picked) {
      String situation =
          candidate.situations().stream()
              .min(
                  Comparator.<String, Boolean>comparing(used::contains)
                      .thenComparing(frequency::get))
              .orElseThrow();
      used.add(situation);
      String name = situation + "-n" + candidate.trace().header().constants().get("N");
      files.put(files.containsKey(name) ? name + "-" + files.size() : name, candidate);
    }
    return files;
  }
}
