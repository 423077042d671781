/** Plays the nodes and the network between them. */
@NullMarked
package dev.lockstep.conformance.internal.play;

import org.jspecify.annotations.NullMarked;
