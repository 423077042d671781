package dev.lockstep.replay;

import dev.lockstep.trace.Step;
import java.util.List;

/**
 * An external step with the internal steps that follow it: one call on a real system.
 *
 * @param number counted from 1
 * @param position where the external step stands in its source
 */
public record FoldedStep(long number, String position, Step external, List<Step> internal) {}
