/** Reads a loaded spec: its modules, its syntax, its values, and what its errors mean. */
@NullMarked
package dev.lockstep.tools.tlc.internal.spec;

import org.jspecify.annotations.NullMarked;
