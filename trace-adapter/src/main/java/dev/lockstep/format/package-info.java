/** The trace formats of TLC, Apalache and Quint, told apart by content. */
@NullMarked
package dev.lockstep.format;

import org.jspecify.annotations.NullMarked;
