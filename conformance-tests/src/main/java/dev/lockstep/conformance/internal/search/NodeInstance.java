package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Deliveries;
import dev.lockstep.conformance.internal.play.Network;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A whole node, which is sent the vertices of others and asked for its own. */
final class NodeInstance implements Instance {
  private final Trial trial;
  private final Dag dag;
  private final Output output;
  private final boolean judged;
  private final Deliveries deliveries = new Deliveries(1);
  private final BitSet given = new BitSet();
  private final BitSet known = new BitSet();
  private final Node node;
  private int taken;
  private int latest = -1;

  /** Nothing that a Byzantine copy delivers is judged. */
  NodeInstance(Trial trial, Output output, NodeFactory factory, boolean judged) {
    this.trial = trial;
    this.dag = trial.dag();
    this.output = output;
    this.judged = judged;
    Setup setup = dag.setting().setup(output.process());
    this.node =
        trial.get(
            output,
            () ->
                Objects.requireNonNull(
                    factory.create(setup, batch -> deliveries.report(1, batch)),
                    "create returned null"));
  }

  /** A node that makes another vertex than the DAG's has left the DAG, so its order ends. */
  @Override
  public boolean call(int id) {
    int place = dag.place(id);
    if (id == Order.RESTART) {
      output.calls().add(id);
      trial.run(output, node::restart);
      settle();
    } else if (dag.get(place).sender() != output.process() || given.get(place)) {
      receive(place);
    } else {
      Draft own = dag.get(place);
      propose(own);
      if (ask(own).filter(made -> isSame(made, own.vertex())).isEmpty()) {
        return false;
      }
      made(place);
    }
    return true;
  }

  private boolean isSame(Vertex made, Vertex wanted) {
    boolean ordered = dag.form().construction().layout().ordersParents();
    return made.ref().equals(wanted.ref())
        && made.block().equals(wanted.block())
        && made.fields().equals(wanted.fields())
        && (ordered
            ? made.parents().equals(wanted.parents())
            : Set.copyOf(made.parents()).equals(Set.copyOf(wanted.parents())))
        && Set.copyOf(made.weakParents()).equals(Set.copyOf(wanted.weakParents()));
  }

  /** Sends what it lacks of these, parents first, and says whether there was any. */
  boolean catchUp(BitSet places) {
    places.andNot(given);
    for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
      receive(place);
    }
    return !places.isEmpty();
  }

  private void receive(int place) {
    Draft draft = dag.get(place);
    BitSet past = dag.past(place);
    output.calls().add(draft.id());
    trial.run(
        output,
        () -> {
          for (int p = known.nextClearBit(0); p < place; p = known.nextClearBit(p + 1)) {
            if (past.get(p)) {
              node.introduce(dag.get(p).vertex());
            }
          }
          node.receive(draft.sender(), draft.vertex());
        });
    known.or(past);
    given.set(place);
    settle();
  }

  void propose(Draft draft) {
    if (!draft.vertex().block().isEmpty()) {
      trial.run(output, () -> node.propose(draft.vertex().block()));
    }
  }

  /** What it delivers with its vertex is judged only once that is {@link #made}. */
  Optional<Vertex> ask(Draft draft) {
    trial.asking(draft);
    Optional<Vertex> answer =
        trial.get(
            output, () -> Objects.requireNonNull(make(draft), "it returned null, not an Optional"));
    answer.ifPresent(vertex -> Network.requireOwn(vertex, draft.id(), output.process()));
    trial.asking(null);
    return answer;
  }

  private Optional<Vertex> make(Draft draft) {
    if (dag.form().hasEvents()) {
      int other = latest < 0 ? -1 : Rules.wished(dag, draft, false);
      int time = latest < 0 ? draft.round() : Math.max(draft.round(), dag.get(latest).round() + 1);
      return node.createEvent(draft.id(), other < 0 ? 0 : dag.get(other).id(), time);
    }
    Integer time = draft.vertex().fields().get(Form.TIME);
    return time == null ? node.advance(draft.id()) : node.advance(draft.id(), time);
  }

  void made(int place) {
    output.calls().add(dag.get(place).id());
    given.set(place);
    known.set(place);
    latest = place;
    settle();
  }

  boolean hasMadeAny() {
    return latest >= 0;
  }

  private void settle() {
    deliveries.collect(1);
    List<Batch> batches = deliveries.of(1);
    if (judged && batches.size() > taken) {
      trial.outputs().take(output, batches.subList(taken, batches.size()));
      taken = batches.size();
    }
  }

  @Override
  public void close() {
    node.close();
  }
}
