/** From anchors to the delivered sequence, for either ordering. */
@NullMarked
package dev.lockstep.reference.internal.delivery;

import org.jspecify.annotations.NullMarked;
