/** Temporary folders. */
@NullMarked
package dev.lockstep.tools.scratch;

import org.jspecify.annotations.NullMarked;
