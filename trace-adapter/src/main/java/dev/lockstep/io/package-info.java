/** Input errors, atomic output, and text that is safe to print. */
@NullMarked
package dev.lockstep.io;

import org.jspecify.annotations.NullMarked;
