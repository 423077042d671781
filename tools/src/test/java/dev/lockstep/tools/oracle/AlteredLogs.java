package dev.lockstep.tools.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.tools.oracle.Graph.Edge;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.validate.Validation;
import dev.lockstep.tools.validate.Verdict;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.trace.Step;
import dev.lockstep.trace.Trace;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Takes paths through TLC's graph as logs, changes one name, argument or value, and expects {@code
 * validate} to accept just those that are still paths.
 */
final class AlteredLogs {
  private static final int LENGTH = 4;
  private static final int ALTERATIONS = 6;

  private final SmallSpec spec;
  private final Graph graph;
  private final SplittableRandom random;

  AlteredLogs(SmallSpec spec, Graph graph, long seed) {
    this.spec = spec;
    this.graph = graph;
    this.random = new SplittableRandom(seed);
  }

  void compare(Model model, Consumer<String> tally) {
    for (int i = 0; i <= ALTERATIONS; i++) {
      List<Edge> log = path();
      if (log.isEmpty()) {
        continue;
      } else if (i > 0) {
        alter(log);
      }
      boolean isPath = graph.edges().containsAll(log);
      Verdict verdict = Validation.check(model, trace(log), false);
      assertThat(verdict instanceof Verdict.Accepted)
          .as("validate accepts %s", log)
          .isEqualTo(isPath);
      tally.accept(
          i == 0 ? "true logs" : isPath ? "altered logs accepted" : "altered logs rejected");
    }
  }

  private List<Edge> path() {
    List<Edge> path = new ArrayList<>();
    State state = pick(List.copyOf(graph.initial()));
    while (path.size() < LENGTH) {
      State from = state;
      List<Edge> out = graph.edges().stream().filter(edge -> edge.from().equals(from)).toList();
      if (out.isEmpty()) {
        break;
      }
      path.add(pick(out));
      state = path.get(path.size() - 1).to();
    }
    return path;
  }

  private void alter(List<Edge> log) {
    int at = random.nextInt(log.size());
    Edge edge = log.get(at);
    int what = random.nextInt(3);
    if (what == 0) {
      SmallSpec.Action other =
          pick(spec.actions().stream().filter(it -> !it.name().equals(edge.action())).toList());
      Value argument = other.hasArgument() ? Value.of(random.nextInt(2)) : null;
      log.set(at, new Edge(edge.from(), other.name(), argument, edge.to()));
    } else if (what == 1 && edge.argument() != null) {
      log.set(at, new Edge(edge.from(), edge.action(), another(edge.argument()), edge.to()));
    } else {
      String variable = random.nextBoolean() ? "x" : "y";
      State to = edge.to().apply(List.of(Change.put(variable, another(edge.to().get(variable)))));
      log.set(at, new Edge(edge.from(), edge.action(), edge.argument(), to));
      if (at + 1 < log.size()) {
        Edge next = log.get(at + 1);
        log.set(at + 1, new Edge(to, next.action(), next.argument(), next.to()));
      }
    }
  }

  private Value another(Value number) {
    return Value.of((number.asInt() + 1 + random.nextInt(2)) % 3);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static Trace trace(List<Edge> log) {
    List<Step> steps = new ArrayList<>();
    for (Edge edge : log) {
      Map<String, Value> arguments =
          edge.argument() == null ? Map.of() : Map.of("i", edge.argument());
      steps.add(new Step(edge.action(), arguments, edge.from().changesTo(edge.to())));
    }
    return new Trace("log", Header.of("Small", log.get(0).from()), steps);
  }
}
