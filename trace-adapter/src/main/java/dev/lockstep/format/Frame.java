package dev.lockstep.format;

import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;

/**
 * A whole state, as the formats of other tools give them.
 *
 * @param first whether it starts a trace
 * @param label the step that led to it, without changes
 */
record Frame(long line, boolean first, Step label, State state) {}
