package dev.lockstep.conformance.reference;

import dev.lockstep.reference.internal.construction.Construction;
import dev.lockstep.reference.internal.construction.Intake;
import dev.lockstep.reference.internal.dag.Cut;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.store.Store;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.Vertex;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Mistakes in how messages enter a DAG. */
final class IntakeFaults {
  private IntakeFaults() {}

  static Swap ignoresWeakParents() {
    return Slot.INTAKE.with(
        (construction, setup) ->
            new Like(construction) {
              @Override
              public List<Ref> awaited(Message message) {
                return ((Vertex) message).strong();
              }
            });
  }

  static Swap dropsEarlyMessages() {
    return Slot.INTAKE.with(
        (construction, setup) ->
            new Like(construction) {
              @Override
              public boolean isNew(Store store, Message message) {
                return super.isNew(store, message)
                    && message.parents().stream().allMatch(p -> store.dag().find(p.id()) != null);
              }
            });
  }

  static Swap stopsCascadeAfter(int limit) {
    return Slot.INTAKE.with(
        (construction, setup) ->
            new Like(construction) {
              private int added;

              @Override
              public boolean isNew(Store store, Message message) {
                added = 0;
                return super.isNew(store, message);
              }

              @Override
              public boolean isDue(Dag dag, int self, Message message) {
                if (message.ref().creator() == self) {
                  added = 0;
                }
                return super.isDue(dag, self, message) && added++ < limit;
              }
            });
  }

  /** Storing a message again clears its mark as sequenced, and so the marks of those above it. */
  static Swap resequencesRedelivered() {
    return Slot.INTAKE.with(
        (construction, setup) ->
            new Like(construction) {
              @Override
              public boolean isNew(Store store, Message message) {
                Entry known = store.dag().find(message.ref().id());
                if (known != null) {
                  List<Entry> sequenced = store.dag().between(Cut.EMPTY, store.sequenced());
                  store.setSequenced(
                      Cut.below(sequenced.stream().filter(e -> !e.observes(known)).toList()));
                }
                return super.isNew(store, message);
              }
            });
  }

  static Swap dropsSecondAtPosition() {
    return Slot.INTAKE.with(
        (construction, setup) ->
            new Like(construction) {
              @Override
              public boolean isNew(Store store, Message message) {
                return super.isNew(store, message) && lastAt(store.dag(), message.ref()) == null;
              }
            });
  }

  /** Parents are kept in a table by creator and round or time, where a fork overwrites them. */
  static Swap findsParentsByPosition() {
    return Slot.INTAKE.with(
        (construction, setup) ->
            new Like(construction) {
              @Override
              public @Nullable Entry resolve(Dag dag, Ref parent) {
                return super.resolve(dag, parent) == null ? null : lastAt(dag, parent);
              }
            });
  }

  private static @Nullable Entry lastAt(Dag dag, Ref position) {
    return dag.strandsOf(position.creator()).stream()
        .flatMap(strand -> strand.outside(Cut.EMPTY).stream())
        .filter(entry -> entry.ref().stamp() == position.stamp())
        .max(Comparator.comparingInt(Entry::arrival))
        .orElse(null);
  }

  /** The construction's own intake, in all that a subclass leaves alone. */
  private static class Like implements Intake {
    private final Intake intake;

    Like(Construction<?> construction) {
      this.intake = construction.intake();
    }

    @Override
    public boolean isDue(Dag dag, int self, Message message) {
      return intake.isDue(dag, self, message);
    }

    @Override
    public boolean sortsReleased() {
      return intake.sortsReleased();
    }
  }
}
