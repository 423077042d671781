/** The two ways to pick anchors in a DAG. Neither knows how the DAG was built. */
@NullMarked
package dev.lockstep.reference.internal.ordering;

import org.jspecify.annotations.NullMarked;
