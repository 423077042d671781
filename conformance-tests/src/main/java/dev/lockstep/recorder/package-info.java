/** Records Java nodes as they run, in a log for {@code lockstep validate}. To call. */
@NullMarked
package dev.lockstep.recorder;

import org.jspecify.annotations.NullMarked;
