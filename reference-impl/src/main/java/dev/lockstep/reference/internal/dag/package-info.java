/**
 * A local DAG that answers "is there a path" in constant time, and the vocabulary of rules over it.
 */
@NullMarked
package dev.lockstep.reference.internal.dag;

import org.jspecify.annotations.NullMarked;
