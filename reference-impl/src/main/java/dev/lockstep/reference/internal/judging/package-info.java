/** Gossip that ages out, ordered by electing the judges of one round at a time. */
@NullMarked
package dev.lockstep.reference.internal.judging;

import org.jspecify.annotations.NullMarked;
