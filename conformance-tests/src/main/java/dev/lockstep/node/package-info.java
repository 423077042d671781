/**
 * What an implementer wraps: a whole {@link dev.lockstep.node.Node}, or only an {@link
 * dev.lockstep.node.Orderer}. Implement the interfaces; the records and enums are what they pass.
 */
@NullMarked
package dev.lockstep.node;

import org.jspecify.annotations.NullMarked;
