package dev.lockstep.tools.benchmark;

import dev.lockstep.tools.scratch.TempFolder;
import dev.lockstep.tools.tlc.ModelSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Prints each figure of docs/performance.md beside its baseline, as Markdown tables. */
public final class Speed {
  private static final Map<String, Section> SECTIONS = new LinkedHashMap<>();

  static {
    SECTIONS.put("generate", AgainstTlc::measure);
    SECTIONS.put("caches", CacheGains::measure);
    SECTIONS.put("threads", TwoThreads::measure);
    SECTIONS.put("replay", ReplaySpeed::againstJackson);
    SECTIONS.put("length", ReplaySpeed::onLongerTraces);
    SECTIONS.put("child", ChildSpeed::measure);
    SECTIONS.put("search", SafetySpeed::rate);
    SECTIONS.put("script", SafetySpeed::againstScript);
    SECTIONS.put("growth", Growth::measure);
    SECTIONS.put("nodes", NodesAlone::measure);
  }

  private interface Section {
    void measure(List<String> models, Path scratch) throws IOException;
  }

  private Speed() {}

  /** Takes names of sections and of models; by default all sections, on the five protocols. */
  public static void main(String[] args) throws IOException {
    List<String> sections = Stream.of(args).filter(SECTIONS::containsKey).toList();
    List<String> models = Stream.of(args).filter(arg -> !SECTIONS.containsKey(arg)).toList();
    for (String model : models) {
      boolean isSpec =
          model.endsWith(".tla")
              && !sections.isEmpty()
              && List.of("generate", "caches").containsAll(sections);
      if (!isSpec && !ModelSource.PROTOCOLS.contains(model)) {
        System.err.println("error: " + model + " is no protocol, and none of " + SECTIONS.keySet());
        System.exit(2);
      }
    }
    for (String name : sections.isEmpty() ? SECTIONS.keySet() : sections) {
      System.out.println("\n## " + name + "\n");
      try (TempFolder scratch = TempFolder.create("lockstep-benchmark")) {
        SECTIONS
            .get(name)
            .measure(models.isEmpty() ? ModelSource.PROTOCOLS : models, scratch.path());
      }
    }
  }

  static void heading(String... columns) {
    System.out.println("| " + String.join(" | ", columns) + " |");
    System.out.println("|---|" + "--:|".repeat(columns.length - 1));
  }

  static void row(String format, Object... cells) {
    System.out.println("| " + String.format(Locale.ROOT, format, cells) + " |");
  }
}
