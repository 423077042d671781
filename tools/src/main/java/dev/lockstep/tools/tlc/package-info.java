/** Loads a TLA+ model into TLC's evaluator and offers it without a TLC type in sight. */
@NullMarked
package dev.lockstep.tools.tlc;

import org.jspecify.annotations.NullMarked;
