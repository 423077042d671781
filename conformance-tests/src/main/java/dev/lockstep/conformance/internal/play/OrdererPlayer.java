package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.conformance.internal.script.Sieve;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Part;
import dev.lockstep.node.Vertex;
import dev.lockstep.node.VertexRefusedException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Feeds an orderer the vertices that enter its process's DAG in the spec, in that order.
 *
 * @param sieve null at a level where the orderer must take every vertex
 * @param refused the ids that it has refused, or that build on those
 */
record OrdererPlayer(
    Orderer orderer,
    VertexTable vertices,
    @Nullable Sieve sieve,
    Set<Integer> refused,
    Consumer<Batch> deliver)
    implements Player {
  OrdererPlayer(
      Orderer orderer, VertexTable vertices, @Nullable Sieve sieve, Consumer<Batch> deliver) {
    this(orderer, vertices, sieve, new HashSet<>(), deliver);
  }

  @Override
  public void perform(List<Move> lines) {
    for (Move line : lines) {
      if (line.action() == Action.RESTART) {
        orderer.restart();
      } else if (line.action() == Action.ADD) {
        Vertex vertex = vertices.get(line.id());
        if (sieve == null) {
          add(vertex);
        } else {
          sieve.pass(vertex).ifPresent(this::offer);
        }
      }
    }
  }

  private void offer(Vertex vertex) {
    try {
      if (VertexTable.allParents(vertex, parent -> !refused.contains(parent.id()))) {
        add(vertex);
      } else {
        refused.add(vertex.id());
      }
    } catch (VertexRefusedException e) {
      refused.add(vertex.id());
    }
  }

  private void add(Vertex vertex) {
    Objects.requireNonNull(orderer.add(vertex), "add returned null, not a list").forEach(deliver);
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
