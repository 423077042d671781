/** Reads a protocol's trace as steps and as the spec's state. */
@NullMarked
package dev.lockstep.conformance.internal.script;

import org.jspecify.annotations.NullMarked;
