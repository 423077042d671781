package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.Ordering;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Tally;
import dev.lockstep.reference.internal.ordering.VirtualVoting.Vote;
import dev.lockstep.reference.internal.store.Store;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Mistakes in virtual voting. */
final class VotingFaults {
  private VotingFaults() {}

  static Swap tieVotesNo() {
    return amended(
        (tally, vote, setup) ->
            !isCoinRound(tally, setup) && tally.yes().size() == tally.no().size() ? Vote.NO : vote);
  }

  static Swap majorityDecides() {
    return amended(
        (tally, vote, setup) -> {
          if (isCoinRound(tally, setup) || tally.yes().size() == tally.no().size()) {
            return vote;
          }
          return tally.yes().size() > tally.no().size() ? Vote.FAMOUS : Vote.NOT_FAMOUS;
        });
  }

  static Swap coinRoundDecides() {
    return amended(
        (tally, vote, setup) -> {
          if (tally.yes().size() >= setup.quorum()) {
            return Vote.FAMOUS;
          }
          return tally.no().size() >= setup.quorum() ? Vote.NOT_FAMOUS : vote;
        });
  }

  static Swap coinOverridesQuorum() {
    return amended(
        (tally, vote, setup) ->
            isCoinRound(tally, setup) ? vote(setup.coinBit(tally.voter().id())) : vote);
  }

  static Swap majorityInCoinRound() {
    return amended(
        (tally, vote, setup) ->
            isCoinRound(tally, setup) ? vote(tally.yes().size() >= tally.no().size()) : vote);
  }

  static Swap coinRoundsByFrame() {
    return Slot.LATER_VOTE.with(
        (voting, setup) ->
            tally ->
                voting
                    .laterVote()
                    .cast(
                        new Tally(tally.voter(), tally.voter().layer(), tally.yes(), tally.no())));
  }

  /** After the ordering has dealt with a witness of a decided frame, {@code then} is done to it. */
  static Swap onLateWitness(BiConsumer<Store, Entry> then) {
    return Slot.ORDERING.with(
        (protocol, setup) ->
            (store, self) -> {
              Ordering.Run run = protocol.ordering().start(store, self);
              return entry -> {
                boolean late =
                    entry.isWitness()
                        && store.famous().containsKey(entry.layer())
                        && !store.witnesses().containsKey(entry.id());
                List<List<Entry>> anchors = run.add(entry);
                if (late) {
                  then.accept(store, entry);
                }
                return anchors;
              };
            });
  }

  static Swap deliversAsDecided() {
    return Slot.SCHEDULE.with(
        (voting, setup) -> {
          List<Integer> inOrderOfDecision = new ArrayList<>();
          return (decided, delivered) -> {
            decided.stream()
                .filter(frame -> !inOrderOfDecision.contains(frame))
                .forEach(inOrderOfDecision::add);
            return delivered < inOrderOfDecision.size() ? inOrderOfDecision.get(delivered) : 0;
          };
        });
  }

  private static Swap amended(Amendment amendment) {
    return Slot.LATER_VOTE.with(
        (voting, setup) -> tally -> amendment.of(tally, voting.laterVote().cast(tally), setup));
  }

  private static boolean isCoinRound(Tally tally, Setup setup) {
    return tally.distance() % setup.coinPeriod() == 0;
  }

  private static Vote vote(boolean yes) {
    return yes ? Vote.YES : Vote.NO;
  }

  /** Gives the vote that is cast in place of the right one. */
  private interface Amendment {
    Vote of(Tally tally, Vote right, Setup setup);
  }
}
