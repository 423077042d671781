package dev.lockstep.conformance.internal.child;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import java.util.Set;
import java.util.function.Consumer;

/** The nodes in a child process. */
public record ChildNodes(Child child) implements NodeFactory {
  @Override
  public Set<String> protocolNames() {
    return child.hello().protocols();
  }

  @Override
  public boolean showsBatches() {
    return child.hello().batches();
  }

  @Override
  public Set<Part> shows() {
    return child.hello().shows();
  }

  @Override
  public Node create(Setup setup, Consumer<Batch> deliver) {
    return new ChildNode(child, setup, deliver);
  }

  @Override
  public Shape shape() {
    return child.hello().shape();
  }
}
