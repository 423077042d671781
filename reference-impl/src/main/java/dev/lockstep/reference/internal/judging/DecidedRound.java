package dev.lockstep.reference.internal.judging;

import java.util.List;

/**
 * The output of one round.
 *
 * @param judges its unique famous witnesses
 * @param events what they bring, in delivery order
 * @param time the clock after the last of them
 * @param floor the least birth round that is not ancient from now on
 */
public record DecidedRound(List<BornEvent> judges, List<BornEvent> events, int time, int floor) {}
