/** The lockstep command: options, output and exit codes. */
@NullMarked
package dev.lockstep.tools.cli;

import org.jspecify.annotations.NullMarked;
