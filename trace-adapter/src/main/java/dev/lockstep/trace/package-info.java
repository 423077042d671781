/** Traces, and their streaming JSON Lines format. */
@NullMarked
package dev.lockstep.trace;

import org.jspecify.annotations.NullMarked;
