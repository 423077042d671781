package dev.lockstep.reference;

import dev.lockstep.reference.node.Committee;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.GossipNode;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** Byzantine processes build on any event of their own, or on none, and so fork. */
final class GossipCluster extends Cluster<Event, GossipNode> {
  private final Map<Integer, List<Ref>> byCreator = new HashMap<>();

  GossipCluster(Committee committee, long seed, IntFunction<GossipNode> nodes) {
    super(committee, seed, nodes);
  }

  @Override
  Optional<Event> step(int process, GossipNode node) {
    List<Ref> own = events(process);
    if (own.isEmpty()) {
      return node.create(freshId(), 0, random.nextInt(3));
    }
    List<Ref> theirs = events(anotherThan(process));
    for (int i = theirs.size() - 1; i >= 0; i--) {
      if (node.state().dag().contains(theirs.get(i).id())) {
        return node.create(freshId(), theirs.get(i).id(), after(own.get(own.size() - 1)));
      }
    }
    return Optional.empty();
  }

  @Override
  List<Event> forge(int process) {
    List<Ref> own = events(process);
    List<Ref> theirs = events(anotherThan(process));
    if (own.isEmpty() || theirs.isEmpty() || random.nextInt(100) == 0) {
      return own.size() > 1 && theirs.isEmpty()
          ? List.of()
          : List.of(new Event(new Ref(freshId(), process, 0), "forged", null, null));
    }
    Ref self = random.nextInt(20) == 0 ? pick(own) : own.get(own.size() - 1);
    return List.of(
        new Event(
            new Ref(freshId(), process, after(self)),
            "forged",
            self,
            theirs.get(theirs.size() - 1)));
  }

  @Override
  Event garble(Event event) {
    Ref ref = new Ref(freshId(), event.ref().creator(), after(event.ref()));
    return new Event(ref, "garbled", event.ref(), random.nextBoolean() ? null : event.ref());
  }

  @Override
  void send(Event event) {
    events(event.ref().creator()).add(event.ref());
    super.send(event);
  }

  private int after(Ref event) {
    return event.stamp() + 1 + random.nextInt(3);
  }

  private int anotherThan(int process) {
    return (process + random.nextInt(committee.size() - 1)) % committee.size() + 1;
  }

  private List<Ref> events(int creator) {
    return byCreator.computeIfAbsent(creator, key -> new ArrayList<>());
  }
}
