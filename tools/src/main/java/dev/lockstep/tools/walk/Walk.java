package dev.lockstep.tools.walk;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path through a model, on which nothing has been checked or converted yet.
 *
 * @param error what TLC could not evaluate after the last move; it is kept rather than thrown,
 *     because an invariant that broke earlier explains more
 */
public record Walk(
    ModelState initial, List<Move> moves, Ending ending, @Nullable InputException error) {

  public Walk(ModelState initial, List<Move> moves, Ending ending) {
    this(initial, moves, ending, null);
  }

  /** The state in which it ends. */
  public ModelState last() {
    return moves.isEmpty() ? initial : moves.get(moves.size() - 1).after();
  }

  public static Walk broken(ModelState initial, List<Move> moves, InputException error) {
    return new Walk(initial, moves, Ending.BROKEN, error);
  }
}
