package dev.lockstep.tools.cli;

import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.recorder.Recorder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Three recorded nodes and a Byzantine process, which race on four threads. They run in turns, so
 * that a thread which is not scheduled cannot make the log grow without bound.
 */
final class ThreadedSystem {
  private static final int BYZANTINE = 4;

  /** A node restarts after each turn in which it delivers, so two show a delivery after one. */
  private static final int RESTARTS = 2;

  private final Protocol protocol;
  private final Recorder recorder;
  private final AtomicInteger ids = new AtomicInteger(100);
  private final List<Queue<Vertex>> inboxes =
      Stream.<Queue<Vertex>>generate(ConcurrentLinkedQueue::new).limit(4).toList();
  private final Map<Integer, Vertex> sent = new ConcurrentHashMap<>();
  private final List<Vertex.Ref> forged = new ArrayList<>();

  private ThreadedSystem(Protocol protocol, Recorder recorder) {
    this.protocol = protocol;
    this.recorder = recorder;
  }

  /** Returns all that was sent, by id. */
  static Map<Integer, Vertex> record(NodeFactory nodes, Protocol protocol, Path log)
      throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (Recorder recorder = Recorder.create(log, nodes, setup(protocol))) {
      ThreadedSystem system = new ThreadedSystem(protocol, recorder);
      system.run(threads);
      return system.sent;
    } finally {
      threads.shutdownNow();
    }
  }

  static Setup setup(Protocol protocol) {
    return switch (protocol) {
      case DAG_RIDER -> new Setup(protocol, 1, 4, 1, 4, 3, false, 0, List.of(2, 3, 1));
      case BULLSHARK -> new Setup(protocol, 1, 4, 1, 2, 2, false, 0, List.of(1, 2, 3, 4));
      case CORDIAL_MINERS -> new Setup(protocol, 1, 4, 1, 5, 0, false, 0, List.of(2, 3, 1));
      case HASHGRAPH, ALEPH -> new Setup(protocol, 1, 4, 1, 0, 0, false, 3, List.of(1, 0, 0));
    };
  }

  private void run(ExecutorService threads) throws Exception {
    List<Process> processes = IntStream.range(1, BYZANTINE).mapToObj(Process::new).toList();
    List<Callable<Object>> turn = new ArrayList<>(List.of(Executors.callable(this::misbehave)));
    processes.forEach(process -> turn.add(Executors.callable(process::takeTurn)));
    recorder.corrupt(BYZANTINE);
    for (int turns = 0; processes.stream().anyMatch(p -> p.restarts < RESTARTS); turns++) {
      if (turns == 500) {
        throw new AssertionError("the nodes make no progress");
      }
      for (Future<Object> done : threads.invokeAll(turn)) {
        done.get();
      }
    }
  }

  /** Builds on what it hears: once a round over reliable broadcast, and otherwise with forks. */
  private void misbehave() {
    for (Vertex heard : drain(BYZANTINE)) {
      if (heard.creator() != 1 && (heard.creator() != 2 || heard.round() > 2)) {
        continue;
      }
      Vertex vertex = protocol == Protocol.HASHGRAPH ? eventAfter(heard) : imitate(heard);
      boolean again = forged.stream().anyMatch(ref -> ref.round() == vertex.round());
      if (!again || protocol == Protocol.CORDIAL_MINERS || protocol == Protocol.HASHGRAPH) {
        recorder.forge(vertex);
        forged.add(vertex.ref());
        broadcast(vertex);
        if (forged.size() == 1) {
          Vertex malformed =
              new Vertex(
                  ids.incrementAndGet(), BYZANTINE, 1000, "bad", List.of(heard.ref()), List.of());
          recorder.garble(BYZANTINE, malformed);
          broadcast(malformed);
        }
      }
    }
  }

  private Vertex imitate(Vertex heard) {
    return new Vertex(
        ids.incrementAndGet(), BYZANTINE, heard.round(), "forged", heard.parents(), List.of());
  }

  private Vertex eventAfter(Vertex heard) {
    List<Vertex.Ref> parents =
        forged.size() < 2 ? List.of() : List.of(forged.get(forged.size() - 1), heard.ref());
    return new Vertex(
        ids.incrementAndGet(), BYZANTINE, forged.size(), "forged", parents, List.of());
  }

  private void broadcast(Vertex vertex) {
    sent.put(vertex.id(), vertex);
    inboxes.forEach(inbox -> inbox.add(vertex));
  }

  private List<Vertex> drain(int process) {
    Queue<Vertex> inbox = inboxes.get(process - 1);
    return Stream.generate(inbox::poll).takeWhile(Objects::nonNull).collect(Collectors.toList());
  }

  private final class Process {
    private final int self;
    private final Node node;
    private final int[] newest = new int[BYZANTINE + 1];
    private int batches;
    private int batchesAtRestart;
    private int restarts;
    private int time;

    Process(int self) {
      this.self = self;
      this.node = recorder.node(self, batch -> batches++);
    }

    void takeTurn() {
      // A node hears its own vertices too, as redeliveries.
      List<Vertex> heard = drain(self);
      heard.forEach(vertex -> newest[vertex.creator()] = vertex.id());
      Collections.reverse(heard);
      heard.forEach(vertex -> node.receive(vertex.creator(), vertex));
      if (batchesAtRestart < batches) {
        batchesAtRestart = batches;
        restarts++;
        node.restart();
      }
      if (node.queue().isEmpty()) {
        node.propose("block of " + self);
      }
      int id = ids.incrementAndGet();
      int other = time == 0 ? 0 : newest[(self + time % 3) % 4 + 1];
      (protocol == Protocol.HASHGRAPH ? node.createEvent(id, other, ++time) : node.advance(id))
          .ifPresent(ThreadedSystem.this::broadcast);
    }
  }
}
