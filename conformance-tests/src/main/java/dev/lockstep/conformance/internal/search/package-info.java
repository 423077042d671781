/**
 * Compares an implementation with itself: one DAG goes to many fresh instances in different orders,
 * and any two outputs must be prefixes of one another.
 */
@NullMarked
package dev.lockstep.conformance.internal.search;

import org.jspecify.annotations.NullMarked;
