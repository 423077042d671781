package dev.lockstep.tools.subject;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.Harness;
import dev.lockstep.conformance.Level;
import dev.lockstep.conformance.Property;
import dev.lockstep.conformance.reference.Mutant;
import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.io.InputException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The TARGET mixin: the implementation under test, and what is expected of it. */
public final class Target {
  @Option(
      names = "--adapter",
      paramLabel = "CLASS",
      description =
          "Test this NodeFactory, OrdererFactory or SpecAdapter (default: the reference nodes).")
  @Nullable String adapter;

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "The adapter's folders and jars. Without --adapter, ServiceLoader finds it there.")
  @Nullable String classPath;

  @Option(
      names = "--exec",
      paramLabel = "COMMAND",
      description = "Test a child process that speaks the wire protocol.")
  @Nullable String command;

  @Option(
      names = "--mutant",
      paramLabel = "NAME",
      completionCandidates = MutantNames.class,
      description = "Test a reference node with a bug; see 'list mutants'.")
  @Nullable String mutant;

  @Option(
      names = "--expect",
      paramLabel = "LEVEL",
      description = "exact (default), order or safety.")
  Level level = Level.EXACT;

  @Option(
      names = "--require",
      paramLabel = "PROPERTY",
      split = ",",
      description = "At safety, also fail unless these hold: progress, causal, complete.")
  List<Property> required = new ArrayList<>();

  @Option(
      names = "--step-timeout",
      paramLabel = "TIME",
      converter = Time.class,
      description = "The longest that a step may take, such as 500ms or 2m (default: 10s).")
  @Nullable Duration stepTimeout;

  /**
   * Reads a time such as {@code 500ms}, {@code 1.5s}, {@code 2m} or {@code 1h}; a bare number is
   * seconds.
   */
  public static final class Time implements ITypeConverter<Duration> {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,3})?)(ms|s|m|h|)");
    private static final Map<String, Integer> MILLIS = Map.of("ms", 1, "m", 60_000, "h", 3_600_000);

    @Override
    public Duration convert(String text) {
      Matcher parts = FORM.matcher(text);
      long millis =
          parts.matches()
              ? Math.round(
                  Double.parseDouble(parts.group(1)) * MILLIS.getOrDefault(parts.group(2), 1000))
              : 0;
      if (millis == 0) {
        throw new TypeConversionException(
            "'" + text + "' is not a positive time, such as 500ms, 10s or 2m");
      }
      return Duration.ofMillis(millis);
    }
  }

  public static final class MutantNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Mutants.ofNames(BundledTraces.protocolNames()).stream().map(Mutant::name).iterator();
    }
  }

  /** A harness for the target, which the caller closes. */
  public Harness open() {
    if (!required.isEmpty() && level != Level.SAFETY) {
      throw new InputException("--require goes with --expect safety");
    }
    Harness harness = load().requiring(required.toArray(Property[]::new)).expecting(level);
    return stepTimeout == null ? harness : harness.withStepTimeout(stepTimeout);
  }

  private Harness load() {
    boolean java = adapter != null || classPath != null;
    if (Stream.of(java, command != null, mutant != null).filter(given -> given).count() > 1) {
      throw new InputException(
          "give one target: --adapter with --classpath, or --exec, or --mutant");
    } else if (java) {
      InProcessGuard.install();
      return AdapterLoader.load(adapter, Objects.requireNonNullElse(classPath, ""));
    } else if (command != null) {
      return Harness.ofCommand(command);
    }
    return Harness.ofNodes(mutant == null ? new ReferenceNodes() : mutant(mutant).factory());
  }

  private static Mutant mutant(String name) {
    return Mutants.named(name)
        .orElseThrow(
            () ->
                new InputException("there is no mutant " + name + "; see 'lockstep list mutants'"));
  }

  /** Whether no target was given, so that the reference nodes stand in. */
  public boolean isReference() {
    return isBuiltIn() && mutant == null;
  }

  /** Whether the target is our own, which any number of threads may share. */
  public boolean isBuiltIn() {
    return adapter == null && classPath == null && command == null;
  }

  /** The options as given, for a command that repeats the run. */
  public List<String> arguments() {
    Map<String, @Nullable String> options = new LinkedHashMap<>();
    options.put("--adapter", adapter);
    options.put("--classpath", classPath);
    options.put("--exec", command);
    options.put("--mutant", mutant);
    options.put("--expect", level == Level.EXACT ? null : level.toString());
    options.put(
        "--require",
        required.isEmpty()
            ? null
            : required.stream().map(Property::toString).collect(Collectors.joining(",")));
    options.put("--step-timeout", stepTimeout == null ? null : stepTimeout.toMillis() + "ms");
    return options.entrySet().stream()
        .filter(option -> option.getValue() != null)
        .flatMap(option -> Stream.of(option.getKey(), Objects.requireNonNull(option.getValue())))
        .toList();
  }

  /** A {@code verify} command, for a POSIX shell, that replays one trace on this target. */
  public String repeat(String trace, List<String> more) {
    List<String> words = new ArrayList<>(List.of("verify"));
    words.add(trace.startsWith("-") ? "./" + trace : trace);
    words.addAll(more);
    words.addAll(arguments());
    return command(words);
  }

  /** Lockstep as the user called it, with these arguments, for a POSIX shell. */
  public static String command(List<String> words) {
    return Stream.concat(
            Stream.of(System.getProperty("lockstep.command", "lockstep")), words.stream())
        .map(Target::quote)
        .collect(Collectors.joining(" "));
  }

  private static String quote(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
