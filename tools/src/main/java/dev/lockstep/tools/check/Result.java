package dev.lockstep.tools.check;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The outcome of one check; everything held unless there is a violation. */
public record Result(Scope scope, Extent extent, Duration time, @Nullable Violation violation) {}
