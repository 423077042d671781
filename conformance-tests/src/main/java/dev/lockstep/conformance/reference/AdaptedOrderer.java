package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Vertex;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.replica.Committer;
import dev.lockstep.reference.internal.replica.Composition;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The half of a reference node that comes after its buffer, behind the SPI. */
final class AdaptedOrderer implements Orderer {
  private final Composition<?> protocol;
  private final int self;
  private final Function<Vertex, Message> translate;
  private final Store store;
  private Committer committer;
  private int reported;

  AdaptedOrderer(Composition<?> protocol, int self, Function<Vertex, Message> translate) {
    this.protocol = protocol;
    this.self = self;
    this.translate = translate;
    this.store = Committer.newStore(protocol.construction());
    this.committer = new Committer(protocol, store, self);
  }

  @Override
  public List<Batch> add(Vertex vertex) {
    Message message = translate.apply(vertex);
    List<Entry> parents = new ArrayList<>();
    for (Ref parent : message.parents()) {
      Entry entry = store.dag().find(parent.id());
      if (entry == null) {
        throw new IllegalArgumentException(
            "vertex " + vertex.id() + " came before its parent " + parent.id());
      }
      parents.add(entry);
    }
    committer.add(message, parents);
    List<Batch> batches = new ArrayList<>();
    while (reported < store.delivered().size()) {
      batches.add(Wire.batch(store.delivered().get(reported++)));
    }
    return batches;
  }

  @Override
  public void restart() {
    List<Entry> unordered = protocol.recovery().read(store).unordered();
    committer = new Committer(protocol, store, self);
    unordered.forEach(committer::order);
  }
}
