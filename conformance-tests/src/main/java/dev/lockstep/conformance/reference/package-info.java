/** The reference implementation behind the node and orderer SPIs, and its mutants. All to call. */
@NullMarked
package dev.lockstep.conformance.reference;

import org.jspecify.annotations.NullMarked;
