package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Vertices, parents first, each known by its place in that order. Genesis is not among them. */
final class Dag {
  private final Plan plan;
  private final List<Draft> drafts = new ArrayList<>();
  private final List<BitSet> pasts = new ArrayList<>();
  private final Map<Integer, Integer> places = new HashMap<>();
  private final Map<Integer, List<Integer>> rounds = new HashMap<>();
  private final Map<Integer, List<Integer>> senders = new HashMap<>();

  /** An empty DAG in a plan's setting. */
  Dag(Plan plan) {
    this.plan = plan.with(drafts);
  }

  /** The plan's vertices just as they are. */
  static Dag verbatim(Plan plan) {
    Dag dag = new Dag(plan);
    plan.drafts().forEach(dag::add);
    return dag;
  }

  int add(Draft draft) {
    int place = drafts.size();
    BitSet past = new BitSet(place + 1);
    for (Vertex.Ref link : draft.links()) {
      int parent = place(link.id());
      if (parent >= 0) {
        past.or(pasts.get(parent));
      }
    }
    past.set(place);
    drafts.add(draft);
    pasts.add(past);
    places.put(draft.id(), place);
    rounds.computeIfAbsent(draft.round(), round -> new ArrayList<>()).add(place);
    senders.computeIfAbsent(draft.sender(), sender -> new ArrayList<>()).add(place);
    return place;
  }

  /** The plan that gives this DAG. It grows with it. */
  Plan plan() {
    return plan;
  }

  Setting setting() {
    return plan.setting();
  }

  Form form() {
    return plan.setting().form();
  }

  int size() {
    return drafts.size();
  }

  Draft get(int place) {
    return drafts.get(place);
  }

  /** Negative if there is no such vertex. */
  int place(int id) {
    return places.getOrDefault(id, -1);
  }

  /** The vertex and all that it has a path to. Not to be changed. */
  BitSet past(int place) {
    return pasts.get(place);
  }

  BitSet history(Collection<Integer> some) {
    BitSet history = new BitSet(size());
    some.forEach(place -> history.or(past(place)));
    return history;
  }

  List<Integer> inRound(int round) {
    return rounds.getOrDefault(round, List.of());
  }

  List<Integer> sentBy(int process) {
    return senders.getOrDefault(process, List.of());
  }

  /** The last that a process has sent in a round up to this one, or -1. */
  int latest(int process, int round) {
    List<Integer> own = sentBy(process);
    for (int i = own.size() - 1; i >= 0; i--) {
      if (get(own.get(i)).round() <= round) {
        return own.get(i);
      }
    }
    return -1;
  }

  int latest(int process) {
    return latest(process, Integer.MAX_VALUE);
  }

  boolean hasSent(int process, int round) {
    return inRound(round).stream().anyMatch(place -> get(place).sender() == process);
  }

  /** The places of those that are here. */
  List<Integer> places(List<Vertex.Ref> refs) {
    List<Integer> found = new ArrayList<>();
    for (Vertex.Ref ref : refs) {
      int place = place(ref.id());
      if (place >= 0 && !found.contains(place)) {
        found.add(place);
      }
    }
    return found;
  }

  List<Vertex.Ref> refs(List<Integer> some) {
    List<Vertex.Ref> refs = new ArrayList<>(some.size());
    some.forEach(place -> refs.add(get(place).vertex().ref()));
    return refs;
  }

  boolean isGenesis(int id) {
    return form().hasGenesis() && id >= 1 && id <= setting().size();
  }

  boolean hasParentsOf(Draft draft) {
    return draft.links().stream().allMatch(link -> isGenesis(link.id()) || place(link.id()) >= 0);
  }

  /** Each creator counts once. */
  boolean isQuorum(List<Integer> some) {
    BitSet counted = new BitSet();
    int stake = 0;
    for (int place : some) {
      int creator = get(place).creator();
      stake += counted.get(creator) ? 0 : setting().stake(creator);
      counted.set(creator);
    }
    return stake >= setting().quorum();
  }

  Names names() {
    return new Names(
        drafts.stream().map(Draft::vertex).toList(),
        id -> get(place(id)).origin() == Draft.Origin.GARBLED);
  }
}
