/** One class of Lockstep's that can only be declared in TLC's package. */
@NullMarked
package tlc2.tool.impl;

import org.jspecify.annotations.NullMarked;
