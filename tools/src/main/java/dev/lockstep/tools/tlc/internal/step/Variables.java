package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.tools.tlc.internal.spec.Reads;
import dev.lockstep.tools.tlc.internal.spec.Table;
import dev.lockstep.trace.Change;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDeclNode;
import tlc2.tool.TLCState;
import tlc2.value.impl.Enumerable;
import tlc2.value.impl.FcnLambdaValue;
import tlc2.value.impl.IntervalValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/** The spec's variables, by name, since TLC's own order comes from a hash table. */
public final class Variables {
  private final OpDeclNode[] declarations;
  private final UniqueString[] slots;
  private final List<String> names;
  private final int[] visible;

  public Variables(OpDeclNode[] declarations, Set<String> hidden) {
    this.declarations = declarations.clone();
    Arrays.sort(this.declarations, Comparator.comparing(variable -> variable.getName().toString()));
    slots = Arrays.stream(this.declarations).map(OpDeclNode::getName).toArray(UniqueString[]::new);
    names = Arrays.stream(slots).map(UniqueString::toString).toList();
    visible =
        IntStream.range(0, slots.length).filter(i -> !hidden.contains(names.get(i))).toArray();
  }

  public List<String> names() {
    return names;
  }

  List<String> visibleNames() {
    return Arrays.stream(visible).mapToObj(names::get).toList();
  }

  int indexOf(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new InputException(SafeText.line("the spec has no variable " + name));
    }
    return index;
  }

  public Value get(TLCState state, int index) {
    return (Value) state.lookup(slots[index]);
  }

  /** A state in which only these variables are assigned. */
  public TLCState partial(Map<String, dev.lockstep.value.Value> given) {
    TLCState state = TLCState.Empty.createEmpty();
    given.forEach((name, value) -> state.bind(slots[indexOf(name)], Conversions.toTlc(value)));
    return state;
  }

  /** The variables among what an expression reads. */
  int[] among(Reads reads) {
    return IntStream.range(0, slots.length).filter(i -> reads.mentions(declarations[i])).toArray();
  }

  /** False only if all of these variables are certainly unchanged. */
  boolean mayDiffer(int[] indices, TLCState before, TLCState after) {
    for (int index : indices) {
      if (get(before, index) != get(after, index)) {
        return true;
      }
    }
    return false;
  }

  /** Wraps a state that TLC has just built, after making its new parts explicit and sorted. */
  TlcState adopt(TLCState state, @Nullable TLCState predecessor) {
    for (int i = 0; i < slots.length; i++) {
      state.bind(
          slots[i], explicit(get(state, i), predecessor == null ? null : get(predecessor, i)));
    }
    return new TlcState(this, state);
  }

  /**
   * Left lazy, values would chain up: a set keeps its predicate with the state that it reads, and
   * some test membership by that even once they are listed. A long walk would then take exponential
   * time.
   */
  private static Value explicit(Value value, @Nullable Value old) {
    if (value == old || value.isAtom() || value instanceof IntervalValue) {
      return value;
    }
    Table table = Table.of(value);
    if (table != null) {
      Table before = Table.of(old);
      for (int i = 0; i < table.size(); i++) {
        table.replace(
            i,
            explicit(table.value(i), before != null && i < before.size() ? before.value(i) : null));
      }
      return value instanceof FcnLambdaValue ? value.toFcnRcd() : value;
    }
    if (!(value instanceof SetEnumValue)) {
      // This fails, as in TLC, for what no state can hold.
      value.fingerPrint(0);
    }
    if (!((value instanceof Enumerable ? value.toSetEnum() : value).normalize()
        instanceof SetEnumValue set)) {
      return value;
    }
    for (int i = 0; i < set.elems.size(); i++) {
      Value element = set.elems.elementAt(i);
      if (element instanceof Enumerable && !(element instanceof SetEnumValue)) {
        set.elems.setElementAt(explicit(element, null), i);
      }
    }
    return set;
  }

  List<Change> changes(TLCState before, TLCState after) {
    List<Change> changes = new ArrayList<>(4);
    for (int index : visible) {
      if (get(before, index) != get(after, index)) {
        Differ.diff(names.get(index), get(before, index), get(after, index), changes);
      }
    }
    return changes;
  }
}
