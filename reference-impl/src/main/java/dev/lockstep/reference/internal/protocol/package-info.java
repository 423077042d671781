/** The protocols, each a construction, an ordering and the few rules that join them. */
@NullMarked
package dev.lockstep.reference.internal.protocol;

import org.jspecify.annotations.NullMarked;
