/** Writes the files from which a variant of a bundled protocol starts. */
@NullMarked
package dev.lockstep.tools.variant;

import org.jspecify.annotations.NullMarked;
