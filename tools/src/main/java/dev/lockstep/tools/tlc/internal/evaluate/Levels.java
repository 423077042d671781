package dev.lockstep.tools.tlc.internal.evaluate;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.util.IdThread;

/**
 * Keeps up what {@code TLCGet("level")} reads. As in TLC's search, that is the level of the state
 * being left, even in the constraints and invariants of the next one, and 0 before the first.
 */
public final class Levels {
  /** Null if the spec cannot ask. */
  private final @Nullable Field level;

  /** In a search, the level at which each state was first found, by fingerprint. */
  private @Nullable Map<Long, Integer> found;

  Levels(boolean wanted) {
    try {
      level = wanted ? TLCState.class.getDeclaredField("level") : null;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("TLCState.level", e);
    }
    if (level != null) {
      level.setAccessible(true);
    }
  }

  /** Makes this the state whose level is reported. */
  public void focus(TLCState state) {
    if (level != null) {
      IdThread.setCurrentState(state);
    }
  }

  /** Reports the level from which this state was reached. */
  public void focusBefore(TLCState state) {
    if (level != null) {
      TLCState before = TLCState.Empty.createEmpty();
      set(before, state.getLevel() - 1);
      focus(before);
    }
  }

  /** Puts a new state one level below another, and focuses on the other. */
  public void descend(TLCState before, TLCState after) {
    if (level != null) {
      set(after, before.getLevel() + 1);
      focus(before);
    }
  }

  /** From here on a state keeps the level at which it is first found, by whatever way it recurs. */
  public void startSearch(List<TLCState> initial) {
    found = level == null ? null : new HashMap<>();
    initial.forEach(this::admit);
  }

  /** From here on a state's level is its place in the behaviour that reaches it. */
  public void endSearch() {
    found = null;
  }

  /** Takes note of a state that lies within the constraints. */
  public void admit(TLCState state) {
    if (found != null) {
      set(state, found.computeIfAbsent(state.fingerPrint(), key -> state.getLevel()));
    }
  }

  private void set(TLCState state, int value) {
    try {
      if (level != null) {
        level.setInt(state, value);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("TLCState.level", e);
    }
  }
}
