/** The commands of lockstep, and their options. */
@NullMarked
package dev.lockstep.tools.cli;

import org.jspecify.annotations.NullMarked;
