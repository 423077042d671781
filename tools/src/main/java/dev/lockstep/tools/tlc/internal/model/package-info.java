/**
 * Puts the other packages under {@code internal} together as a model. They alone touch TLC. Each
 * loaded model has a class loader of its own, which defines them and TLC afresh, so nothing outside
 * may name one of their types.
 */
@NullMarked
package dev.lockstep.tools.tlc.internal.model;

import org.jspecify.annotations.NullMarked;
