/** Processes that end no later than this JVM, for the harness and the tools. */
@NullMarked
package dev.lockstep.process.internal;

import org.jspecify.annotations.NullMarked;
