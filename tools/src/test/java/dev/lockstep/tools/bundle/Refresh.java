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
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Brings the bundled traces up to date. Each keeps its name and its calls, since users' commands
 * name them. Where they leave a situation or a mutant uncovered, it generates candidates and adds
 * few that cover the rest.
 *
 * <p>The resource {@code PROTOCOL.txt} lists settings: a {@code keep} line gets a trace whatever it
 * covers, so that a node that ignores N or a parameter fails, and each {@code search} line gives
 * one candidate in every round of the search.
 */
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
   * {@code --same-calls} first, no trace is added.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    List<String> named = new ArrayList<>(List.of(args).subList(1, args.length));
    boolean searches = !named.remove("--same-calls");
    boolean complete = true;
    for (String protocol : named.isEmpty() ? ModelSource.PROTOCOLS : named) {
      complete &= new Refresh(protocol).writeTo(folder.resolve(protocol), searches);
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

  private boolean writeTo(Path folder, boolean searches) throws IOException {
    Map<String, Candidate> files = regenerate(traces(folder));
    if (searches) {
      List<Candidate> picked = new ArrayList<>(files.values());
      for (Setting setting : settings("keep")) {
        for (int i = 0;
            i < MOST_ROUNDS
                && picked.stream().noneMatch(it -> Setting.of(it.trace()).equals(setting));
            i++) {
          int index = i;
          add(ModelThreads.<Recording>run(
                  setting.source(), model -> generate(setting, model, index)))
              .ifPresent(picked::add);
        }
      }
      search(settings("search"), new ArrayList<>());
      name(cover(picked), files);
    }
    files.forEach((name, it) -> TraceWriter.write(it.trace(), folder.resolve(name + SUFFIX)));
    System.out.printf(
        "%s: %d traces of %d candidates, %d steps; not covered: %s%n",
        protocol,
        files.size(),
        pool.size(),
        files.values().stream().mapToInt(Candidate::steps).sum(),
        searches ? missing() : "unknown");
    return missing().isEmpty();
  }

  private Map<String, Candidate> regenerate(List<Path> files) {
    Map<Setting, List<Trace>> old = new LinkedHashMap<>();
    for (Path file : files) {
      Trace trace = TraceFiles.open(file, System.err::println).get(0).load();
      String name = file.getFileName().toString().replace(SUFFIX, "");
      old.computeIfAbsent(Setting.of(trace), it -> new ArrayList<>())
          .add(new Trace(name, trace.header(), trace.steps()));
    }
    Map<String, Candidate> kept = new TreeMap<>();
    old.forEach(
        (setting, traces) -> {
          List<Recording> again =
              ModelThreads.run(
                  setting.source(),
                  model -> traces.stream().map(it -> setting.regenerate(model, it)).toList());
          for (int i = 0; i < traces.size(); i++) {
            String name = traces.get(i).name();
            if (!again.get(i).trace().steps().equals(traces.get(i).steps())) {
              System.out.println(protocol + "/" + name + ": the steps changed");
            }
            kept.put(
                name,
                add(again.get(i))
                    .orElseThrow(
                        () ->
                            new IllegalStateException(
                                "the calls of " + name + " no longer reach the goal")));
          }
        });
    return kept;
  }

  private List<Setting> settings(String kind) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            Refresh.class.getResourceAsStream(protocol + ".txt"),
            "no resource " + protocol + ".txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith(kind + " "))
          .map(line -> new Setting(protocol, line.substring(kind.length()).strip()))
          .toList();
    }
  }

  /** Opens a model for each setting, one within the other, and then searches in all by turns. */
  private boolean search(List<Setting> settings, List<Model> models) {
    if (models.size() < settings.size()) {
      return ModelThreads.run(
          settings.get(models.size()).source(),
          model -> {
            models.add(model);
            return search(settings, models);
          });
    }
    models.forEach(model -> wanted.addAll(model.info().situations()));
    Candidate.mutantsOf(protocol).forEach(mutant -> wanted.add(mutant.name()));
    int five = settings.indexOf(new Setting("hashgraph", "N=5"));
    if (five >= 0 && missing().contains("two-famous-forks")) {
      add(
          settings
              .get(five)
              .record(models.get(five), TwoFamousForks.walk(models.get(five)), "new"));
    }
    for (int round = 0; round < MOST_ROUNDS && !missing().isEmpty(); round++) {
      System.err.println(protocol + ": " + pool.size() + " candidates; missing " + missing());
      for (int i = 0; i < settings.size(); i++) {
        add(generate(settings.get(i), models.get(i), round * settings.size() + i));
      }
    }
    return true;
  }

  private static Recording generate(Setting setting, Model model, int index) {
    return setting.record(model, Strategies.guided().walk(model, new Job(1, index, null)), "new");
  }

  private Optional<Candidate> add(Recording recording) {
    if (recording.ending() == Ending.BROKEN) {
      throw new IllegalStateException(
          "the spec violates " + recording.violated(), recording.error());
    } else if (recording.ending() == Ending.GOAL
        && pool.stream().noneMatch(it -> it.trace().steps().equals(recording.trace().steps()))) {
      Candidate candidate = Candidate.of(recording);
      pool.add(candidate);
      candidate.covers().forEach(it -> frequency.merge(it, 1, Integer::sum));
      return Optional.of(candidate);
    }
    return Optional.empty();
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
  private void name(List<Candidate> picked, Map<String, Candidate> files) {
    Set<String> used = new TreeSet<>();
    files.keySet().forEach(name -> used.add(name.replaceFirst("-n\\d+(-\\d+)?$", "")));
    for (Candidate candidate : picked.subList(files.size(), picked.size())) {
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
  }
}
