/** Generation and replay in one loop. */
@NullMarked
package dev.lockstep.tools.fuzz;

import org.jspecify.annotations.NullMarked;
