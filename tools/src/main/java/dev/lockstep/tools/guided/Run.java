package dev.lockstep.tools.guided;

import dev.lockstep.tools.walk.Ending;
import dev.lockstep.tools.walk.Walk;
import java.util.Map;

/**
 * A walk that the search has tried.
 *
 * @param reached for each situation on it, the number of moves up to and including the first in it
 */
record Run(Walk walk, Map<String, Integer> reached) {
  int length() {
    return walk.moves().size();
  }

  boolean isBroken() {
    return walk.ending() == Ending.BROKEN;
  }

  boolean isComplete() {
    return walk.ending() == Ending.GOAL || walk.ending() == Ending.DEPTH;
  }
}
