/**
 * To call: replays traces against an implementation. Start from {@link
 * dev.lockstep.conformance.Harness}, and in JUnit from {@link
 * dev.lockstep.conformance.Conformance}.
 */
@NullMarked
package dev.lockstep.conformance;

import org.jspecify.annotations.NullMarked;
