/** Runs the user's own tlapm over the proofs, and records what it has checked. */
@NullMarked
package dev.lockstep.tools.prove;

import org.jspecify.annotations.NullMarked;
