/** The three ways to build a DAG. None of them knows how the DAG is ordered. */
@NullMarked
package dev.lockstep.reference.internal.construction;

import org.jspecify.annotations.NullMarked;
