package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.tlc.internal.spec.Diagnosis;
import dev.lockstep.value.TlaBool;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tla2sany.semantic.SymbolNode;

/** The {@code Situation_} and {@code Note_} definitions, sorted by the action they watch. */
public final class Observers {
  private static final String REFUSED = "Refused";
  private static final Pattern NAME = Pattern.compile("(Situation|Note)_(\\w+?)(?:_On_(\\w+))?");

  private record Observer(String label, String definition) {}

  private final Definitions definitions;
  private final Diagnosis diagnosis;
  private final Set<String> situationNames = new LinkedHashSet<>();
  private final Map<String, List<Observer>> situations = new HashMap<>();
  private final Map<String, List<Observer>> notes = new HashMap<>();

  public Observers(Definitions definitions, Diagnosis diagnosis, Set<String> actions) {
    this.definitions = definitions;
    this.diagnosis = diagnosis;
    for (String name : definitions.names()) {
      Matcher parts = NAME.matcher(name);
      if (parts.matches()) {
        register(name, parts, actions);
      }
    }
  }

  private void register(String name, Matcher parts, Set<String> actions) {
    boolean situation = parts.group(1).equals("Situation");
    String watched = parts.group(3);
    if (!situation && watched == null) {
      return;
    }
    Set<String> keys = watched == null ? actions : keys(watched, actions);
    if (keys.isEmpty()) {
      throw diagnosis.at(
          definitions.symbol(name),
          name + " is on " + watched + ", which is none of the actions " + actions);
    }
    Observer observer = new Observer(situation ? kebab(parts.group(2)) : parts.group(2), name);
    if (situation) {
      situationNames.add(observer.label());
    }
    for (String action : keys) {
      (situation ? situations : notes)
          .computeIfAbsent(action, a -> new ArrayList<>())
          .add(observer);
    }
  }

  /** The actions, or their refusals, that a name means, whichever instance they lie in. */
  private static Set<String> keys(String watched, Set<String> actions) {
    Set<String> keys = new LinkedHashSet<>();
    for (String prefix : List.of("", REFUSED)) {
      actions.stream()
          .filter(action -> watched.equals(prefix + Signature.bare(action)))
          .forEach(action -> keys.add(prefix + action));
    }
    return keys;
  }

  private static String kebab(String name) {
    return name.replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|_", "-")
        .toLowerCase(Locale.ROOT);
  }

  public List<SymbolNode> symbols() {
    return definitions.names().stream()
        .filter(NAME.asMatchPredicate())
        .map(definitions::symbol)
        .toList();
  }

  public List<String> situationNames() {
    return List.copyOf(situationNames);
  }

  /** A refusal is no step of its action, so only those on {@code RefusedAction} watch it. */
  public List<String> situations(Transition step, Predicate<String> wanted) {
    if (situations.isEmpty()) {
      return List.of();
    }
    List<String> reached = new ArrayList<>(0);
    for (Observer observer : watching(situations, step)) {
      if (wanted.test(observer.label()) && !reached.contains(observer.label())) {
        if (!(evaluate(observer, step) instanceof TlaBool truth)) {
          throw diagnosis.at(
              definitions.symbol(observer.definition()),
              observer.definition() + " is neither TRUE nor FALSE");
        } else if (truth.value()) {
          reached.add(observer.label());
        }
      }
    }
    return reached;
  }

  Map<String, Value> notes(Transition step) {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Observer observer : watching(notes, step)) {
      Value value = evaluate(observer, step);
      if (!value.equals(TlaBool.FALSE)) {
        values.put(observer.label(), value);
      }
    }
    return values;
  }

  private static List<Observer> watching(Map<String, List<Observer>> observers, Transition step) {
    return observers.getOrDefault(
        step.refused() ? REFUSED + step.action() : step.action(), List.of());
  }

  private Value evaluate(Observer observer, Transition step) {
    return definitions.evaluate(
        observer.definition(), (TlcInstance) step.instance(), TlcState.raw(step.after()));
  }
}
