/**
 * The only classes that touch TLC. Each loaded model has a class loader of its own, which defines
 * this package and TLC afresh, so nothing outside may name a type from here.
 */
@NullMarked
package dev.lockstep.tools.tlc.internal;

import org.jspecify.annotations.NullMarked;
