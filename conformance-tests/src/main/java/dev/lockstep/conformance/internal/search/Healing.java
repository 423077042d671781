package dev.lockstep.conformance.internal.search;

import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The network heals: the Byzantine processes fall silent, and all others hear one another. */
final class Healing {
  /** A node that delivers none of these rounds' vertices has stalled. */
  static final int ROUNDS = 60;

  private final Dag dag;
  private final List<Integer> correct;
  private final Random random;
  private final int top;

  private Healing(Dag dag) {
    this.dag = dag;
    this.correct = dag.plan().correct();
    this.random = new Random(dag.size());
    this.top = dag.plan().drafts().stream().mapToInt(Draft::round).max().orElse(0);
  }

  /** Has the maker add vertices to the DAG, until it is enough or the rounds are used up. */
  static void extend(Dag dag, Consumer<Draft> maker, BooleanSupplier enough) {
    Healing healing = new Healing(dag);
    boolean events = dag.form().hasEvents();
    for (int round = events ? healing.top + 1 : dag.form().firstRound();
        round <= healing.top + ROUNDS && !enough.getAsBoolean();
        round++) {
      (events ? healing.events(round) : healing.vertices(round)).forEach(maker);
    }
  }

  private List<Draft> vertices(int round) {
    List<Vertex.Ref> parents = dag.refs(dag.inRound(round - 1));
    List<Vertex.Ref> older =
        dag.refs(
            correct.stream()
                .map(p -> dag.latest(p, round - 2))
                .filter(place -> place >= 0)
                .toList());
    return correct.stream()
        .filter(p -> dag.latest(p) < 0 || dag.get(dag.latest(p)).round() < round)
        .map(p -> Draft.of(dag.form(), freshId(), Draft.Origin.CORRECT, p, round, parents, older))
        .toList();
  }

  /** Each hears from one that is twice as far away as the last, so news reaches all soonest. */
  private List<Draft> events(int time) {
    int hops = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(correct.size() - 1));
    List<Draft> events = new ArrayList<>();
    for (int i = 0; i < correct.size(); i++) {
      int other = dag.latest(correct.get((i + (1 << (time % hops))) % correct.size()));
      events.add(
          Draft.of(
              dag.form(),
              freshId(),
              Draft.Origin.CORRECT,
              correct.get(i),
              time,
              dag.refs(other < 0 ? List.of() : List.of(other)),
              List.of()));
    }
    return events;
  }

  private int freshId() {
    return IntStream.generate(() -> Draft.drawId(random))
        .filter(id -> dag.place(id) < 0)
        .findFirst()
        .orElseThrow();
  }
}
