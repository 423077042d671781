package dev.lockstep.reference;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Ref;
import dev.lockstep.reference.node.RoundNode;
import dev.lockstep.reference.node.Vertex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Byzantine processes pick any quorum of parents and, over plain broadcast, equivocate. */
final class RoundCluster extends Cluster<Vertex, RoundNode> {
  private final boolean reliable;
  private final Map<Integer, List<Ref>> byRound = new HashMap<>();
  private final Map<Integer, Integer> forgedUpTo = new HashMap<>();

  RoundCluster(Committee committee, long seed, boolean reliable, IntFunction<RoundNode> nodes) {
    super(committee, seed, nodes);
    this.reliable = reliable;
    IntStream.rangeClosed(1, committee.size()).forEach(p -> round(0).add(new Ref(p, p, 0)));
  }

  @Override
  Optional<Vertex> step(int process, RoundNode node) {
    return node.advance(freshId());
  }

  @Override
  List<Vertex> forge(int process) {
    int before = forgedUpTo.getOrDefault(process, 0);
    while (hasQuorum(round(before + 1)) && random.nextInt(4) == 0) {
      before++;
    }
    if (!hasQuorum(round(before))) {
      return List.of();
    }
    forgedUpTo.put(process, before + 1);
    Vertex first = vertex(process, before);
    return reliable || random.nextBoolean()
        ? List.of(first)
        : List.of(first, vertex(process, before));
  }

  private Vertex vertex(int process, int before) {
    List<Ref> choices = new ArrayList<>(round(before));
    Collections.shuffle(choices, random);
    int taken = committee.quorum();
    while (!hasQuorum(choices.subList(0, taken))) {
      taken++;
    }
    List<Ref> weak =
        before > 0 && random.nextBoolean()
            ? List.of(pick(round(random.nextInt(before))))
            : List.of();
    return new Vertex(
        new Ref(freshId(), process, before + 1), "forged", choices.subList(0, taken), weak);
  }

  @Override
  Vertex garble(Vertex vertex) {
    Ref ref = new Ref(freshId(), vertex.ref().creator(), vertex.round());
    List<Ref> strong = vertex.strong();
    return random.nextBoolean()
        ? new Vertex(ref, "garbled", strong.subList(0, committee.quorum() - 1), List.of())
        : new Vertex(ref, "garbled", strong, strong.subList(0, 1));
  }

  @Override
  void send(Vertex vertex) {
    round(vertex.round()).add(vertex.ref());
    super.send(vertex);
  }

  private List<Ref> round(int number) {
    return byRound.computeIfAbsent(number, key -> new ArrayList<>());
  }

  private boolean hasQuorum(List<Ref> vertices) {
    return vertices.stream().map(Ref::creator).distinct().count() >= committee.quorum();
  }
}
