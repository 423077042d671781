package dev.lockstep.reference.internal.judging;

import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * Gives an event its round. Nobody looks for forks: an event follows one branch of each creator.
 *
 * @param overtakes whether what the other-parent follows replaces what the self-parent follows
 * @param inherits whether an event strongly sees what this parent does
 * @param seers enough events through which to see a witness strongly
 * @param mayAdvance whether an event may be in a round above its parents
 * @param witnesses enough strongly seen witnesses to do so
 */
public record Rounds(
    BiPredicate<Standing, Standing> overtakes,
    BiPredicate<Standing, Standing> inherits,
    Threshold seers,
    Predicate<Standing> mayAdvance,
    Threshold witnesses) {

  public static Rounds of(Committee committee) {
    boolean someoneIsAQuorum = committee.stakes().stream().anyMatch(s -> s >= committee.quorum());
    return new Rounds(
        (other, own) ->
            other.witness().equals(own.witness())
                ? other.depth() > own.depth()
                : other.round() > own.round(),
        (event, parent) -> parent.base() == event.base(),
        Threshold.quorum(committee),
        event ->
            someoneIsAQuorum
                || event.parents().stream().filter(p -> p.round() == event.base()).count() == 2,
        Threshold.quorum(committee));
  }

  /** An event from which rounds are counted. */
  static Standing root(BornEvent event, int round) {
    Standing root = new Standing(event, List.of());
    root.round = round;
    root.last.put(event.creator(), root);
    return root;
  }

  /** An event of which at least one parent has a round. */
  Standing derive(BornEvent born, List<Standing> parents) {
    Standing event = new Standing(born, parents);
    for (Standing parent : parents) {
      parent.last.forEach(
          (creator, other) ->
              event.last.merge(creator, other, (own, o) -> overtakes.test(o, own) ? o : own));
      if (inherits.test(event, parent)) {
        parent.strong.forEach(event.strong::putIfAbsent);
      }
    }
    // Until it has a round, the event follows its own line only as far as its self-parent.
    Standing self = event.selfParent();
    event.last.compute(born.creator(), (creator, any) -> self);
    for (Standing witness : event.seen()) {
      if (witness.round() == event.base() && seers.isMetBy(seersOf(event, witness))) {
        event.strong.putIfAbsent(witness.ref().creator(), witness);
      }
    }
    List<Standing> strong = List.copyOf(event.strong.values());
    if (mayAdvance.test(event) && witnesses.isMetBy(strong.stream().map(Standing::ref).toList())) {
      event.round = event.base() + 1;
      event.references = strong;
    } else {
      event.round = event.base();
      event.references = parents.get(parents.get(0).round() == event.round ? 0 : 1).references;
    }
    event.witness = self != null && self.round() == event.round ? self.witness() : event;
    event.last.put(born.creator(), event);
    return event;
  }

  private static List<Ref> seersOf(Standing event, Standing witness) {
    List<Ref> seers = new ArrayList<>(List.of(event.ref()));
    for (Standing followed : event.last.values()) {
      if (followed.sees(witness)) {
        seers.add(followed.ref());
      }
    }
    return seers;
  }
}
