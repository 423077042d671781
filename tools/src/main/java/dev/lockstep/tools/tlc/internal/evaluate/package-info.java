/** Loads a spec into TLC and has it evaluate expressions. */
@NullMarked
package dev.lockstep.tools.tlc.internal.evaluate;

import org.jspecify.annotations.NullMarked;
