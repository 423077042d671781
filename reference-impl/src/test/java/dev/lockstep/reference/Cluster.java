package dev.lockstep.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.reference.node.Batch;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes under a scheduler that delays, reorders, redelivers, partitions and restarts, with F
 * Byzantine processes among them.
 */
abstract class Cluster<M extends Message, N extends Node<M>> {
  final Committee committee;
  final Random random;
  final Map<Integer, N> correct = new TreeMap<>();
  final List<Integer> byzantine = new ArrayList<>();
  private final Map<Integer, List<M>> inFlight = new HashMap<>();
  private final List<M> sent = new ArrayList<>();
  private final Set<Integer> usedIds = new HashSet<>();
  private final Set<String> proposed = new HashSet<>();

  Cluster(Committee committee, long seed, IntFunction<N> nodes) {
    this.committee = committee;
    this.random = new Random(seed);
    List<Integer> processes =
        new ArrayList<>(IntStream.rangeClosed(1, committee.size()).boxed().toList());
    Collections.shuffle(processes, random);
    byzantine.addAll(processes.subList(0, committee.faults()));
    for (int p : processes.subList(committee.faults(), committee.size())) {
      correct.put(p, nodes.apply(p));
      inFlight.put(p, new ArrayList<>());
    }
  }

  /** Asks a correct node for its next message. */
  abstract Optional<M> step(int process, N node);

  /** Well-formed messages of a Byzantine process. */
  abstract List<M> forge(int process);

  /** A copy with a fault that every node must find. */
  abstract M garble(M message);

  /** Each turn has its own partition, and its own pace for each node. */
  void runHostile(int turns) {
    for (int turn = 0; turn < turns; turn++) {
      Set<Integer> cutOff = new HashSet<>();
      int cutSize = random.nextInt(committee.faults() + 2);
      while (cutOff.size() < cutSize) {
        cutOff.add(1 + random.nextInt(committee.size()));
      }
      for (int p : byzantine) {
        if (random.nextInt(4) > 0) {
          forge(p).forEach(this::send);
        }
      }
      correct.forEach((p, node) -> harass(p, node, cutOff));
    }
  }

  private void harass(int p, N node, Set<Integer> cutOff) {
    List<M> pending = inFlight.get(p);
    Collections.shuffle(pending, random);
    double pace = random.nextDouble() + 0.3;
    List<M> held = new ArrayList<>();
    for (M message : pending) {
      if (cutOff.contains(message.ref().creator()) == cutOff.contains(p)
          && random.nextDouble() < pace) {
        deliver(node, message);
      } else {
        held.add(message);
      }
    }
    inFlight.put(p, held);
    if (!sent.isEmpty()) {
      M old = pick(sent);
      deliver(node, old);
      assertThat(node.receive(old.ref().creator(), garble(old)))
          .as("a malformed message is accepted")
          .isFalse();
    }
    if (random.nextInt(8) == 0) {
      node.restart();
    }
    if (node.state().queue().isEmpty()) {
      String block = "block " + proposed.size();
      proposed.add(block);
      node.propose(block);
    }
    step(p, node).ifPresent(this::send);
  }

  /** The network heals and the Byzantine processes fall silent: all blocks must now get through. */
  void assertProgress(int turns) {
    for (int turn = 0; turn < turns && !hasDeliveredAll(); turn++) {
      correct.forEach(
          (p, node) -> {
            inFlight.put(p, new ArrayList<>()).forEach(message -> deliver(node, message));
            node.propose("filler");
            step(p, node).ifPresent(this::send);
          });
    }
    assertThat(hasDeliveredAll())
        .as("every correct node delivers all %d blocks", proposed.size())
        .isTrue();
  }

  private boolean hasDeliveredAll() {
    return correct.values().stream()
        .allMatch(
            node ->
                output(node).map(Message::block).filter(proposed::contains).count()
                    == proposed.size());
  }

  void assertIntegrity() {
    Set<Message> broadcast = Collections.newSetFromMap(new IdentityHashMap<>());
    broadcast.addAll(sent);
    for (N node : correct.values()) {
      assertThat(output(node).map(message -> message.ref().id())).doesNotHaveDuplicates();
      assertThat(output(node).allMatch(broadcast::contains))
          .as("all that is delivered was sent")
          .isTrue();
    }
  }

  boolean hasTotalOrder() {
    List<Batch> longest =
        correct.values().stream()
            .map(node -> node.state().delivered())
            .max(Comparator.comparingInt(List::size))
            .orElseThrow();
    return correct.values().stream()
        .map(node -> node.state().delivered())
        .allMatch(
            batches ->
                IntStream.range(0, batches.size())
                    .allMatch(i -> same(batches.get(i), longest.get(i))));
  }

  private static boolean same(Batch a, Batch b) {
    return Set.copyOf(a.anchors()).equals(Set.copyOf(b.anchors()))
        && a.messages().equals(b.messages());
  }

  private Stream<Message> output(N node) {
    return node.state().delivered().stream().flatMap(batch -> batch.messages().stream());
  }

  private void deliver(N node, M message) {
    assertThat(node.receive(message.ref().creator(), message))
        .as("a well-formed message is accepted")
        .isTrue();
  }

  void send(M message) {
    sent.add(message);
    inFlight.values().forEach(pending -> pending.add(message));
  }

  /** As meaningless as a hash. */
  int freshId() {
    while (true) {
      int id = committee.size() + 1 + random.nextInt(1 << 30);
      if (usedIds.add(id)) {
        return id;
      }
    }
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
