package dev.lockstep.trace;

import dev.lockstep.trace.Change.Kind;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;

/** Works out the changes between two states. */
final class ChangeFinder {
  private final String variable;
  private final List<Change> changes;
  private final List<Value> path = new ArrayList<>();

  private ChangeFinder(String variable, List<Change> changes) {
    this.variable = variable;
    this.changes = changes;
  }

  static List<Change> between(State before, State after) {
    List<Change> changes = new ArrayList<>();
    after
        .variables()
        .forEach(
            (name, value) -> {
              Value old = before.variables().get(name);
              if (old == null) {
                changes.add(Change.put(name, value));
              } else {
                new ChangeFinder(name, changes).find(old, value);
              }
            });
    return changes;
  }

  private void find(Value before, Value after) {
    if (before.equals(after)) {
      return;
    }
    int mark = changes.size();
    if (before instanceof TlaSet old && after instanceof TlaSet now) {
      findInSets(old.elements(), now.elements());
      // Editing is pointless once it takes more changes than the result has elements.
      if (changes.size() - mark <= Math.max(1, now.size())) {
        return;
      }
    } else if (before instanceof TlaFunction old
        && after instanceof TlaFunction now
        && !isShortenedSequence(old, now)) {
      findInFunctions(old, now);
      return;
    }
    changes.subList(mark, changes.size()).clear();
    add(Kind.PUT, after);
  }

  private static boolean isShortenedSequence(TlaFunction before, TlaFunction after) {
    return before.isSequence() && after.isSequence() && after.size() < before.size();
  }

  private void findInSets(List<Value> before, List<Value> after) {
    int i = 0;
    int j = 0;
    while (i < before.size() || j < after.size()) {
      int order =
          i == before.size() ? 1 : j == after.size() ? -1 : before.get(i).compareTo(after.get(j));
      if (order < 0) {
        add(Kind.REMOVE, before.get(i++));
      } else if (order > 0) {
        add(Kind.ADD, after.get(j++));
      } else {
        i++;
        j++;
      }
    }
  }

  private void findInFunctions(TlaFunction before, TlaFunction after) {
    for (int i = 0; i < before.size(); i++) {
      if (after.get(before.keyAt(i)) == null) {
        add(Kind.DROP, before.keyAt(i));
      }
    }
    for (int i = 0; i < after.size(); i++) {
      Value old = before.get(after.keyAt(i));
      Value value = after.values().get(i);
      if (old == null && before.isSequence() && after.isSequence()) {
        add(Kind.APPEND, value);
        continue;
      }
      path.add(after.keyAt(i));
      if (old == null) {
        add(Kind.PUT, value);
      } else {
        find(old, value);
      }
      path.remove(path.size() - 1);
    }
  }

  private void add(Kind kind, Value value) {
    changes.add(new Change(kind, variable, path, value));
  }
}
