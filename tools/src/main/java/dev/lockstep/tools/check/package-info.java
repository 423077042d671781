/** Model checking: TLC's exhaustive search, on one machine or several, and deep simulation. */
@NullMarked
package dev.lockstep.tools.check;

import org.jspecify.annotations.NullMarked;
