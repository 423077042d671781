/** Runs one trace against one implementation, under a time limit. */
@NullMarked
package dev.lockstep.conformance.internal.run;

import org.jspecify.annotations.NullMarked;
