package dev.lockstep.tools.oracle;

import dev.lockstep.tools.tlc.Fixtures;
import java.nio.file.Path;
import java.util.List;

/**
 * A generated spec, of at most 36 states. Its actions are {@code A1}, {@code A2}..., and each
 * stands in {@code Next} under a bound {@code tag} of its number, by which TLC's edges are named.
 *
 * @param body the module, with {@link #DRAW} where an argument is random
 * @param checks the lines of the configuration that can be violated
 * @param constraints those that bound the search
 * @param levels whether it asks for {@code TLCGet("level")}
 */
record SmallSpec(
    String body, List<Action> actions, String checks, String constraints, boolean levels) {

  /** A call with a random argument, and what TLC explores in its place. */
  static final String DRAW = "A1(T!RandomElement(0..(1 + 0 * x)))";

  private static final String EVERY_DRAW = "\\E i \\in 0..1 : A1(i)";

  private static final String INNER =
      """
      EXTENDS Naturals
      CONSTANT C, Op(_)
      VARIABLE v
      Shifted == (v + C) % 3
      Get(a) == Op((Shifted + a) % 3)
      Step(a) == v' = Get(a)\
      """;

  /**
   * One disjunct of {@code Next}.
   *
   * @param hasArgument whether it takes an {@code i} from 0..1
   * @param plain whether steps bear its name, rather than that of a definition that it wraps
   */
  record Action(String name, boolean hasArgument, boolean plain) {}

  boolean isRandom() {
    return body.contains(DRAW);
  }

  SmallSpec withEveryDraw() {
    return new SmallSpec(body.replace(DRAW, EVERY_DRAW), actions, checks, constraints, levels);
  }

  SmallSpec withoutChecks() {
    return new SmallSpec(body, actions, "", constraints, levels);
  }

  Path write(Path folder) {
    Fixtures.write(folder, "Inner", INNER, "");
    String config = "INIT Init\nNEXT Next\nCONSTANTS\n  K <- Two\n  Rule <- Variant\n";
    return Fixtures.write(folder, "Small", body, config + checks + constraints);
  }
}
