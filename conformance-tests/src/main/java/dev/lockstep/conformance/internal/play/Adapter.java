package dev.lockstep.conformance.internal.play;

import dev.lockstep.conformance.internal.judge.Strictness;
import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Sieve;
import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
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

  static void requireFollowed(String trace, String protocol, Set<String> followed) {
    if (!followed.contains(protocol)) {
      throw new InputException(
          SafeText.line(
              "%s: this is a trace of %s, but the adapter follows %s"
                  .formatted(trace, protocol, new TreeSet<>(followed))));
    }
  }

  record OfSpec(Supplier<? extends SpecAdapter> adapters) implements Adapter {
    @Override
    public Set<String> protocols() {
      return Set.of();
    }
  }

  sealed interface OfProtocol extends Adapter {
    Set<Part> shows();

    boolean showsBatches();

    Shape shape();

    Network network(VertexTable vertices, Strictness level);

    Player start(
        Setup setup,
        VertexTable vertices,
        Network network,
        Strictness level,
        Consumer<Batch> deliver);

    /** The parts to be seen in a trace, or an error if the level would have nothing to check. */
    default Set<Part> observable(String trace, Blocks blocks, Strictness level) {
      requireFollowed(trace, blocks.protocol(), protocols());
      Set<Part> parts = blocks.parts();
      parts.retainAll(shows());
      if (parts.isEmpty()) {
        throw new InputException(
            "the adapter shows none of %s, so nothing would be checked".formatted(blocks.parts()));
      }
      requireDeliveries(level);
      return parts;
    }

    default void requireDeliveries(Strictness level) {
      if (level != Strictness.EXACT && !shows().contains(Part.DELIVERED)) {
        throw new InputException(
            "the level "
                + level.name().toLowerCase(Locale.ROOT)
                + " checks what is delivered, which the adapter does not show");
      }
    }
  }

  record OfNodes(
      NodeFactory factory,
      Set<String> protocols,
      Set<Part> shows,
      boolean showsBatches,
      Shape shape)
      implements OfProtocol {
    public OfNodes(NodeFactory factory) {
      this(
          factory,
          declared(factory, "protocols", factory::protocolNames),
          declared(factory, "shows", factory::shows),
          factory.showsBatches(),
          answer(factory, "shape", factory::shape));
    }

    @Override
    public Network network(VertexTable vertices, Strictness level) {
      return level == Strictness.SAFETY ? new VariantNetwork(vertices) : new SpecNetwork(vertices);
    }

    @Override
    public Player start(
        Setup setup,
        VertexTable vertices,
        Network network,
        Strictness level,
        Consumer<Batch> deliver) {
      Node node = Objects.requireNonNull(factory.create(setup, deliver), "create returned null");
      return new NodePlayer(node, network, new KnownVertices(network, vertices));
    }
  }

  record OfOrderers(
      OrdererFactory factory, Set<String> protocols, boolean showsBatches, Shape shape)
      implements OfProtocol {
    public OfOrderers(OrdererFactory factory) {
      this(
          factory,
          declared(factory, "protocols", factory::protocolNames),
          factory.showsBatches(),
          answer(factory, "shape", factory::shape));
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
        Setup setup,
        VertexTable vertices,
        Network network,
        Strictness level,
        Consumer<Batch> deliver) {
      return new OrdererPlayer(
          Objects.requireNonNull(factory.create(setup), "create returned null"),
          vertices,
          level == Strictness.SAFETY ? new Sieve(vertices, shape) : null,
          deliver);
    }
  }

  private static <T> Set<T> declared(Object factory, String method, Supplier<Set<T>> declaration) {
    Set<T> declared = answer(factory, method, () -> Set.copyOf(declaration.get()));
    if (declared.isEmpty()) {
      throw new InputException(name(factory, method) + " is empty, so nothing would be checked");
    }
    return declared;
  }

  private static <T> T answer(Object factory, String method, Supplier<T> declaration) {
    try {
      return Objects.requireNonNull(declaration.get());
    } catch (RuntimeException | LinkageError e) {
      throw new InputException(name(factory, method) + " failed: " + e, e);
    }
  }

  private static String name(Object factory, String method) {
    return factory.getClass().getName() + "." + method + "()";
  }
}
