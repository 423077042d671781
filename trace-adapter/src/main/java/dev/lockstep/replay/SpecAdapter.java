package dev.lockstep.replay;

import dev.lockstep.trace.State;
import dev.lockstep.value.Value;
import java.util.Map;

/**
 * To implement: connects a system to any TLA+ spec. One instance may serve many traces in turn.
 *
 * <p>An {@link dev.lockstep.io.InputException} means that the trace does not suit the adapter.
 * Anything else that is thrown fails the trace.
 */
public interface SpecAdapter {
  /** Begins a trace with a fresh system. The constants are empty if the trace records none. */
  void start(Map<String, Value> constants, State initial) throws Exception;

  /**
   * Performs an external action, and any internal ones that follow from it.
   *
   * @return false if the system refused the action
   * @throws dev.lockstep.io.InputException from {@link Call#unknown} for any other action
   */
  boolean apply(Call call) throws Exception;

  /** The variables that the system shows, by name, as anything {@link JavaValues} converts. */
  Map<String, ?> observe() throws Exception;

  /** Ends a trace, whatever its verdict. */
  default void stop() throws Exception {}
}
