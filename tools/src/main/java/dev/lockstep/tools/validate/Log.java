package dev.lockstep.tools.validate;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A log, read whole, with every name in it checked against the spec. */
final class Log {
  private final Model model;
  private final ModelInfo info;
  private final String name;
  private final Header header;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> mentioned = new HashSet<>();
  private State state;
  private long externalSteps;

  private Log(Model model, String name, Header header) {
    this.model = model;
    this.info = model.info();
    this.name = name;
    this.header = header;
    this.state = header.initial();
  }

  static Log read(Model model, TraceSource source) {
    try (TraceReader reader = source.open()) {
      Log log = new Log(model, source.name(), reader.header());
      log.located(source.name(), () -> log.state.variables().keySet().forEach(log::mention));
      for (Step step = reader.next(); step != null; step = reader.next()) {
        Step current = step;
        log.located(reader.position(), () -> log.add(current, reader.position()));
      }
      if (log.mentioned.isEmpty() && log.entries.stream().noneMatch(e -> e.step().isNamed())) {
        throw new InputException(
            source.name() + ": it names no action and shows no variable, so any spec would do");
      }
      return log;
    }
  }

  String name() {
    return name;
  }

  Header header() {
    return header;
  }

  List<Entry> entries() {
    return entries;
  }

  long externalSteps() {
    return externalSteps;
  }

  Observation start() {
    return new Observation.Whole(header.initial(), State.EMPTY, header.lossy());
  }

  /** The variables, hidden ones aside, of which the log never says a word. */
  List<String> unobserved() {
    return info.variables().stream()
        .filter(variable -> !mentioned.contains(variable))
        .filter(variable -> !info.hiddenVariables().contains(variable))
        .toList();
  }

  private void located(String position, Runnable reading) {
    try {
      reading.run();
    } catch (InputException e) {
      throw new InputException(SafeText.line(position + ": " + e.getMessage()), e);
    }
  }

  private void mention(String variable) {
    if (mentioned.add(variable) && !info.variables().contains(variable)) {
      throw new InputException(
          "unknown variable %s; %s has %s"
              .formatted(variable, info.spec(), String.join(", ", info.variables())));
    }
  }

  private void add(Step step, String position) {
    step.changes().stream().map(Change::variable).forEach(this::mention);
    Observation observation = new Observation.Places(step.changes());
    if (!header.partial()) {
      State before = state;
      state = state.apply(step.changes());
      observation = new Observation.Whole(state, before, header.lossy());
    }
    List<String> actions = actions(step);
    List<String> params = info.parameters().get(step.action());
    boolean internal = info.internalActions().containsAll(actions);
    externalSteps += internal ? 0 : 1;
    // The arguments of a definition above the actions say nothing of theirs.
    Map<String, Value> arguments = params == null ? Map.of() : arguments(step, params);
    entries.add(
        new Entry(
            step,
            externalSteps,
            position,
            actions,
            arguments,
            internal,
            header.lossy(),
            observation));
  }

  /** TLC labels a step with an outer definition, such as Next, where it cannot split further. */
  private List<String> actions(Step step) {
    if (!step.isNamed()) {
      return List.copyOf(info.parameters().keySet());
    }
    Set<String> actions = new LinkedHashSet<>(model.actionsUnder(step.action()));
    if (info.parameters().containsKey(step.action())) {
      actions.add(step.action());
    } else if (actions.isEmpty()) {
      throw new InputException(
          "unknown action %s; %s has %s"
              .formatted(
                  step.action(), info.spec(), String.join(", ", info.parameters().keySet())));
    }
    return step.arguments().isEmpty() || !actions.contains(step.action())
        ? List.copyOf(actions)
        : List.of(step.action());
  }

  private static Map<String, Value> arguments(Step step, List<String> params) {
    Map<String, Value> named = new LinkedHashMap<>();
    step.arguments()
        .forEach(
            (key, value) -> {
              int index =
                  key.matches("#\\d{1,6}")
                      ? Integer.parseInt(key.substring(1)) - 1
                      : params.indexOf(key);
              if (index < 0 || index >= params.size()) {
                throw new InputException(
                    "unknown argument %s; the spec has %s(%s)"
                        .formatted(key, step.action(), String.join(", ", params)));
              }
              named.put(params.get(index), value);
            });
    return named;
  }
}
