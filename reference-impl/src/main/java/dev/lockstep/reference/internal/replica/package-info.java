/** A running process: any construction and any ordering, over one store. */
@NullMarked
package dev.lockstep.reference.internal.replica;

import org.jspecify.annotations.NullMarked;
