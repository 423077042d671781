/** What a node keeps across a restart. */
@NullMarked
package dev.lockstep.reference.internal.store;

import org.jspecify.annotations.NullMarked;
