package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.judge.Strictness;
import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.replay.SpecAdapter;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The three kinds of adapter, as the harness needs them. */
public sealed interface Adapter {
  /** The names of the protocols that it follows. */
  Set<String> protocols();

  record OfSpec(Supplier<? extends SpecAdapter> adapters) implements Adapter {
    @Override
    public Set<String> protocols() {
      return Set.of();
    }
  }

  sealed interface OfProtocol extends Adapter {
    Set<Part> shows();

    boolean showsBatches();

    Network network(VertexTable vertices, Strictness level);

    Player start(Setup setup, VertexTable vertices, Network network, Consumer<Batch> deliver);

    /** The parts to be seen in a trace, or an error if the level would have nothing to check. */
    default Set<Part> observable(String trace, Blocks blocks, Strictness level) {
      if (!protocols().contains(blocks.protocol())) {
        throw new InputException(
            SafeText.line(
                "%s: this is a trace of %s, but the adapter follows %s"
                    .formatted(trace, blocks.protocol(), new TreeSet<>(protocols()))));
      }
      Set<Part> parts = blocks.parts();
      parts.retainAll(shows());
      if (parts.isEmpty()) {
        throw new InputException(
            "the adapter shows none of %s, so nothing would be checked".formatted(blocks.parts()));
      } else if (level != Strictness.EXACT && !parts.contains(Part.DELIVERED)) {
        throw new InputException(
            "the level "
                + level.name().toLowerCase(Locale.ROOT)
                + " checks what is delivered, which the adapter does not show");
      }
      return parts;
    }
  }

  record OfNodes(NodeFactory factory, Set<String> protocols, Set<Part> shows, boolean showsBatches)
      implements OfProtocol {
    public OfNodes(NodeFactory factory) {
      this(
          factory,
          declared(factory, "protocols", factory::protocolNames),
          declared(factory, "shows", factory::shows),
          factory.showsBatches());
    }

    @Override
    public Network network(VertexTable vertices, Strictness level) {
      return level == Strictness.SAFETY ? new VariantNetwork(vertices) : new SpecNetwork(vertices);
    }

    @Override
    public Player start(
        Setup setup, VertexTable vertices, Network network, Consumer<Batch> deliver) {
      Node node = Objects.requireNonNull(factory.create(setup, deliver), "create returned null");
      return new NodePlayer(node, network, new KnownVertices(network, vertices));
    }
  }

  record OfOrderers(OrdererFactory factory, Set<String> protocols, boolean showsBatches)
      implements OfProtocol {
    public OfOrderers(OrdererFactory factory) {
      this(factory, declared(factory, "protocols", factory::protocolNames), factory.showsBatches());
    }

    @Override
    public Set<Part> shows() {
      return Set.of(Part.DELIVERED);
    }

    @Override
    public Network network(VertexTable vertices, Strictness level) {
      return new SpecNetwork(vertices);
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
