/** Judges what nodes deliver, and puts differences into words. */
@NullMarked
package dev.lockstep.conformance.internal.judge;

import org.jspecify.annotations.NullMarked;
