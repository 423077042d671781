package dev.lockstep.replay;

import java.util.List;
import java.util.Optional;

/**
 * The result of replaying one trace.
 *
 * @param steps the external steps that were replayed, a diverging one included
 * @param unobserved the variables that the adapter did not show at every step
 * @param lenient whether the trace was lossy, so that values were compared with {@link Lenient}
 */
public record Verdict(
    String trace,
    long steps,
    List<String> unobserved,
    boolean lenient,
    Optional<Divergence> divergence) {

  public boolean passed() {
    return divergence.isEmpty();
  }
}
