package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.search.Draft.Origin;
import java.util.Random;

/**
 * How the Byzantine processes of one DAG behave.
 *
 * @param twins whether copies of the node play them; if not, the search forges their vertices
 * @param forks how likely a second vertex is
 * @param garbles how likely a malformed one is
 * @param disowns how likely one that avoids its creator's last
 */
record Cast(boolean twins, double forks, double garbles, double disowns) {
  static Cast draw(Form form, boolean wholeNodes, Random random) {
    boolean twins = wholeNodes && (form.hasOpaqueFields() || random.nextInt(4) == 0);
    return new Cast(
        twins,
        form.shape().forks() ? oneOf(random, 0, 0.3, 0.7, 1) : 0,
        wholeNodes && !twins ? oneOf(random, 0, 0.5, 1) : 0,
        form.shape().ownParent() || twins ? 0 : oneOf(random, 0, 0.3, 0.6));
  }

  /** Another, in which the vertices made so far can stay. */
  Cast redrawn(Form form, boolean wholeNodes, Random random) {
    Cast other = draw(form, wholeNodes, random);
    return other.twins == twins ? other : this;
  }

  Origin origin(boolean faulty, int copy) {
    if (!faulty) {
      return Origin.CORRECT;
    }
    return !twins ? Origin.FORGED : copy == 0 ? Origin.TWIN : Origin.OTHER_TWIN;
  }

  static double oneOf(Random random, double... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
