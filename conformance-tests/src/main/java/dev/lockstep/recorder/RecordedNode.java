package dev.lockstep.recorder;

import dev.lockstep.conformance.internal.script.Batches;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** Passes each call on, and logs it with what the node then shows. */
final class RecordedNode implements Node {
  private final int process;
  private final Journal journal;
  private final Consumer<Batch> deliver;
  private final Queue<Batch> fresh = new ConcurrentLinkedQueue<>();
  private final Set<Integer> had = new HashSet<>();
  private final Node node;

  RecordedNode(NodeFactory factory, Setup setup, Consumer<Batch> deliver, Journal journal) {
    this.process = setup.process();
    this.journal = journal;
    this.deliver = deliver;
    this.node = factory.create(setup, fresh::add);
  }

  @Override
  public synchronized void propose(String block) {
    node.propose(block);
    log(Call.of("Propose", process).with("block", block));
  }

  @Override
  public synchronized Optional<Vertex> advance(int id) {
    return logMaking(Call.of("Advance", process).with("id", id), node.advance(id));
  }

  @Override
  public synchronized Optional<Vertex> advance(int id, int time) {
    return logMaking(
        Call.of("Advance", process).with("id", id).with("time", time), node.advance(id, time));
  }

  @Override
  public synchronized Optional<Vertex> createEvent(int id, int otherParent, int time) {
    Call call =
        Call.of("Create", process).with("id", id).with("other", otherParent).with("time", time);
    return logMaking(call, node.createEvent(id, otherParent, time));
  }

  @Override
  public synchronized void receive(int sender, Vertex vertex) {
    node.receive(sender, vertex);
    // The action says what the network did, whatever the node made of it.
    String action =
        journal.isGarbled(vertex.id()) ? "Reject" : had.add(vertex.id()) ? "Receive" : "Redeliver";
    log(Call.of(action, process).with("id", vertex.id()));
  }

  @Override
  public synchronized void restart() {
    node.restart();
    log(Call.of("Restart", process));
  }

  @Override
  public synchronized void close() {
    node.close();
  }

  private Optional<Vertex> logMaking(Call call, Optional<Vertex> made) {
    made.ifPresent(vertex -> had.add(vertex.id()));
    log(made.map(call::making).orElseGet(call::refuse));
    return made;
  }

  private void log(Call call) {
    List<Batch> batches = new ArrayList<>();
    for (Batch batch = fresh.poll(); batch != null; batch = fresh.poll()) {
      batches.add(batch);
    }
    Map<Part, Value> shown = new EnumMap<>(Part.class);
    for (Part part : journal.parts()) {
      shown.put(part, JavaValues.toValue(read(part, batches)));
    }
    journal.log(call, shown);
    batches.forEach(deliver);
  }

  private Object read(Part part, List<Batch> batches) {
    return switch (part) {
      case QUEUE -> node.queue();
      case ROUND -> node.round();
      case DAG -> node.dag();
      case BUFFER -> node.buffer();
      case COMMITTED -> node.committed();
      case WITNESSES -> node.witnesses();
      case FAME -> node.fame();
      case FAMOUS -> node.famous();
      case DELIVERED -> Batches.write(batches);
    };
  }

  @Override
  public synchronized List<String> queue() {
    return node.queue();
  }

  @Override
  public synchronized int round() {
    return node.round();
  }

  @Override
  public synchronized Set<Integer> dag() {
    return node.dag();
  }

  @Override
  public synchronized Set<Integer> buffer() {
    return node.buffer();
  }

  @Override
  public synchronized Set<Integer> committed() {
    return node.committed();
  }

  @Override
  public synchronized Map<Integer, Integer> witnesses() {
    return node.witnesses();
  }

  @Override
  public synchronized Map<Integer, Boolean> fame() {
    return node.fame();
  }

  @Override
  public synchronized Map<Integer, Set<Integer>> famous() {
    return node.famous();
  }
}
