/** Writes traces and verdicts as pages that open from disk and use no network. */
@NullMarked
package dev.lockstep.tools.report;

import org.jspecify.annotations.NullMarked;
