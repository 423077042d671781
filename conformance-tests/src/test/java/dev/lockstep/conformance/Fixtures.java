package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.conformance.reference.Mutants;
import dev.lockstep.conformance.reference.ReferenceNodes;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Reference nodes with something put between them and the harness. */
final class Fixtures {
  /** Stands in for one method of a node. */
  interface Around {
    Object call(Setup setup, Callable<Object> original) throws Exception;
  }

  interface Interceptor {
    Object call(String method, Object[] arguments, Callable<Object> original) throws Exception;
  }

  interface Creator {
    Node create(Setup setup, Consumer<Batch> deliver);
  }

  static final NodeFactory REFERENCE = new ReferenceNodes();

  private Fixtures() {}

  static List<TraceSource> traces(Protocol protocol) {
    return BundledTraces.of(Set.of(protocol));
  }

  static Trace bullshark() {
    return traces(Protocol.BULLSHARK).get(0).load();
  }

  static NodeFactory mutant(String name) {
    return Mutants.named(name).orElseThrow().factory();
  }

  static NodeFactory nodes(Set<Part> shows, Creator creator) {
    return new NodeFactory() {
      @Override
      public Set<Protocol> protocols() {
        return REFERENCE.protocols();
      }

      @Override
      public Set<Part> shows() {
        return shows;
      }

      @Override
      public Node create(Setup setup, Consumer<Batch> deliver) {
        return creator.create(setup, deliver);
      }
    };
  }

  static NodeFactory nodes(Creator creator) {
    return nodes(REFERENCE.shows(), creator);
  }

  static NodeFactory around(String method, Around around) {
    return nodes(
        (setup, deliver) -> around(REFERENCE.create(setup, deliver), setup, method, around));
  }

  static Node around(Node node, Setup setup, String name, Around around) {
    return intercept(
        node,
        (method, arguments, original) ->
            method.equals(name) ? around.call(setup, original) : original.call());
  }

  static Node intercept(Node node, Interceptor interceptor) {
    return (Node)
        Proxy.newProxyInstance(
            Fixtures.class.getClassLoader(),
            new Class<?>[] {Node.class},
            (proxy, method, arguments) -> {
              try {
                Callable<Object> original = () -> method.invoke(node, arguments);
                return interceptor.call(method.getName(), arguments, original);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  /** Nodes whose batches are rewritten on their way out. */
  static NodeFactory delivering(BiFunction<Setup, Batch, Batch> rewrite) {
    return nodes(
        (setup, deliver) ->
            REFERENCE.create(setup, batch -> deliver.accept(rewrite.apply(setup, batch))));
  }

  /** The failures on all bundled traces of a protocol. */
  static List<Failure> failures(Harness harness, Protocol protocol) {
    List<Result> results = traces(protocol).stream().map(harness::replay).toList();
    assertThat(results).isNotEmpty();
    return Result.requireDelivery(results).stream()
        .flatMap(result -> result.failure().stream())
        .toList();
  }

  static List<String> causes(NodeFactory nodes, Level level, Protocol protocol) {
    return failures(Harness.ofNodes(nodes).expecting(level), protocol).stream()
        .map(Failure::cause)
        .distinct()
        .toList();
  }

  static Failure failure(Harness harness) {
    return harness.replay(bullshark()).failure().orElseThrow();
  }
}
