/** Child processes: their lifetime, and the wire protocol behind the three kinds of adapter. */
@NullMarked
package dev.lockstep.conformance.internal.child;

import org.jspecify.annotations.NullMarked;
