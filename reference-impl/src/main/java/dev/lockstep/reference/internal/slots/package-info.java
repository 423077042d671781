/** Listed vertices under ordering by leader slots, in a store that forgets its old rounds. */
@NullMarked
package dev.lockstep.reference.internal.slots;

import org.jspecify.annotations.NullMarked;
