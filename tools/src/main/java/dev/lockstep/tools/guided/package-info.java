/** Guided generation: adversarial schedules, and a search for situations not yet reached. */
@NullMarked
package dev.lockstep.tools.guided;

import org.jspecify.annotations.NullMarked;
