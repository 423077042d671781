/** Says why an action cannot happen. */
@NullMarked
package dev.lockstep.tools.tlc.internal.explain;

import org.jspecify.annotations.NullMarked;
