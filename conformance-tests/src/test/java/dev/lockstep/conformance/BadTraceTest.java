package dev.lockstep.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Protocol;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A trace that its protocol cannot have made is bad input, whatever the node does. */
class BadTraceTest {
  private static final Trace GOOD = Fixtures.bullshark();
  private static final Harness REFERENCE = Harness.ofNodes(Fixtures.REFERENCE);

  static Stream<Arguments> damage() {
    Header header = GOOD.header();
    return Stream.of(
        bad(
            "unknown action Teleport",
            edit("Receive", s -> new Step("Teleport", s.arguments(), s.changes()))),
        bad(
            "unknown action Create",
            edit("Advance", s -> new Step("Create", s.arguments(), s.changes()))),
        bad("has no argument p", edit("Receive", s -> new Step(s.action(), Map.of(), s.changes()))),
        bad("no such process", edit("Propose", s -> with(s, "p", Value.of(99)))),
        bad("32-bit integer", edit("Receive", s -> with(s, "id", Value.of("x")))),
        bad(
            "no earlier step makes vertex 424242",
            edit("Receive", s -> with(s, "id", Value.of(424_242)))),
        bad("just its block", edit("Propose", s -> with(s, "block", Value.of("another")))),
        bad(
            "another process",
            edit("Propose", s -> with(s, "p", Value.of(s.argument("p").asInt() % 4 + 1)))),
        bad(
            "just its vertex to the buffer",
            edit("Receive", s -> new Step(s.action(), s.arguments(), List.of()))),
        bad(
            "cannot change buffer",
            edit("Receive", s -> new Step("Redeliver", s.arguments(), s.changes()))),
        bad(
            "never sent the vertex",
            edit("Receive", s -> new Step("Redeliver", s.arguments(), List.of()))),
        bad("garbles", edit("Receive", s -> new Step("Reject", s.arguments(), List.of()))),
        bad("cannot be refused", edit("Receive", s -> Step.refusal(s.action(), s.arguments()))),
        bad(
            "is not Byzantine",
            edit("Advance", s -> new Step("Forge", s.arguments(), s.changes()))),
        bad("undelivered", edit("Deliver", s -> null)),
        bad("no wave or frame is decided", edit("Decide", s -> null)),
        bad("names no protocol", with(header.withProtocol(null))),
        bad("unknown protocol paxos", with(undescribed("paxos"))),
        bad("has no constant CommitThreshold", with(undescribed("cordial-miners"))),
        bad("lacks the constant N", with(header.withConstants(Map.of()))),
        bad("never settle", with(header.withInternalActions(List.of("Deliver")))),
        bad("not a whole trace", with(header.withPartial(true))),
        bad("the coin cannot be", initially("coin", TlaFunction.sequence(Value.of(99)))),
        bad("faulty does not have", initially("faulty", TlaSet.of(Value.of(1)))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("damage")
  void damageIsNamedWithItsPlace(String message, Trace trace) {
    assertThatThrownBy(() -> REFERENCE.replay(trace))
        .isInstanceOf(InputException.class)
        .hasMessageMatching("(?s)bad:\\d+: .*")
        .hasMessageContaining(message);
  }

  @Test
  void damageAfterTheNodesFailureStillCounts() {
    List<Step> steps = new ArrayList<>(GOOD.steps());
    steps.add(new Step("Teleport", Map.of(), List.of()));
    Harness wrong = Harness.ofNodes(Fixtures.around("round", (setup, call) -> 7));
    assertThat(wrong.replay(GOOD).steps()).isZero();
    assertThatThrownBy(() -> wrong.replay(new Trace("bad", GOOD.header(), steps)))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @EnumSource(Protocol.class)
  void changesMayBeWrittenAsWholeVariables(Protocol protocol) {
    Trace trace = Fixtures.traces(protocol).get(0).load();
    List<State> states = trace.states();
    List<Step> steps = new ArrayList<>();
    for (Step step : trace.steps()) {
      State after = states.get(steps.size() + 1);
      List<Change> whole =
          step.changes().stream()
              .map(Change::variable)
              .distinct()
              .map(v -> Change.put(v, after.get(v)))
              .toList();
      steps.add(
          new Step(
              step.action(),
              step.arguments(),
              whole,
              step.refused(),
              step.situations(),
              step.notes()));
    }
    assertThat(REFERENCE.replay(new Trace(trace.name(), trace.header(), steps)))
        .isEqualTo(REFERENCE.replay(trace));
  }

  private static Header undescribed(String protocol) {
    Header header = GOOD.header();
    return Header.of(header.spec(), header.initial())
        .withProtocol(protocol)
        .withConstants(header.constants())
        .withInternalActions(header.internalActions());
  }

  private static Arguments bad(String message, Trace trace) {
    return Arguments.of(message, trace);
  }

  /** Replaces the first step of an action that is not refused, or drops it for null. */
  private static Trace edit(String action, UnaryOperator<Step> edit) {
    List<Step> steps = new ArrayList<>(GOOD.steps());
    int at =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i).action().equals(action) && !steps.get(i).refused())
            .findFirst()
            .orElseThrow();
    steps.set(at, edit.apply(steps.get(at)));
    steps.removeIf(Objects::isNull);
    return new Trace("bad", GOOD.header(), steps);
  }

  private static Step with(Step step, String name, Value value) {
    Map<String, Value> arguments = new LinkedHashMap<>(step.arguments());
    arguments.put(name, value);
    return new Step(step.action(), arguments, step.changes());
  }

  private static Trace with(Header header) {
    return new Trace("bad", header, GOOD.steps());
  }

  private static Trace initially(String variable, Value value) {
    return with(
        GOOD.header()
            .withInitial(GOOD.header().initial().apply(List.of(Change.put(variable, value)))));
  }
}
