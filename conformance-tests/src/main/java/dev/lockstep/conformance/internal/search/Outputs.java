package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.judge.SafeDelivery;
import dev.lockstep.node.Batch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Holds the outputs for one DAG to Integrity and Total Order, and notes the further properties. */
final class Outputs {
  private final Dag dag;
  private final Set<Extra> required;
  private final List<Output> all = new ArrayList<>();
  private final Set<Extra> checked = EnumSet.noneOf(Extra.class);
  private final Set<Extra> broken = EnumSet.noneOf(Extra.class);

  /** Every other output is a prefix of this one. */
  private Output longest = new Output(0);

  private @Nullable Output rival;

  Outputs(Dag dag, Set<Extra> required) {
    this.dag = dag;
    this.required = required;
  }

  Output open(int process) {
    all.add(new Output(process));
    return all.get(all.size() - 1);
  }

  List<Output> all() {
    return all;
  }

  /** The output that the failing one disagrees with, as far as is needed to see that. */
  Optional<Output> rival() {
    return Optional.ofNullable(rival);
  }

  /** Takes what the output's latest call delivered, or throws a {@link Fault}. */
  void take(Output output, List<Batch> batches) {
    if (batches.isEmpty()) {
      return;
    }
    List<Integer> sequence = output.sequence();
    int from = sequence.size();
    batches.forEach(batch -> sequence.addAll(batch.vertices()));
    output
        .deliveries()
        .add(new Output.Delivery(output.calls().size() - 1, List.copyOf(batches), sequence.size()));
    for (int i = from; i < sequence.size(); i++) {
      int place = checkIntegrity(output, sequence.get(i));
      if (i < longest.sequence().size() && !longest.sequence().get(i).equals(sequence.get(i))) {
        rival = longest.upTo(i + 1);
        throw SafeDelivery.outOfOrder(dag.names(), rival.process(), rival.sequence(), sequence, i);
      }
      note(
          Extra.CAUSAL,
          !output.covered().get(place),
          () -> "it delivers " + name(place) + " after a vertex that builds on it");
      output.delivered().set(place);
      output.covered().or(dag.past(place));
    }
    if (sequence.size() > from) {
      note(Extra.COMPLETE, output.covered().equals(output.delivered()), () -> leftOut(output));
    }
    longest = sequence.size() > longest.sequence().size() ? output : longest;
  }

  private int checkIntegrity(Output output, int id) {
    int place = dag.place(id);
    if (place < 0 || dag.get(place).sender() != dag.get(place).creator()) {
      throw SafeDelivery.neverSent(dag.names(), id);
    } else if (output.delivered().get(place)) {
      throw SafeDelivery.twice(dag.names(), id);
    }
    return place;
  }

  private String leftOut(Output output) {
    int missing =
        output.covered().stream()
            .filter(place -> !output.delivered().get(place))
            .findFirst()
            .orElseThrow();
    return "it has not delivered " + name(missing) + ", although it has one that builds on it";
  }

  private String name(int place) {
    return dag.names().withId(dag.get(place).id());
  }

  void note(Extra property, boolean holds, Supplier<String> otherwise) {
    checked.add(property);
    if (!holds) {
      broken.add(property);
      if (required.contains(property)) {
        throw Fault.diverged(property + " broken", otherwise.get()).in(property.toString());
      }
    }
  }

  /** A pair counts only if it is of two processes, and both have delivered. */
  Tally tally(long refused) {
    long calls = 0;
    long delivered = 0;
    long compared = 0;
    Map<Integer, Integer> byProcess = new HashMap<>();
    int delivering = 0;
    for (Output output : all) {
      calls += output.calls().size();
      delivered += output.sequence().size();
      if (!output.sequence().isEmpty()) {
        compared += ++delivering - byProcess.merge(output.process(), 1, Integer::sum);
      }
    }
    return new Tally(1, all.size(), calls, delivered, compared, refused, checked, broken);
  }
}
