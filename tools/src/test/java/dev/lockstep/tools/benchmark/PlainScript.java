package dev.lockstep.tools.benchmark;

import dev.lockstep.conformance.BundledTraces;
import dev.lockstep.conformance.internal.script.Construction;
import dev.lockstep.conformance.internal.script.Layout;
import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.OrdererFactory;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.trace.TraceReader;
import dev.lockstep.trace.TraceSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What an implementer would write in thirty lines: random DAGs of 14 rounds at N = 4, each given to
 * four orderers in random causal orders. A vertex has its own parent and two others, or one time in
 * five three. Where the construction has forks, one creator equivocates half the time.
 */
public final class PlainScript {
  private static final int N = 4;
  private static final int ROUNDS = 14;

  private final OrdererFactory target;
  private final List<Setup> setups = new ArrayList<>();
  private final Construction construction;
  private final Random random;
  private long calls;

  public PlainScript(OrdererFactory target, String protocol, long seed) {
    this.target = target;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    for (TraceSource trace : BundledTraces.ofNames(List.of(protocol))) {
      try (TraceReader reader = trace.open()) {
        Setup setup = new Script(reader).setups().get(0);
        if (setup.stakes().equals(List.of(1, 1, 1, 1))) {
          setups.add(setup);
        }
      }
    }
    construction = Construction.named(setups.get(0).description().construction());
  }

  public boolean applies() {
    return construction.layout() != Layout.EVENTS;
  }

  /** The calls until two outputs disagree, or one repeats a vertex; at most so many. */
  public long callsToFailure(long most) {
    boolean agrees = true;
    while (agrees && calls < most) {
      agrees = agree(dag(), setups.get(random.nextInt(setups.size())));
    }
    return Math.min(calls, most);
  }

  private List<Vertex> dag() {
    List<Vertex> all = new ArrayList<>();
    List<Vertex> before =
        IntStream.rangeClosed(1, construction.hasGenesis() ? N : 0)
            .mapToObj(construction::genesis)
            .toList();
    int equivocator = construction.isReliable() ? 0 : 1 + random.nextInt(N);
    for (int round = 1; round <= ROUNDS; round++) {
      List<Vertex> made = new ArrayList<>();
      for (int creator = 1; creator <= N; creator++) {
        for (int copies = creator == equivocator && random.nextBoolean() ? 2 : 1;
            copies > 0;
            copies--) {
          made.add(vertex(creator, round + construction.roundAtStart(), before));
        }
      }
      all.addAll(made);
      before = made;
    }
    return all;
  }

  private Vertex vertex(int creator, int round, List<Vertex> before) {
    List<Vertex> shuffled = new ArrayList<>(before);
    Collections.shuffle(shuffled, random);
    shuffled.sort(Comparator.comparing(parent -> parent.creator() != creator));
    Set<Integer> linked = new HashSet<>();
    List<Vertex.Ref> parents =
        shuffled.stream()
            .filter(parent -> linked.add(parent.creator()))
            .limit(random.nextInt(5) == 0 ? 4 : 3)
            .map(Vertex::ref)
            .toList();
    int id = random.nextInt(N + 1, Integer.MAX_VALUE);
    return new Vertex(
        id,
        creator,
        round,
        "block-" + id,
        parents,
        List.of(),
        construction.genesis(creator).fields());
  }

  private boolean agree(List<Vertex> dag, Setup setup) {
    List<Integer> longest = new ArrayList<>();
    for (int process = 1; process <= N; process++) {
      try (Orderer orderer =
          target.create(Setup.of(setup.description(), process, setup.constants(), setup.coin()))) {
        Set<Integer> delivered = new HashSet<>();
        for (Vertex vertex : causalOrder(dag)) {
          calls++;
          for (int id :
              orderer.add(vertex).stream().flatMap(batch -> batch.vertices().stream()).toList()) {
            if (delivered.size() == longest.size()) {
              longest.add(id);
            }
            if (longest.get(delivered.size()) != id || !delivered.add(id)) {
              return false;
            }
          }
        }
      } catch (RuntimeException crash) {
        return false;
      }
    }
    return true;
  }

  private List<Vertex> causalOrder(List<Vertex> dag) {
    List<Vertex> left = new ArrayList<>(dag);
    List<Vertex> order = new ArrayList<>();
    Set<Integer> given = new HashSet<>(List.of(1, 2, 3, 4));
    while (!left.isEmpty()) {
      List<Vertex> ready =
          left.stream()
              .filter(v -> v.parents().stream().allMatch(parent -> given.contains(parent.id())))
              .toList();
      Vertex next = ready.get(random.nextInt(ready.size()));
      left.remove(next);
      order.add(next);
      given.add(next.id());
    }
    return order;
  }
}
