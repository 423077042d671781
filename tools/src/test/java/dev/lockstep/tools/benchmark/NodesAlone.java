package dev.lockstep.tools.benchmark;

import dev.lockstep.reference.Nodes;
import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.GossipNode;
import dev.lockstep.reference.node.Node;
import dev.lockstep.reference.node.RoundNode;
import dev.lockstep.reference.node.Vertex;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The reference nodes with no harness, all correct, on a network that delays nothing. */
final class NodesAlone {
  private static final List<Integer> SIZES = List.of(4, 10, 31, 100);
  private static final int BATCHES = 4;
  private static final double SECONDS = 1;

  private final Committee committee;
  private int lastId;
  private long received;

  private NodesAlone(int size) {
    committee = new Committee(size, (size - 1) / 3);
    lastId = size;
  }

  static void measure(List<String> protocols, Path scratch) {
    Speed.heading("µs a vertex a node", "N = 4", "10", "31", "100");
    for (String protocol : protocols) {
      String cells =
          SIZES.stream()
              .map(size -> "%.1f".formatted(microsAVertex(protocol, size)))
              .collect(Collectors.joining(" | "));
      Speed.row("%s | %s", protocol, cells);
    }
  }

  private static double microsAVertex(String protocol, int size) {
    long[] received = new long[1];
    Stopwatch.repeat(() -> new NodesAlone(Math.min(size, 10)).run(protocol), SECONDS);
    double seconds =
        Stopwatch.repeat(() -> received[0] = new NodesAlone(size).run(protocol), SECONDS);
    return seconds * 1e6 / received[0];
  }

  /** Runs until some batches are delivered, and counts the vertices that nodes took in. */
  private long run(String protocol) {
    int size = committee.size();
    switch (protocol) {
      case "dag-rider" -> rounds(p -> Nodes.dagRider(committee, p, wave -> wave % size + 1));
      case "bullshark" -> rounds(p -> Nodes.bullshark(committee, p));
      case "cordial-miners" ->
          rounds(p -> Nodes.cordialMiners(committee, p, 5, wave -> wave % size + 1));
      case "aleph" -> rounds(p -> Nodes.aleph(committee, p, 10, id -> id % 2 == 0));
      default -> gossip(p -> Nodes.hashgraph(committee, p, 10, id -> id % 2 == 0));
    }
    return received;
  }

  private void rounds(IntFunction<RoundNode> make) {
    List<RoundNode> nodes = IntStream.rangeClosed(1, committee.size()).mapToObj(make).toList();
    while (isUnfinished(nodes.get(0))) {
      List<Vertex> round = new ArrayList<>();
      for (RoundNode node : nodes) {
        node.propose("block");
        round.add(node.advance(++lastId).orElseThrow());
      }
      for (RoundNode node : nodes) {
        round.forEach(vertex -> node.receive(vertex.ref().creator(), vertex));
        received += round.size();
      }
    }
  }

  private void gossip(IntFunction<GossipNode> make) {
    int size = committee.size();
    List<GossipNode> nodes = IntStream.rangeClosed(1, size).mapToObj(make).toList();
    int[] newest = new int[size];
    Random random = new Random(1);
    for (int turn = 0; isUnfinished(nodes.get(0)); turn++) {
      int p = turn % size;
      int other = turn < size ? 0 : newest[(p + 1 + random.nextInt(size - 1)) % size];
      newest[p] = ++lastId;
      Event event = nodes.get(p).create(lastId, other, turn + 1).orElseThrow();
      nodes.forEach(node -> node.receive(p + 1, event));
      received += size;
    }
  }

  private static boolean isUnfinished(Node<?> node) {
    return node.state().delivered().size() < BATCHES;
  }
}
