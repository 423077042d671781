package dev.lockstep.tools.validate;

import dev.lockstep.format.TraceFiles;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** A log, read whole, with every name in it checked against the spec. */
final class Log {
  private final Vocabulary vocabulary;
  private final ModelInfo info;
  private final String name;
  private final Header header;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> mentioned = new HashSet<>();
  private State state;
  private long externalSteps;

  private Log(Model model, String name, Header header) {
    this.vocabulary = new Vocabulary(model);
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
    List<Entry.Reading> readings = vocabulary.readings(step);
    boolean internal = vocabulary.isInternal(readings);
    externalSteps += internal ? 0 : 1;
    entries.add(
        new Entry(step, externalSteps, position, readings, internal, header.lossy(), observation));
  }

  /** The state, counted from 0, that the log returns to after its last, if it is a lasso. */
  OptionalInt loop() {
    String target = header.meta().get(TraceFiles.LOOP);
    if (target == null) {
      return OptionalInt.empty();
    } else if (!target.matches("\\d{1,9}") || Integer.parseInt(target) > entries.size()) {
      throw new InputException(
          SafeText.line(name + ": the loop goes to state " + target + ", which is not in it"));
    }
    return OptionalInt.of(Integer.parseInt(target));
  }

  /** Once more round a lasso: the step back to a state, and the steps from there to the last. */
  List<Entry> lap(int loop) {
    Entry target = loop == 0 ? null : entries.get(loop - 1);
    Observation seen = target == null ? start() : target.observation();
    if (seen instanceof Observation.Whole whole) {
      seen = new Observation.Whole(whole.logged(), State.EMPTY, whole.lossy());
    }
    Step back = new Step(Step.UNNAMED, Map.of(), List.of());
    List<Entry> lap = new ArrayList<>();
    lap.add(
        new Entry(
            back,
            externalSteps,
            name + ", on the way back to state " + loop,
            vocabulary.readings(back),
            target != null && target.internal(),
            header.lossy(),
            seen));
    lap.addAll(entries.subList(loop, entries.size()));
    return lap;
  }
}
