package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Ref;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Gossip: events with two parents and no rounds. A Byzantine process may fork its own line. Frames
 * and witnesses give the graph its layers.
 *
 * @param proposer makes this node's events
 * @param validity judges every event, this node's too
 * @param intake lets them into the DAG
 * @param forks finds the forks in an event's history
 * @param frames gives an event its frame
 * @param witnesses says whether it is a witness
 */
public record UnreliableUnstructured(
    Proposer proposer,
    Validity<Event> validity,
    Intake intake,
    Forks forks,
    Frames frames,
    Witnesses witnesses)
    implements Construction<Event> {

  /** Has the event as an ancestor, and no fork by its creator. */
  public static final Link SEES =
      (dag, from, to) -> from.observes(to) && !from.forkers().contains(to.creator());

  public static UnreliableUnstructured of(Committee committee) {
    return new UnreliableUnstructured(
        new NextEvent(new WellFormedEvent()),
        new WellFormedEvent(),
        Intake.AFTER_PARENTS,
        new ForksInHistory(committee),
        new RisingFrames(StronglySeen.of(committee), Threshold.quorum(committee)),
        (event, frame) -> event.parents().isEmpty() || frame > selfParent(event).layer());
  }

  /** Of an event that is not a first one. */
  public static Entry selfParent(Entry event) {
    return event.parents().get(0);
  }

  @Override
  public List<Event> genesis() {
    return List.of();
  }

  @Override
  public void place(Dag dag, Entry event) {
    event.setForkers(forks.forkers(dag, event));
    int frame = frames.frameOf(dag, event);
    dag.place(event, frame, witnesses.isWitness(event, frame));
  }

  /** The rule that makes a process's next event and takes its block off the queue, or refuses. */
  @FunctionalInterface
  public interface Proposer {
    Optional<Event> next(Store store, Ref ref, int other);
  }

  /** The rule that names the creators of which a new event's history holds a fork. */
  @FunctionalInterface
  public interface Forks {
    Set<Integer> forkers(Dag dag, Entry event);
  }

  /** The rule that gives a new event its frame. */
  @FunctionalInterface
  public interface Frames {
    int frameOf(Dag dag, Entry event);
  }

  /** The rule that says whether a new event of the given frame is a witness. */
  @FunctionalInterface
  public interface Witnesses {
    boolean isWitness(Entry event, int frame);
  }
}
