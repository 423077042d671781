/** Immutable TLA+ values, with the equality of TLA+. */
@NullMarked
package dev.lockstep.value;

import org.jspecify.annotations.NullMarked;
