package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.reference.internal.judging.BornEvent;
import dev.lockstep.reference.internal.judging.DecidedRound;
import dev.lockstep.reference.internal.judging.Judging;
import dev.lockstep.reference.internal.judging.JudgingCommitter;
import dev.lockstep.reference.internal.judging.JudgingReplica;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Hedera's reference node and orderer behind the SPI. */
final class HederaReference implements Reference {
  private static final String BIRTH = "birthRound";
  private static final String SELF_BIRTH = "selfBirthRound";
  private static final String OTHER_BIRTH = "otherBirthRound";

  @Override
  public String name() {
    return "hedera";
  }

  @Override
  public Node node(Setup setup, Swap swap, Consumer<Batch> deliver) {
    return new Whole(new JudgingReplica(rules(setup, swap), setup.process()), deliver);
  }

  @Override
  public Orderer orderer(Setup setup, Swap swap) {
    return new Half(new JudgingCommitter(rules(setup, swap)));
  }

  @Override
  public List<Mutant> mutants() {
    return HederaMutants.all();
  }

  private static Judging rules(Setup setup, Swap swap) {
    return swap.apply(
        Judging.hedera(
            Compositions.committee(setup),
            setup.coinPeriod(),
            setup::coinBit,
            setup.number("GcDepth")),
        setup);
  }

  private static BornEvent event(Vertex vertex) {
    Map<String, Integer> fields = vertex.fields();
    return new BornEvent(
        Wire.event(vertex),
        fields.getOrDefault(BIRTH, 0),
        fields.getOrDefault(SELF_BIRTH, 0),
        fields.getOrDefault(OTHER_BIRTH, 0));
  }

  private static Vertex sent(BornEvent event) {
    Vertex plain = Wire.sent(event.event());
    return new Vertex(
        plain.id(),
        plain.creator(),
        plain.round(),
        plain.block(),
        plain.parents(),
        List.of(),
        Map.of(
            BIRTH, event.birthRound(),
            SELF_BIRTH, event.selfBirthRound(),
            OTHER_BIRTH, event.otherBirthRound()));
  }

  private static List<Batch> batchesFrom(int first, List<DecidedRound> rounds) {
    return rounds.subList(first, rounds.size()).stream()
        .map(
            round ->
                new Batch(
                    round.judges().stream().map(BornEvent::id).collect(Collectors.toSet()),
                    round.events().stream().map(BornEvent::id).toList(),
                    Map.of("time", round.time(), "floor", round.floor())))
        .toList();
  }

  private static final class Half implements Orderer {
    private final JudgingCommitter committer;
    private int reported;

    Half(JudgingCommitter committer) {
      this.committer = committer;
    }

    @Override
    public List<Batch> add(Vertex vertex) {
      committer.add(event(vertex));
      List<Batch> batches = batchesFrom(reported, committer.decided());
      reported += batches.size();
      return batches;
    }

    @Override
    public void restart() {
      committer.restart();
    }
  }

  private static final class Whole implements Node {
    private final JudgingReplica replica;
    private final Consumer<Batch> deliver;
    private int reported;

    Whole(JudgingReplica replica, Consumer<Batch> deliver) {
      this.replica = replica;
      this.deliver = deliver;
    }

    @Override
    public void propose(String block) {
      replica.propose(block);
    }

    @Override
    public Optional<Vertex> createEvent(int id, int otherParent, int time) {
      Optional<Vertex> made = replica.create(id, otherParent, time).map(HederaReference::sent);
      report();
      return made;
    }

    @Override
    public void receive(int sender, Vertex vertex) {
      replica.receive(event(vertex));
      report();
    }

    @Override
    public void restart() {
      replica.restart();
      report();
    }

    @Override
    public List<String> queue() {
      return replica.queue();
    }

    @Override
    public Set<Integer> buffer() {
      return replica.buffer();
    }

    @Override
    public Set<Integer> dag() {
      return replica.dag();
    }

    private void report() {
      List<Batch> batches = batchesFrom(reported, replica.decided());
      reported += batches.size();
      batches.forEach(deliver);
    }
  }
}
