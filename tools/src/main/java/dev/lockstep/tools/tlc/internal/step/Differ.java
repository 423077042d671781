package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.tools.tlc.internal.spec.Table;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Change.Kind;
import java.util.ArrayList;
import java.util.List;
import tlc2.tool.EvalException;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueVec;
import util.Assert.TLCRuntimeException;

/**
 * Finds what a step changed in one variable. TLC shares whatever an action leaves alone, so most of
 * a value is passed over by identity and only the changed parts are converted.
 */
final class Differ {
  private final String variable;
  private final List<Change> changes;
  private final List<Value> path = new ArrayList<>();

  private Differ(String variable, List<Change> changes) {
    this.variable = variable;
    this.changes = changes;
  }

  static void diff(String variable, Value before, Value after, List<Change> changes) {
    int mark = changes.size();
    try {
      new Differ(variable, changes).find(before, after);
    } catch (TLCRuntimeException | EvalException incomparable) {
      // The elements changed in kind, say from numbers to strings, which TLC will not compare.
      changes.subList(mark, changes.size()).clear();
      changes.add(Change.put(variable, Conversions.fromTlc(after)));
    }
  }

  private void find(Value before, Value after) {
    if (before == after) {
      return;
    }
    Table old = Table.of(before);
    Table now = Table.of(after);
    if (old != null && now != null && isWorthEditing(old, now)) {
      findInFunctions(old, now);
    } else if (before instanceof Enumerable && after instanceof Enumerable) {
      findInSets(elements(before), elements(after), after);
    } else if (old != null
        || before instanceof Enumerable
        || !Conversions.fromTlc(before).equals(Conversions.fromTlc(after))) {
      add(Kind.PUT, after);
    }
  }

  private static boolean isWorthEditing(Table old, Table now) {
    return now.size() >= old.size() || (now.size() > 0 && !now.isSequence());
  }

  private static ValueVec elements(Value set) {
    return ((SetEnumValue) set.toSetEnum().normalize()).elems;
  }

  private void findInSets(ValueVec old, ValueVec now, Value after) {
    int mark = changes.size();
    int i = 0;
    int j = 0;
    while (i < old.size() || j < now.size()) {
      int order =
          i == old.size() ? 1 : j == now.size() ? -1 : compare(old.elementAt(i), now.elementAt(j));
      if (order < 0) {
        add(Kind.REMOVE, old.elementAt(i++));
      } else if (order > 0) {
        add(Kind.ADD, now.elementAt(j++));
      } else {
        i++;
        j++;
      }
    }
    if (changes.size() - mark > Math.max(1, now.size())) {
      changes.subList(mark, changes.size()).clear();
      add(Kind.PUT, after);
    }
  }

  private void findInFunctions(Table old, Table now) {
    int i = 0;
    int j = 0;
    while (i < old.size() || j < now.size()) {
      int order;
      if (i == old.size() || j == now.size()) {
        order = i == old.size() ? 1 : -1;
      } else {
        order = old.sharesKey(i, now, j) ? 0 : compare(old.key(i), now.key(j));
      }
      if (order < 0) {
        add(Kind.DROP, old.key(i++));
      } else if (order > 0 && old.isSequence() && now.isSequence()) {
        add(Kind.APPEND, now.value(j++));
      } else if (order > 0) {
        path.add(now.key(j));
        add(Kind.PUT, now.value(j++));
        path.remove(path.size() - 1);
      } else {
        if (old.value(i) != now.value(j)) {
          path.add(now.key(j));
          find(old.value(i), now.value(j));
          path.remove(path.size() - 1);
        }
        i++;
        j++;
      }
    }
  }

  private static int compare(Value a, Value b) {
    if (a == b) {
      return 0;
    }
    return a instanceof IntValue x && b instanceof IntValue y
        ? Integer.compare(x.val, y.val)
        : a.compareTo(b);
  }

  private void add(Kind kind, Value value) {
    dev.lockstep.value.Value[] keys = new dev.lockstep.value.Value[path.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = Conversions.fromTlc(path.get(i));
    }
    changes.add(new Change(kind, variable, List.of(keys), Conversions.fromTlc(value)));
  }
}
