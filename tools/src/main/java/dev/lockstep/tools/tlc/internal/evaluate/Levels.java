package dev.lockstep.tools.tlc.internal.evaluate;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import tlc2.tool.TLCState;
import tlc2.util.IdThread;

/** Keeps up what {@code TLCGet("level")} reads, for the specs that bound themselves with it. */
public final class Levels {
  /** Null if the spec cannot ask. Its return type differs between builds of TLC. */
  private final @Nullable Method setPredecessor;

  Levels(boolean wanted) {
    try {
      setPredecessor = wanted ? TLCState.class.getMethod("setPredecessor", TLCState.class) : null;
    } catch (NoSuchMethodException e) {
      throw new LinkageError("TLCState.setPredecessor", e);
    }
  }

  /** Makes this the state whose level is reported. */
  public void focus(TLCState state) {
    if (setPredecessor != null) {
      IdThread.setCurrentState(state);
    }
  }

  /** Puts a new state one level below another, and focuses on it. */
  public void descend(TLCState before, TLCState after) {
    if (setPredecessor != null) {
      try {
        setPredecessor.invoke(after, before);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(setPredecessor.toString(), e);
      }
      focus(after);
    }
  }
}
