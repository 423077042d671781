/** Walks through a model, and the recording of a walk as a trace. */
@NullMarked
package dev.lockstep.tools.walk;

import org.jspecify.annotations.NullMarked;
