/** Lists the actions of a state, takes them, and checks and describes the steps. */
@NullMarked
package dev.lockstep.tools.tlc.internal.step;

import org.jspecify.annotations.NullMarked;
