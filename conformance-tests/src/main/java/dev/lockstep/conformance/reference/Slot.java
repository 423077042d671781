package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.Construction;
import dev.lockstep.reference.internal.construction.Intake;
import dev.lockstep.reference.internal.construction.NextRound;
import dev.lockstep.reference.internal.construction.RisingFrames;
import dev.lockstep.reference.internal.construction.StronglySeen;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.internal.construction.Validity;
import dev.lockstep.reference.internal.construction.WellFormedVertex;
import dev.lockstep.reference.internal.dag.Link;
import dev.lockstep.reference.internal.dag.Threshold;
import dev.lockstep.reference.internal.dag.ThroughQuorum;
import dev.lockstep.reference.internal.delivery.Delivery;
import dev.lockstep.reference.internal.delivery.Sequencer;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.ordering.MajorityVote;
import dev.lockstep.reference.internal.ordering.Ordering;
import dev.lockstep.reference.internal.ordering.VirtualVoting;
import dev.lockstep.reference.internal.protocol.ConsensusTime;
import dev.lockstep.reference.internal.replica.Composition;
import dev.lockstep.reference.internal.store.Recovery;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Vertex;
import java.lang.reflect.RecordComponent;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * A place in a protocol's tree of rule objects. The tree is made of records, so one component can
 * be replaced from outside, and the reference needs no hook for it.
 *
 * @param <O> the record that holds the rule
 * @param <R> the type of the rule
 */
record Slot<O, R>(Class<? super O> owner, String component) {
  static final Slot<Composition<?>, Ordering> ORDERING = new Slot<>(Composition.class, "ordering");
  static final Slot<Composition<?>, Sequencer> DELIVERY = new Slot<>(Composition.class, "delivery");
  static final Slot<Composition<?>, Recovery> RECOVERY = new Slot<>(Composition.class, "recovery");

  static final Slot<Construction<?>, Intake> INTAKE = new Slot<>(Construction.class, "intake");
  static final Slot<Structured, Validity<Vertex>> VERTEX_VALIDITY =
      new Slot<>(Structured.class, "validity");
  static final Slot<Structured, Structured.Proposer> PROPOSER =
      new Slot<>(Structured.class, "proposer");
  static final Slot<WellFormedVertex, Threshold> PARENT_QUORUM =
      new Slot<>(WellFormedVertex.class, "quorum");
  static final Slot<NextRound, Threshold> ROUND_QUORUM = new Slot<>(NextRound.class, "quorum");
  static final Slot<NextRound, NextRound.StrongParents> STRONG_PARENTS =
      new Slot<>(NextRound.class, "strong");
  static final Slot<NextRound, NextRound.WeakParents> WEAK_PARENTS =
      new Slot<>(NextRound.class, "weak");
  static final Slot<ThroughQuorum, Link> INNER_LINK = new Slot<>(ThroughQuorum.class, "link");
  static final Slot<ThroughQuorum, Threshold> INNER_QUORUM =
      new Slot<>(ThroughQuorum.class, "quorum");

  static final Slot<UnreliableUnstructured, Validity<Event>> EVENT_VALIDITY =
      new Slot<>(UnreliableUnstructured.class, "validity");
  static final Slot<UnreliableUnstructured, UnreliableUnstructured.Forks> FORKS =
      new Slot<>(UnreliableUnstructured.class, "forks");
  static final Slot<UnreliableUnstructured, UnreliableUnstructured.Frames> FRAMES =
      new Slot<>(UnreliableUnstructured.class, "frames");
  static final Slot<UnreliableUnstructured, UnreliableUnstructured.Witnesses> WITNESSES =
      new Slot<>(UnreliableUnstructured.class, "witnesses");
  static final Slot<RisingFrames, StronglySeen> FRAME_SIGHT =
      new Slot<>(RisingFrames.class, "seen");

  static final Slot<Gpc, Gpc.Leaders> LEADERS = new Slot<>(Gpc.class, "leaders");
  static final Slot<Gpc, Gpc.Voters> VOTERS = new Slot<>(Gpc.class, "voters");
  static final Slot<Gpc, Link> VOTE = new Slot<>(Gpc.class, "vote");
  static final Slot<Gpc, Threshold> COMMIT_THRESHOLD = new Slot<>(Gpc.class, "threshold");
  static final Slot<Gpc, Link> RELATION = new Slot<>(Gpc.class, "relation");
  static final Slot<Gpc, Gpc.Chain> CHAIN = new Slot<>(Gpc.class, "chain");

  static final Slot<VirtualVoting, VirtualVoting.References> REFERENCES =
      new Slot<>(VirtualVoting.class, "references");
  static final Slot<VirtualVoting, Link> FIRST_VOTE = new Slot<>(VirtualVoting.class, "firstVote");
  static final Slot<VirtualVoting, VirtualVoting.LaterVote> LATER_VOTE =
      new Slot<>(VirtualVoting.class, "laterVote");
  static final Slot<VirtualVoting, VirtualVoting.Closing> CLOSING =
      new Slot<>(VirtualVoting.class, "closing");
  static final Slot<VirtualVoting, VirtualVoting.Schedule> SCHEDULE =
      new Slot<>(VirtualVoting.class, "schedule");
  static final Slot<MajorityVote, Threshold> VOTE_QUORUM = new Slot<>(MajorityVote.class, "quorum");
  static final Slot<MajorityVote, IntPredicate> COIN = new Slot<>(MajorityVote.class, "coin");

  static final Slot<Delivery, Delivery.Anchors> ANCHORS = new Slot<>(Delivery.class, "anchors");
  static final Slot<Delivery, Delivery.Reach> REACH = new Slot<>(Delivery.class, "reach");
  static final Slot<Delivery, Link> KEEPS = new Slot<>(Delivery.class, "keeps");
  static final Slot<Delivery, Delivery.Order> ORDER = new Slot<>(Delivery.class, "order");
  static final Slot<ConsensusTime, ConsensusTime.Receipt> RECEIPT =
      new Slot<>(ConsensusTime.class, "receipt");
  static final Slot<ConsensusTime, ConsensusTime.Median> MEDIAN =
      new Slot<>(ConsensusTime.class, "median");

  /** Puts a fixed rule here. */
  Swap is(R rule) {
    return with((holder, setup) -> rule);
  }

  /** Puts a rule here that is made from the record as it was, and from the node's setup. */
  Swap with(BiFunction<O, Setup, R> rule) {
    return new Swap() {
      @Override
      @SuppressWarnings({"unchecked", "ReferenceEquality"})
      public <T> T apply(T rules, Setup setup) {
        try {
          Object swapped = rebuild(rules, holder -> rule.apply((O) holder, setup));
          if (swapped == rules) {
            throw new IllegalStateException(
                setup.description().name() + " has no rule " + component);
          }
          return (T) swapped;
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot swap the rule " + component, e);
        }
      }
    };
  }

  /** The same object if the slot is nowhere in it. */
  @SuppressWarnings("ReferenceEquality")
  private Object rebuild(Object tree, UnaryOperator<Object> ruleFor)
      throws ReflectiveOperationException {
    if (!(tree instanceof Record)) {
      return tree;
    }
    RecordComponent[] components = tree.getClass().getRecordComponents();
    Object[] values = new Object[components.length];
    Class<?>[] types = new Class<?>[components.length];
    boolean changed = false;
    for (int i = 0; i < components.length; i++) {
      Object old = components[i].getAccessor().invoke(tree);
      boolean here = owner.isInstance(tree) && components[i].getName().equals(component);
      values[i] = here ? ruleFor.apply(tree) : rebuild(old, ruleFor);
      types[i] = components[i].getType();
      changed |= values[i] != old;
    }
    return changed ? tree.getClass().getConstructor(types).newInstance(values) : tree;
  }
}
