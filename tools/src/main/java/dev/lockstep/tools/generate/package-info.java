/** Generates many traces, on several threads, into a folder. */
@NullMarked
package dev.lockstep.tools.generate;

import org.jspecify.annotations.NullMarked;
