package dev.lockstep.conformance.internal.child;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import dev.lockstep.node.Vertex;
import dev.lockstep.node.VertexRefusedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The orderers in a child process. On the wire, an orderer is a node with one other request. */
public record ChildOrderers(Child child) implements OrdererFactory {
  @Override
  public Set<String> protocolNames() {
    return child.hello().protocols();
  }

  @Override
  public boolean showsBatches() {
    return child.hello().batches();
  }

  @Override
  public Orderer create(Setup setup) {
    List<Batch> delivered = new ArrayList<>();
    ChildNode node = new ChildNode(child, setup, delivered::add);
    Runnable requireSilence =
        () -> {
          if (!delivered.isEmpty()) {
            throw new ChildFault("bad reply", "an orderer may deliver only in reply to add");
          }
        };
    requireSilence.run();
    return new Orderer() {
      @Override
      public List<Batch> add(Vertex vertex) {
        node.call("add", json -> NodeJson.write(vertex, json));
        if (node.hasRefused()) {
          if (!delivered.isEmpty()) {
            throw new ChildFault(
                "bad reply", "an orderer that refuses a vertex must deliver nothing");
          }
          throw new VertexRefusedException("it replied \"refused\":true");
        }
        List<Batch> batches = List.copyOf(delivered);
        delivered.clear();
        return batches;
      }

      @Override
      public void restart() {
        node.restart();
        requireSilence.run();
      }

      @Override
      public void close() {
        node.close();
      }
    };
  }

  @Override
  public Shape shape() {
    return child.hello().shape();
  }
}
