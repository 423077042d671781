/**
 * Five DAG consensus protocols as a plain library; {@link dev.lockstep.reference.Nodes} makes a
 * node.
 */
@NullMarked
package dev.lockstep.reference;

import org.jspecify.annotations.NullMarked;
