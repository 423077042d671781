package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Part;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Feeds an orderer the vertices that enter its process's DAG in the spec, in that order. */
record OrdererPlayer(Orderer orderer, VertexTable vertices, Consumer<Batch> deliver)
    implements Player {

  @Override
  public void perform(List<Move> lines) {
    for (Move line : lines) {
      if (line.action() == Action.RESTART) {
        orderer.restart();
      } else if (line.action() == Action.ADD) {
        List<Batch> batches = orderer.add(vertices.get(line.id()));
        Objects.requireNonNull(batches, "add returned null, not a list").forEach(deliver);
      }
    }
  }

  @Override
  public Object show(Part part) {
    throw new IllegalArgumentException("an orderer does not show " + part);
  }

  @Override
  public void close() {
    orderer.close();
  }
}
