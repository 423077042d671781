package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Move;
import dev.lockstep.node.Node;
import dev.lockstep.node.Part;
import dev.lockstep.node.Vertex;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes each step one call on a node, and hands the vertices it makes to the network. */
public record NodePlayer(Node node, Network network, KnownVertices known) implements Player {
  @Override
  public void perform(List<Move> lines) {
    Move move = lines.get(0);
    switch (move.action()) {
      case PROPOSE -> node.propose(move.block());
      case RESTART -> node.restart();
      case ADVANCE, CREATE -> {
        if (network.asksFor(move)) {
          Optional<Vertex> made =
              Objects.requireNonNull(make(move), "it returned null, not an Optional");
          network.made(move, made);
          made.ifPresent(known::made);
        }
      }
      default -> {
        Vertex vertex = network.carried(move.id());
        if (vertex != null) {
          known.prepare(vertex, node);
          node.receive(network.sender(move.id()), vertex);
        }
      }
    }
  }

  private Optional<Vertex> make(Move move) {
    if (move.action() == Action.CREATE) {
      return node.createEvent(move.id(), move.other(), move.time());
    }
    return move.isTimed() ? node.advance(move.id(), move.time()) : node.advance(move.id());
  }

  @Override
  public @Nullable Object show(Part part) {
    return switch (part) {
      case QUEUE -> node.queue();
      case ROUND -> node.round();
      case DAG -> node.dag();
      case BUFFER -> node.buffer();
      case COMMITTED -> node.committed();
      case WITNESSES -> node.witnesses();
      case FAME -> node.fame();
      case FAMOUS -> node.famous();
      case DELIVERED -> throw new IllegalArgumentException("a node reports its batches itself");
    };
  }

  @Override
  public void close() {
    node.close();
  }
}
