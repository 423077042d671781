package dev.lockstep.tools.tlc.internal.step;

import java.util.HashMap;
import java.util.Map;

/**
 * Recognises states that walks come back to, which then keep what TLC said about them. In a small
 * model nearly every step repeats an earlier one; in a large one few do, and this switches itself
 * off. It changes no result either way.
 */
public final class KnownStates {
  private static final int WINDOW = 4096;
  private static final int FEWEST_HITS = WINDOW / 20;
  private static final int STATE_COST = 8;

  /** In instances, of which each may hold a successor; about a quarter of the heap. */
  private final long capacity = Math.min(4_000_000, Runtime.getRuntime().maxMemory() / 4096);

  private final Map<Long, TlcState> states = new HashMap<>();
  private boolean started;
  private boolean looking;
  private long used;
  private int lookups;
  private int hits;

  /** For a spec whose steps depend on the state alone. */
  public void start() {
    looking |= !started;
    started = true;
  }

  /** The state itself, or an equal one that was met before. */
  public TlcState canonical(TlcState state) {
    if (!looking) {
      return state;
    } else if (++lookups == WINDOW) {
      looking = hits >= FEWEST_HITS;
      lookups = 0;
      hits = 0;
    }
    long identity = state.identity();
    TlcState known = states.get(identity);
    if (known != null) {
      hits++;
      return known;
    } else if (afford(STATE_COST)) {
      states.put(identity, state.remembering());
    }
    return state;
  }

  /** Whether there is room to keep this many more instances. */
  boolean afford(int instances) {
    used += instances;
    return used <= capacity;
  }
}
