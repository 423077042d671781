package dev.lockstep.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.trace.TraceSource;
import dev.lockstep.trace.TraceWriter;
import dev.lockstep.value.AnyValue;
import dev.lockstep.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 100)
class RoundTripTest {
  @Provide
  Arbitrary<List<State>> behaviours() {
    return Combinators.combine(AnyValue.value(), AnyValue.value())
        .as((x, y) -> new State(Map.of("x", x, "y", y)))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  @Provide
  Arbitrary<String> texts() {
    return AnyValue.text();
  }

  private static Trace trace(List<State> states, String text, long seed) {
    List<Step> steps = new ArrayList<>();
    for (int i = 1; i < states.size(); i++) {
      Map<String, Value> arguments = new LinkedHashMap<>(Map.of("z", states.get(i).get("x")));
      arguments.put("a", Value.of(text));
      List<Change> changes = states.get(i - 1).changesTo(states.get(i));
      steps.add(new Step(text, arguments, changes, changes.isEmpty(), List.of(text), arguments));
    }
    Header header =
        Header.of(text, states.get(0))
            .withSpecHash("hash")
            .withProtocol(text)
            .withSeed(seed)
            .withConstants(states.get(0).variables())
            .withInternalActions(List.of(text))
            .withLossy(seed < 0)
            .withMeta(text, text)
            .withMeta(TraceFiles.LOOP, "0");
    return new Trace("in", header, steps);
  }

  private static Trace through(BiConsumer<TraceSource, Path> writer, Trace trace, String suffix)
      throws IOException {
    Path file = Files.createTempFile("round-trip", suffix);
    try {
      writer.accept(trace, file);
      return Fixtures.read(Files.readAllBytes(file)).get(0);
    } finally {
      Files.delete(file);
    }
  }

  @Property(seed = "1")
  void jsonLinesAndItfLoseNothing(
      @ForAll("behaviours") List<State> states, @ForAll("texts") String text, @ForAll long seed)
      throws IOException {
    Trace trace = trace(states, text, seed);
    assertThat(trace.states()).isEqualTo(states);
    for (Trace copy :
        List.of(through(TraceWriter::write, trace, ".gz"), through(ItfWriter::write, trace, ""))) {
      assertThat(copy).isEqualTo(trace);
      assertThat(copy.steps().stream().map(Step::call).toList())
          .isEqualTo(trace.steps().stream().map(Step::call).toList());
    }
  }

  @Property(seed = "2", tries = 30)
  void aPartialLogKeepsItsObservationsInItf(@ForAll("behaviours") List<State> states)
      throws IOException {
    Trace full = trace(states, "Act", 1);
    Trace log =
        new Trace("in", full.header().withPartial(true).withInitial(State.EMPTY), full.steps());
    assertThat(through(ItfWriter::write, log, "")).isEqualTo(log);
  }

  @Property(seed = "3")
  void statesPrintedAsATlcLogReadBack(@ForAll("behaviours") List<State> states) {
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < states.size(); i++) {
      log.append("State " + (i + 1) + ": <Go(" + states.get(i).get("x") + ") line 1, col 1>\n");
      states.get(i).variables().forEach((name, v) -> log.append("/\\ " + name + " = " + v + "\n"));
      log.append('\n');
    }
    Trace trace = Fixtures.only(log + "Finished in 00s\n");
    assertThat(trace.states()).isEqualTo(states);
    for (int i = 1; i < states.size(); i++) {
      assertThat(trace.steps().get(i - 1).argument("#1")).isEqualTo(states.get(i).get("x"));
    }
  }
}
