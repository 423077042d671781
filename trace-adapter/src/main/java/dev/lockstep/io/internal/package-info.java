/** Decoding and limits that all trace readers share. */
@NullMarked
package dev.lockstep.io.internal;

import org.jspecify.annotations.NullMarked;
