/** Loads a user's adapter, replays many traces on it, and reports the results. */
@NullMarked
package dev.lockstep.tools.verify;

import org.jspecify.annotations.NullMarked;
