/** Shortcuts through the evaluator of the bundled TLC, none of which may change a result. */
@NullMarked
package dev.lockstep.tools.tlc.internal.cache;

import org.jspecify.annotations.NullMarked;
