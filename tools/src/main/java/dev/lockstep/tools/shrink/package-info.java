/** Cuts a failing trace down to a short behaviour of the spec that still fails. */
@NullMarked
package dev.lockstep.tools.shrink;

import org.jspecify.annotations.NullMarked;
