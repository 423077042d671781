package dev.lockstep.reference.internal.slots;

import org.jspecify.annotations.Nullable;

/** A decided slot, with the leader that it commits, or null if it is skipped. */
public record Verdict(int slot, @Nullable Block leader) {}
