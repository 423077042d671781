package dev.lockstep.tools.tlc.internal.evaluate;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.Action;
import tlc2.tool.IStateFunctor;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/**
 * Lets TLC complete a state in which some variables already have values; it then tests those
 * instead of enumerating them. Every TLC since 2020 has these two methods, but not in public.
 */
public final class Assigner {
  private final Method initial = find("getInitStates", 6, 0);
  private final Method next = find("getNextStates", 8, 1);
  private final Object nothingPending = emptyList(initial.getParameterTypes()[1]);

  public void initial(Tool tool, Action predicate, TLCState partial, IStateFunctor sink) {
    CostModel none = CostModel.DO_NOT_RECORD;
    invoke(
        initial, tool, predicate.pred, nothingPending, predicate.con, partial.copy(), sink, none);
  }

  /** The ways to extend a partial next state so that a formula holds. */
  public List<TLCState> next(
      Tool tool, SemanticNode formula, Context context, TLCState before, TLCState partial) {
    StateVec found = new StateVec(1);
    Action action = new Action(formula, context);
    CostModel none = CostModel.DO_NOT_RECORD;
    invoke(
        next, tool, action, formula, nothingPending, context, before, partial.copy(), found, none);
    List<TLCState> states = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      states.add(found.elementAt(i));
    }
    return states;
  }

  private static Method find(String name, int parameters, int formulaAt) {
    Method method =
        Arrays.stream(Tool.class.getDeclaredMethods())
            .filter(m -> m.getName().equals(name) && m.getParameterCount() == parameters)
            .filter(m -> m.getParameterTypes()[formulaAt] == SemanticNode.class)
            .findFirst()
            .orElseThrow(() -> new NoSuchMethodError("Tool." + name));
    method.setAccessible(true);
    return method;
  }

  private static Object emptyList(Class<?> type) {
    try {
      var empty = type.getDeclaredField("Empty");
      empty.setAccessible(true);
      return empty.get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type + " has no Empty", e);
    }
  }

  private static void invoke(Method method, Tool tool, Object... arguments) {
    try {
      method.invoke(tool, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
