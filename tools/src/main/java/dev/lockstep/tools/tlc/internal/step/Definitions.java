package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.TLCState;
import tlc2.util.Context;

/** The root module's constants and definitions, by name, as the configuration leaves them. */
public final class Definitions {
  private final Evaluator evaluator;
  private final Map<String, SymbolNode> symbols = new LinkedHashMap<>();

  public Definitions(Evaluator evaluator) {
    this.evaluator = evaluator;
    ModuleNode root = evaluator.root();
    for (OpDeclNode constant : root.getConstantDecls()) {
      symbols.put(constant.getName().toString(), constant);
    }
    for (OpDefNode definition : root.getOpDefs()) {
      symbols.put(definition.getName().toString(), definition);
    }
  }

  public List<String> names() {
    return List.copyOf(symbols.keySet());
  }

  public boolean has(String name) {
    return symbols.containsKey(name);
  }

  public SymbolNode symbol(String name) {
    SymbolNode symbol = symbols.get(name);
    if (symbol == null) {
      throw new InputException(SafeText.line("the spec does not define " + name));
    }
    return symbol;
  }

  /** The definition behind a name; null if there is none, or TLC has made it a value. */
  public @Nullable OpDefNode operator(String name) {
    return has(name) && meaning(name) instanceof OpDefNode definition ? definition : null;
  }

  private Object meaning(String name) {
    return evaluator.tool().lookup(symbol(name), Context.Empty, false);
  }

  /** The value of a name that depends on no state. */
  public Value constant(String name) {
    return evaluate(name, TLCState.Empty, TLCState.Empty, 0, i -> name);
  }

  /** Evaluates a name, passing it the first of the arguments that are available. */
  public Value evaluate(
      String name, TLCState before, TLCState after, int available, IntFunction<Object> argument) {
    Object meaning = meaning(name);
    if (meaning instanceof OpDefNode definition) {
      FormalParamNode[] params = definition.getParams();
      if (params.length > available) {
        throw evaluator
            .diagnosis()
            .at(definition, name + " takes " + params.length + " arguments, but gets " + available);
      }
      Context context = Context.Empty;
      for (int i = 0; i < params.length; i++) {
        context = context.cons(params[i], argument.apply(i));
      }
      meaning = evaluator.evaluate(name, definition.getBody(), context, before, after);
    }
    tlc2.value.impl.Value value = (tlc2.value.impl.Value) meaning;
    return evaluator.run(name, tool -> Conversions.fromTlc(value));
  }

  /** Evaluates a name on an instance's arguments, and the state after it if there is one. */
  public Value evaluate(String name, TlcInstance instance, TLCState after) {
    int available = instance.route().params().size();
    return evaluate(name, TlcState.raw(instance.state()), after, available, instance::binding);
  }
}
