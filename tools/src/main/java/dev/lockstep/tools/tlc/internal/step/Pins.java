package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.internal.evaluate.Hop;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.StringNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.ToolGlobals;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/** Works back from an action's recorded arguments to the bound variables they were passed from. */
final class Pins {
  private final Map<SymbolNode, Value> pinned;

  private Pins(Map<SymbolNode, Value> arguments) {
    pinned = new HashMap<>(arguments);
  }

  static Map<SymbolNode, Value> along(List<Hop> hops, Map<SymbolNode, Value> arguments) {
    Pins pins = new Pins(arguments);
    for (int i = hops.size() - 1; i >= 0; i--) {
      if (hops.get(i) instanceof Hop.Call call) {
        FormalParamNode[] params = call.definition().getParams();
        for (int p = 0; p < params.length; p++) {
          Value known = pins.pinned.get(params[p]);
          if (known != null) {
            pins.pin(call.args().get(p), known);
          }
        }
      }
    }
    return pins.pinned;
  }

  private void pin(ExprOrOpArgNode expression, Value value) {
    if (!(expression instanceof OpApplNode applied)) {
      return;
    }
    ExprOrOpArgNode[] parts = applied.getArgs();
    if (applied.getOperator() instanceof FormalParamNode name && parts.length == 0) {
      pinned.putIfAbsent(name, value);
    } else if (Syntax.opcode(applied) == ToolGlobals.OPCODE_tup
        && value instanceof TupleValue tuple
        && tuple.elems.length == parts.length) {
      for (int i = 0; i < parts.length; i++) {
        pin(parts[i], tuple.elems[i]);
      }
    } else if (Syntax.opcode(applied) == ToolGlobals.OPCODE_rc
        && value instanceof RecordValue fields) {
      for (ExprOrOpArgNode part : parts) {
        ExprOrOpArgNode[] pair = ((OpApplNode) part).getArgs();
        Value field = fields.select(new StringValue(((StringNode) pair[0]).getRep()));
        if (field != null) {
          pin(pair[1], field);
        }
      }
    }
  }
}
