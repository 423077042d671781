/** How a command speaks: streams, colour, progress, JSON and exit status. */
@NullMarked
package dev.lockstep.tools.terminal;

import org.jspecify.annotations.NullMarked;
