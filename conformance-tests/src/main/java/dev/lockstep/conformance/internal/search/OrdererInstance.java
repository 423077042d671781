package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.VertexRefusedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** An orderer. What it refuses drops out of its order, with all that builds on it. */
final class OrdererInstance implements Instance {
  private final Trial trial;
  private final Output output;
  private final BitSet refused = new BitSet();
  private final List<Batch> fresh = new ArrayList<>();
  private final Orderer orderer;

  OrdererInstance(Trial trial, Output output, OrdererFactory factory) {
    this.trial = trial;
    this.output = output;
    Setup setup = trial.dag().setting().setup(output.process());
    this.orderer =
        trial.get(
            output, () -> Objects.requireNonNull(factory.create(setup), "create returned null"));
  }

  @Override
  public boolean call(int id) {
    if (id == Order.RESTART) {
      output.calls().add(id);
      trial.run(output, orderer::restart);
      return true;
    }
    int place = trial.dag().place(id);
    if (refused.intersects(trial.dag().past(place))) {
      trial.dropOut();
      return true;
    }
    output.calls().add(id);
    fresh.clear();
    trial.run(output, () -> add(place));
    trial.outputs().take(output, fresh);
    return true;
  }

  private void add(int place) {
    try {
      fresh.addAll(
          List.copyOf(
              Objects.requireNonNull(
                  orderer.add(trial.dag().get(place).vertex()), "add returned null, not a list")));
    } catch (VertexRefusedException e) {
      refused.set(place);
      trial.dropOut();
    }
  }

  boolean hasRefused() {
    return !refused.isEmpty();
  }

  @Override
  public void close() {
    orderer.close();
  }
}
