package dev.lockstep.reference.internal.construction;

import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Ref;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A process builds on its newest event and on any event in its DAG, with its oldest waiting block.
 *
 * @param shape refuses an event that others would reject
 */
public record NextEvent(Validity<Event> shape) implements UnreliableUnstructured.Proposer {
  @Override
  public Optional<Event> next(Store store, Ref ref, int other) {
    Entry selfParent = store.dag().newestBy(ref.creator());
    Entry otherParent = store.dag().find(other);
    if (otherParent == null && other != 0) {
      return Optional.empty();
    }
    String block = Objects.requireNonNullElse(store.queue().peek(), "");
    Event event = new Event(ref, block, refOf(selfParent), refOf(otherParent));
    if (!shape.accepts(ref.creator(), event)) {
      return Optional.empty();
    }
    store.queue().poll();
    return Optional.of(event);
  }

  private static @Nullable Ref refOf(@Nullable Entry entry) {
    return entry == null ? null : entry.ref();
  }
}
