package dev.lockstep.tools.tlc;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.trace.Header;
import dev.lockstep.value.TlaBool;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.TlaModelValue;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The MODEL options but for {@code --protocol}, as a picocli mixin. */
public final class SpecOptions {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*(\\w+)\\s*(?:=(.*)|(<-.*))", Pattern.DOTALL);

  @Option(
      names = "--spec",
      paramLabel = "M.tla",
      description = "The root module of your own model.")
  private @Nullable Path spec;

  @Option(
      names = "--config",
      paramLabel = "M.cfg",
      description = "Its TLC configuration (default: beside the spec, with the same name).")
  private @Nullable Path config;

  @Option(
      names = "--lib",
      paramLabel = "DIR|JAR",
      description = "A folder or jar with further modules. Repeatable.")
  private List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--const",
      paramLabel = "NAME=VALUE",
      description =
          "Replace a constant or a definition, as in N=7, Ids=1..3 or 'F<-Other'. Repeatable.")
  private List<String> constants = new ArrayList<>();

  @Option(
      names = "--internal",
      paramLabel = "ACTION",
      split = ",",
      description = "Actions that run to completion after each other step.")
  private List<String> internal = new ArrayList<>();

  @Option(
      names = "--tla2tools",
      paramLabel = "JAR",
      description = "Use this TLC instead of the bundled one.")
  private @Nullable Path tla2tools;

  /** Whether {@code --spec} was given. */
  public boolean isGiven() {
    return spec != null;
  }

  /** The model named on the command line. */
  public ModelSource source() {
    if (spec == null) {
      throw new InputException("no model: give --protocol P or --spec M.tla");
    } else if (spec.toString().endsWith(".dot")) {
      throw new InputException(
          spec + ": is a state graph, not a spec; generate takes it as --graph");
    }
    return refine(ModelSource.of(spec));
  }

  /**
   * Runs work on the model for a trace. The trace's constants replace those of the default
   * configuration, but not what {@code --const} or {@code --config} says.
   *
   * @param notes is told of each constant in which the two differ
   */
  public <T> T runFor(
      ModelSource source, Header header, Consumer<String> notes, Function<Model, T> work) {
    Map<String, String> adopted = new HashMap<>();
    Optional<T> result =
        ModelThreads.run(
            source,
            model -> {
              adopted.putAll(constantsToAdopt(header, model, source, notes));
              return adopted.isEmpty() ? Optional.of(work.apply(model)) : Optional.empty();
            });
    return result.orElseGet(() -> ModelThreads.run(source.withConstants(adopted), work));
  }

  private Map<String, String> constantsToAdopt(
      Header header, Model model, ModelSource source, Consumer<String> notes) {
    Map<String, String> adopted = new TreeMap<>();
    header
        .constants()
        .forEach(
            (name, value) -> {
              Value own = model.info().constants().get(name);
              boolean differs =
                  own == null ? model.defines(name) : !own.equals(value) && !header.lossy();
              if (!differs) {
                return;
              } else if (config == null
                  && !source.constants().containsKey(name)
                  && isPlain(value)) {
                adopted.put(name, value.toString());
              } else if (own != null) {
                notes.accept(
                    "%s is %s in the trace, but %s in the model"
                        .formatted(name, TlaText.brief(value, 80), TlaText.brief(own, 80)));
              }
            });
    if (!adopted.isEmpty()) {
      String list = adopted.toString().replaceAll("^\\{|}$", "");
      notes.accept("using the trace's constants: " + SafeText.abbreviate(list, 300));
    }
    return adopted;
  }

  /** Nothing that could pass for TLA+ of its own: a trace is data, whoever wrote it. */
  private static boolean isPlain(Value value) {
    if (value instanceof TlaSet set) {
      return set.elements().stream()
          .allMatch(element -> !(element instanceof TlaFunction) && isPlain(element));
    } else if (value instanceof TlaFunction sequence && sequence.isSequence()) {
      // A sequence is passed as an expression, in which a model value would be an unknown name.
      return sequence.values().stream()
          .allMatch(element -> element instanceof TlaInt || element instanceof TlaBool);
    } else if (value instanceof TlaModelValue name) {
      return Config.isName(name.name());
    }
    return value instanceof TlaString text
        ? text.value().matches("[\\p{Print}&&[^\"\\\\]]*")
        : value instanceof TlaInt || value instanceof TlaBool;
  }

  /** Applies every option but {@code --spec} to a model. */
  public ModelSource refine(ModelSource base) {
    return (config == null ? base : base.withConfig(config))
        .withLibraries(libraries)
        .withConstants(assignments())
        .withInternalActions(internal)
        .withTla2tools(tla2tools);
  }

  Map<String, String> assignments() {
    Map<String, String> values = new HashMap<>();
    for (String text : constants) {
      Matcher parts = ASSIGNMENT.matcher(text);
      if (!parts.matches()) {
        throw new InputException("--const " + SafeText.line(text) + ": expected NAME=VALUE");
      }
      values.put(
          parts.group(1), (parts.group(2) == null ? parts.group(3) : parts.group(2)).strip());
    }
    return values;
  }
}
