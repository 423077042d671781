package dev.lockstep.tools.tlc.internal.model;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.tools.tlc.internal.step.Definitions;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaOpaque;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.EvalException;
import tlc2.tool.TLCState;
import tlc2.util.Context;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.StringValue;
import util.Assert.TLCRuntimeException;

/** Reads and checks the optional definitions by which a spec steers Lockstep. */
record Conventions(Evaluator evaluator, Definitions definitions, ModelSource source) {
  private static final int LARGEST_CONSTANT_SET = 10_000;

  /** TLC ignores a value for a name that it does not know, so a typo would pass unnoticed. */
  void checkReplacedConstants() {
    for (String name : source.constants().keySet()) {
      if (!definitions.has(name)) {
        throw new InputException(
            "--const %s: %s has no constant or definition of that name; its constants are %s"
                .formatted(name, source.spec(), String.join(", ", declaredConstants())));
      } else if (definitions.symbol(name).getArity() > 0
          && !source.constants().getOrDefault(name, "").startsWith("<-")) {
        throw new InputException("--const " + name + ": it takes arguments, so it needs '<-'");
      }
    }
  }

  private Set<String> declaredConstants() {
    Set<String> names = new TreeSet<>();
    for (OpDeclNode constant : evaluator.root().getConstantDecls()) {
      names.add(constant.getName().toString());
    }
    return names;
  }

  /** Operators and infinite or huge sets are left out. */
  Map<String, Value> constants() {
    Set<String> names = declaredConstants();
    names.addAll(source.constants().keySet());
    names.addAll(protocolParameters());
    Map<String, Value> values = new TreeMap<>();
    for (String name : names) {
      SymbolNode symbol = definitions.symbol(name);
      if (symbol.getArity() == 0 && isSmall(name)) {
        values.put(name, definitions.constant(name));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private boolean isSmall(String name) {
    try {
      Object meaning = evaluator.tool().lookup(definitions.symbol(name), Context.Empty, false);
      if (meaning instanceof OpDefNode definition) {
        meaning = evaluator.tool().eval(definition.getBody(), Context.Empty, TLCState.Empty);
      }
      return meaning instanceof tlc2.value.impl.Value value
          && (!(value instanceof Enumerable) || value.size() <= LARGEST_CONSTANT_SET)
          && !(Conversions.fromTlc(value) instanceof TlaOpaque);
    } catch (TLCRuntimeException | EvalException infinite) {
      return false;
    }
  }

  @Nullable String protocol() {
    // The name is common, so anything but a string is taken to mean something else.
    if (!definitions.has("Protocol")) {
      return null;
    }
    Object meaning = evaluator.tool().lookup(definitions.symbol("Protocol"), Context.Empty, false);
    if (meaning instanceof OpDefNode replacement
        && replacement.getArity() == 0
        && replacement.getBody() instanceof StringNode text) {
      return text.getRep().toString();
    }
    return meaning instanceof StringValue name ? name.val.toString() : null;
  }

  /** Only a state predicate counts, since specs also use the name for sets and properties. */
  boolean hasGoal() {
    OpDefNode goal = definitions.operator("Goal");
    return goal != null && goal.getArity() == 0 && goal.getLevel() == 1;
  }

  @Nullable ProtocolDescription description() {
    String name = protocol();
    String construction = read("ProtocolConstruction", "", Value::asString);
    String ordering = read("ProtocolOrdering", "", Value::asString);
    return name == null || (construction.isEmpty() && ordering.isEmpty())
        ? null
        : new ProtocolDescription(
            name,
            read("ProtocolSummary", "", Value::asString),
            construction,
            ordering,
            protocolParameters());
  }

  /** Less those that the model's constants rule out, which no run should be said to miss. */
  public List<String> withinReach(List<String> situations) {
    TlaSet beyond = read("SituationsOutOfReach", TlaSet.of(), Value::asSet);
    return situations.stream().filter(name -> !beyond.contains(Value.of(name))).toList();
  }

  private List<String> protocolParameters() {
    return read(
        "ProtocolParameters",
        List.of(),
        value -> {
          List<String> names = new ArrayList<>();
          for (Value element : value.asSet()) {
            String name = element.asString();
            if (!definitions.has(name)
                || definitions.symbol(name).getArity() > 0
                || definitions.symbol(name).getLevel() > 0) {
              throw new InputException(name + " is no constant of the spec");
            }
            names.add(name);
          }
          return names;
        });
  }

  Set<String> hiddenVariables(Collection<String> variables) {
    return names("HiddenVariables", "variables", variables);
  }

  Set<String> internalActions(Collection<String> actions) {
    if (source.internalActions().isEmpty()) {
      return names("InternalActions", "actions", actions);
    }
    Set<String> names = new TreeSet<>();
    for (String name : source.internalActions()) {
      try {
        names.addAll(known(name, "actions", actions));
      } catch (InputException e) {
        throw new InputException(SafeText.line("--internal " + e.getMessage()), e);
      }
    }
    return Collections.unmodifiableSet(names);
  }

  Map<String, Integer> weights(Collection<String> actions) {
    return read(
        "ActionWeights",
        Map.of(),
        value -> {
          TlaFunction table = value.asFunction();
          Map<String, Integer> weights = new HashMap<>();
          for (int i = 0; i < table.size(); i++) {
            String action = table.keyAt(i).asString();
            int weight = table.values().get(i).asInt();
            if (weight < 0) {
              throw new InputException("the weight of " + action + " is negative");
            }
            known(action, "actions", actions).forEach(meant -> weights.put(meant, weight));
          }
          return Map.copyOf(weights);
        });
  }

  private Set<String> names(String definition, String kind, Collection<String> allowed) {
    return read(
        definition,
        Set.of(),
        value -> {
          Set<String> names = new TreeSet<>();
          value.asSet().forEach(name -> names.addAll(known(name.asString(), kind, allowed)));
          return Collections.unmodifiableSet(names);
        });
  }

  /** The name itself, or else the actions of that name in each instance. */
  private static List<String> known(String name, String kind, Collection<String> allowed) {
    List<String> meant =
        allowed.contains(name)
            ? List.of(name)
            : allowed.stream().filter(each -> Signature.bare(each).equals(name)).toList();
    if (meant.isEmpty()) {
      throw new InputException(name + " is none of the " + kind + " " + String.join(", ", allowed));
    }
    return meant;
  }

  private <T> T read(String definition, T absent, Function<Value, T> parse) {
    // A spec may use the name for an action of its own, as in Next == InternalActions \/ ...
    if (!definitions.has(definition)
        || definitions.symbol(definition).getArity() > 0
        || definitions.symbol(definition).getLevel() > 0) {
      return absent;
    }
    Value value = definitions.constant(definition);
    try {
      return parse.apply(value);
    } catch (InputException e) {
      throw evaluator
          .diagnosis()
          .at(definitions.symbol(definition), definition + ": " + e.getMessage());
    }
  }
}
