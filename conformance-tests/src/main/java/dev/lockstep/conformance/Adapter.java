package dev.lockstep.conformance;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.replay.SpecAdapter;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The three kinds of adapter, as the harness needs them. */
sealed interface Adapter {
  Set<Protocol> protocols();

  record OfSpec(Supplier<? extends SpecAdapter> adapters) implements Adapter {
    @Override
    public Set<Protocol> protocols() {
      return Set.of();
    }
  }

  sealed interface OfProtocol extends Adapter {
    Set<Part> shows();

    Network network(VertexTable vertices, Protocol protocol, Level level);

    Player start(Setup setup, VertexTable vertices, Network network, Consumer<Batch> deliver);

    /** The parts to be seen in a trace, or an error if the level would have nothing to check. */
    default Set<Part> observable(String trace, Protocol protocol, Level level) {
      if (!protocols().contains(protocol)) {
        throw new InputException(
            "%s: this is a trace of %s, but the adapter follows %s"
                .formatted(trace, protocol, new TreeSet<>(protocols())));
      }
      Set<Part> parts = protocol.parts();
      parts.retainAll(shows());
      if (parts.isEmpty()) {
        throw new InputException(
            "the adapter shows none of %s, so nothing would be checked"
                .formatted(protocol.parts()));
      } else if (level != Level.EXACT && !parts.contains(Part.DELIVERED)) {
        throw new InputException(
            "the level " + level + " checks what is delivered, which the adapter does not show");
      }
      return parts;
    }
  }

  record OfNodes(NodeFactory factory, Set<Protocol> protocols, Set<Part> shows)
      implements OfProtocol {
    OfNodes(NodeFactory factory) {
      this(
          factory,
          declared(factory, "protocols", factory::protocols),
          declared(factory, "shows", factory::shows));
    }

    @Override
    public Network network(VertexTable vertices, Protocol protocol, Level level) {
      return level == Level.SAFETY
          ? new VariantNetwork(vertices, protocol)
          : new SpecNetwork(vertices, protocol);
    }

    @Override
    public Player start(
        Setup setup, VertexTable vertices, Network network, Consumer<Batch> deliver) {
      Node node = Objects.requireNonNull(factory.create(setup, deliver), "create returned null");
      return new NodePlayer(node, network, new Acquaintance(network, setup));
    }
  }

  record OfOrderers(OrdererFactory factory, Set<Protocol> protocols) implements OfProtocol {
    OfOrderers(OrdererFactory factory) {
      this(factory, declared(factory, "protocols", factory::protocols));
    }

    @Override
    public Set<Part> shows() {
      return Set.of(Part.DELIVERED);
    }

    @Override
    public Network network(VertexTable vertices, Protocol protocol, Level level) {
      return new SpecNetwork(vertices, protocol);
    }

    @Override
    public Player start(
        Setup setup, VertexTable vertices, Network network, Consumer<Batch> deliver) {
      return new OrdererPlayer(
          Objects.requireNonNull(factory.create(setup), "create returned null"), vertices, deliver);
    }
  }

  private static <T> Set<T> declared(Object factory, String method, Supplier<Set<T>> declaration) {
    String name = factory.getClass().getName() + "." + method + "()";
    Set<T> declared;
    try {
      declared = Set.copyOf(declaration.get());
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(name + " failed: " + e, e);
    }
    if (declared.isEmpty()) {
      throw new InputException(name + " is empty, so nothing would be checked");
    }
    return declared;
  }
}
