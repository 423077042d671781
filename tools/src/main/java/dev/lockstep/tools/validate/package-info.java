/** Decides whether a recorded log is a behaviour of a spec, and fills in what it leaves out. */
@NullMarked
package dev.lockstep.tools.validate;

import org.jspecify.annotations.NullMarked;
