package dev.lockstep.conformance;

import static dev.lockstep.conformance.Fixtures.REFERENCE;
import static dev.lockstep.conformance.Fixtures.around;
import static dev.lockstep.conformance.Fixtures.bullshark;
import static dev.lockstep.conformance.Fixtures.failure;
import static dev.lockstep.conformance.Fixtures.nodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.conformance.internal.script.VertexTable;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Vertex;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HarnessTest {
  @Test
  void stepsAreTheExternalOnes() {
    Trace trace = bullshark();
    long external = trace.steps().stream().filter(step -> !trace.header().isInternal(step)).count();
    Result result = Harness.ofNodes(REFERENCE).replay(trace);
    assertThat(result.passed()).isTrue();
    assertThat(result.steps())
        .isEqualTo(external)
        .isEqualTo(result.length())
        .isLessThan(trace.steps().size());
    assertThat(result.unobserved()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = "DELIVERED", mode = EnumSource.Mode.EXCLUDE)
  void everyPartIsComparedUnlessItIsNotShown(Part part) {
    Protocol protocol = Protocol.ALEPH.parts().contains(part) ? Protocol.ALEPH : Protocol.BULLSHARK;
    TraceSource trace = Fixtures.traces(protocol).get(0);
    Object stuck =
        switch (part) {
          case QUEUE -> List.of();
          case ROUND -> 0;
          case DAG, BUFFER, COMMITTED -> Set.of();
          default -> Map.of();
        };
    NodeFactory wrong = around(part.toString(), (setup, original) -> stuck);
    assertThat(Harness.ofNodes(wrong).replay(trace).failure().orElseThrow().part())
        .isEqualTo(part.toString());

    Result hidden =
        Harness.ofNodes(nodes(EnumSet.complementOf(EnumSet.of(part)), wrong::create)).replay(trace);
    assertThat(hidden.passed()).isTrue();
    assertThat(hidden.unobserved()).containsExactly(part.toString());
  }

  @Test
  void showingNothingIsAnError() {
    assertThatThrownBy(() -> Harness.ofNodes(nodes(Set.of(), REFERENCE::create)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing would be checked");
    Harness foreign = Harness.ofNodes(nodes(Set.of(Part.FAME), REFERENCE::create));
    assertThatThrownBy(() -> foreign.replay(bullshark()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing would be checked");
  }

  @Test
  void failureHoldsTheDifferenceTheReasonAndTheNodesView() {
    Result result =
        Harness.ofNodes(nodes((setup, deliver) -> REFERENCE.create(setup, batch -> {})))
            .replay(bullshark());
    Failure failure = result.failure().orElseThrow();
    assertThat(failure.kind()).isEqualTo(Failure.Kind.DIVERGED);
    assertThat(failure.step()).isEqualTo(result.steps()).isLessThan(result.length());
    assertThat(failure.call()).isEqualTo("Advance(p = " + failure.process() + ")");
    assertThat(failure.expected()).matches("\\[\\d@\\d+(, \\d@\\d+)*]");
    assertThat(failure.actual()).isEqualTo("[]");
    assertThat(failure.reasons())
        .singleElement()
        .asString()
        .matches("wave \\d+ is decided: .* reach \\d@\\d+.*");
    assertThat(failure.before())
        .hasSize(3)
        .allMatch(call -> call.contains("(" + failure.process()));
    assertThat(failure.view().variables())
        .containsOnlyKeys("queue", "round", "dag", "buffer", "committed", "delivered");
    assertThat(failure.view().get("delivered").asList()).isEmpty();
    assertThat(failure.view().get("committed").asSet().size()).isPositive();
  }

  @Test
  void stateThatChangesWithoutCallIsNoticed() {
    AtomicInteger proposals = new AtomicInteger();
    NodeFactory sharing =
        nodes(
            (setup, deliver) -> {
              Node node = REFERENCE.create(setup, deliver);
              AtomicInteger seen = new AtomicInteger();
              Node counting =
                  around(
                      node,
                      setup,
                      "propose",
                      (s, call) -> {
                        seen.set(proposals.incrementAndGet());
                        return call.call();
                      });
              // Wrong at the first look after another node's proposal, and right again at the next.
              return around(
                  counting,
                  setup,
                  "round",
                  (s, call) ->
                      seen.getAndSet(proposals.get()) == proposals.get() ? call.call() : -1);
            });
    Failure failure = failure(Harness.ofNodes(sharing));
    assertThat(failure.cause()).isEqualTo("round differs while not called");
    assertThat(failure.call()).doesNotContain("p = " + failure.process());
  }

  @Test
  void batchFromNodeThatWasNotCalledIsNoticed() {
    AtomicReference<Consumer<Batch>> last = new AtomicReference<>();
    NodeFactory sharing =
        nodes(
            (setup, deliver) -> {
              if (setup.process() == 1 || setup.process() == 2) {
                last.set(deliver);
              }
              return REFERENCE.create(setup, batch -> last.get().accept(batch));
            });
    assertThat(
            Fixtures.failures(Harness.ofNodes(sharing).expecting(Level.SAFETY), Protocol.BULLSHARK))
        .anyMatch(
            failure ->
                failure.cause().equals("delivered while not called") && failure.process() == 2);
  }

  @Test
  void refusedStepMustBeRefusedAndChangeNothing() {
    Vertex any = new Vertex(99, 1, 1, "", List.of(), List.of());
    NodeFactory eager =
        around(
            "advance",
            (setup, call) ->
                Optional.of(((Optional<?>) call.call()).map(Vertex.class::cast).orElse(any)));
    assertThat(Fixtures.causes(eager, Level.EXACT, Protocol.BULLSHARK))
        .containsExactly("vertex not refused");
    assertThat(
            Fixtures.causes(
                Fixtures.mutant("bullshark-refusal-drops-block"), Level.EXACT, Protocol.BULLSHARK))
        .containsExactly("queue differs after a refusal");
  }

  @Test
  void parentsMayComeInAnyOrderExceptInHashgraph() {
    Fixtures.Around reversed =
        (setup, call) -> ((Optional<?>) call.call()).map(made -> reverseParents((Vertex) made));
    assertThat(Fixtures.causes(around("advance", reversed), Level.EXACT, Protocol.BULLSHARK))
        .isEmpty();
    assertThat(Fixtures.causes(around("createEvent", reversed), Level.EXACT, Protocol.HASHGRAPH))
        .containsExactly("vertex has other parents");
  }

  @Test
  void everyNodeIsClosedOnceEvenAfterFailure() {
    List<Integer> closed = new ArrayList<>();
    NodeFactory failing =
        nodes(
            (setup, deliver) ->
                around(
                    REFERENCE.create(setup, batch -> {}),
                    setup,
                    "close",
                    (s, call) -> closed.add(s.process())));
    assertThat(Harness.ofNodes(failing).replay(bullshark()).passed()).isFalse();
    assertThat(closed)
        .hasSize(bullshark().header().constants().get("N").asInt())
        .doesNotHaveDuplicates();
  }

  @Test
  void longValuesAreShownFromWhereTheyPart() {
    NodeFactory forgetful =
        around(
            "dag",
            (setup, call) ->
                ((Set<?>) call.call())
                    .stream()
                        .filter(id -> (Integer) id % 100_000 < 100)
                        .collect(Collectors.toSet()));
    Result result = Harness.ofNodes(forgetful).replay(Fixtures.traces(Protocol.DAG_RIDER).get(0));
    assertThat(result.failure().orElseThrow().expected()).startsWith("{1@0, 2@0");
    assertThat(result.message())
        .containsPattern("spec:  \\{\\.\\.\\., .*@10}")
        .containsPattern("only in the spec: \\d@10 \\(id \\d+\\)");
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void everyAncestorIsToldOnceAndParentsFirstBeforeVertexArrives(Protocol protocol) {
    AtomicInteger introduced = new AtomicInteger();
    NodeFactory hashing =
        nodes(
            (setup, deliver) -> {
              Node node = REFERENCE.create(setup, deliver);
              Set<Integer> hashed = new HashSet<>(node.dag());
              return Fixtures.intercept(
                  node,
                  (method, arguments, original) -> {
                    if (arguments != null
                        && arguments[arguments.length - 1] instanceof Vertex vertex) {
                      assertThat(VertexTable.allParents(vertex, ref -> hashed.contains(ref.id())))
                          .isTrue();
                      assertThat(hashed.add(vertex.id()) || method.equals("receive")).isTrue();
                      introduced.addAndGet(method.equals("introduce") ? 1 : 0);
                    }
                    Object result = original.call();
                    if (result instanceof Optional<?> made) {
                      made.ifPresent(vertex -> hashed.add(((Vertex) vertex).id()));
                    }
                    return result;
                  });
            });
    assertThat(Fixtures.failures(Harness.ofNodes(hashing), protocol)).isEmpty();
    assertThat(introduced).hasPositiveValue();
  }

  private static Vertex reverseParents(Vertex vertex) {
    List<Vertex.Ref> parents = new ArrayList<>(vertex.parents());
    Collections.reverse(parents);
    return new Vertex(
        vertex.id(),
        vertex.creator(),
        vertex.round(),
        vertex.block(),
        parents,
        vertex.weakParents());
  }
}
