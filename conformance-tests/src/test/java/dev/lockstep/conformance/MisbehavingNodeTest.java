package dev.lockstep.conformance;

import static dev.lockstep.conformance.Fixtures.REFERENCE;
import static dev.lockstep.conformance.Fixtures.around;
import static dev.lockstep.conformance.Fixtures.bullshark;
import static dev.lockstep.conformance.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.io.InputException;
import dev.lockstep.node.NodeFactory;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MisbehavingNodeTest {
  private static final Duration SHORT = Duration.ofMillis(700);

  @Test
  void exceptionFailsTheTraceAtItsStepAndStaysText() {
    RuntimeException thrown = new InputException("red \033[31m");
    Result result =
        Harness.ofNodes(
                around(
                    "receive",
                    (setup, call) -> {
                      throw thrown;
                    }))
            .replay(bullshark());
    Failure failure = result.failure().orElseThrow();
    assertThat(failure.kind()).isEqualTo(Failure.Kind.CRASHED);
    assertThat(failure.thrown()).isSameAs(thrown);
    assertThat(result.message())
        .contains(
            "crashed at step " + failure.step(),
            "(p = " + failure.process() + ", id = ",
            "red \\u001b[31m",
            "at " + getClass().getName())
        .doesNotContain("\033");
  }

  @Test
  void errorsFailTheTraceToo() {
    assertThat(failure(Harness.ofNodes(around("propose", (setup, call) -> recurse()))).cause())
        .isEqualTo("threw java.lang.StackOverflowError");
    assertThat(
            failure(
                    Harness.ofNodes(
                        around("propose", (setup, call) -> new long[Integer.MAX_VALUE])))
                .cause())
        .isEqualTo("threw java.lang.OutOfMemoryError");
  }

  @Test
  void nullFailsTheTrace() {
    assertThat(failure(Harness.ofNodes(Fixtures.nodes((setup, deliver) -> null))).problem())
        .contains("create returned null");
    assertThat(failure(Harness.ofNodes(around("advance", (setup, call) -> null))).problem())
        .contains("not an Optional");
    assertThat(failure(Harness.ofNodes(around("dag", (setup, call) -> null))).actual())
        .isEqualTo("null");
  }

  @Test
  void failureToCloseFailsTheTrace() {
    assertThat(
            failure(
                    Harness.ofNodes(
                        around(
                            "close",
                            (setup, call) -> {
                              throw new IllegalStateException();
                            })))
                .cause())
        .startsWith("threw java.lang.IllegalStateException");
  }

  @Test
  void hangFailsTheTraceAndTheNextTraceStillRuns() throws InterruptedException {
    AtomicBoolean first = new AtomicBoolean(true);
    CountDownLatch interrupted = new CountDownLatch(1);
    Fixtures.Around hangsOnce =
        (setup, call) -> {
          try {
            Thread.sleep(first.getAndSet(false) ? Long.MAX_VALUE : 0);
          } catch (InterruptedException e) {
            interrupted.countDown();
          }
          return call.call();
        };
    Harness harness = Harness.ofNodes(around("advance", hangsOnce));
    Result hung = harness.withStepTimeout(SHORT).replay(bullshark());
    Result next = harness.replay(bullshark());
    assertThat(hung.message())
        .contains(" hung at step ", "Advance(p = ", "no answer within 700 ms", "Thread.sleep");
    assertThat(next.passed()).isTrue();
    assertThat(hung.length()).isEqualTo(next.length());
    assertThat(interrupted.await(10, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void limitIsOnEachStepAndNotOnTheTrace() {
    AtomicInteger naps = new AtomicInteger(12);
    Fixtures.Around slow =
        (setup, call) -> {
          Thread.sleep(naps.getAndDecrement() > 0 ? 100 : 0);
          return call.call();
        };
    assertThat(
            Harness.ofNodes(around("receive", slow))
                .withStepTimeout(Duration.ofSeconds(1))
                .replay(bullshark())
                .passed())
        .isTrue();
  }

  @Test
  void endlessDeliveryIsCutShort() {
    NodeFactory flooding =
        Fixtures.nodes(
            (setup, deliver) ->
                REFERENCE.create(setup, batch -> Stream.generate(() -> batch).forEach(deliver)));
    assertThat(failure(Harness.ofNodes(flooding)).cause()).isEqualTo("flooded");
  }

  @Test
  void hugeStateGivesShortMessage() {
    Set<Integer> huge = IntStream.range(0, 100_000).boxed().collect(Collectors.toSet());
    Result result = Harness.ofNodes(around("buffer", (setup, call) -> huge)).replay(bullshark());
    assertThat(result.message()).contains("buffer", "and more").hasSizeLessThan(1000);
  }

  private static int recurse() {
    return Thread.currentThread().isAlive() ? recurse() + 1 : 0;
  }
}
