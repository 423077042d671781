package dev.lockstep.conformance.reference;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Vertex;
import dev.lockstep.reference.node.Event;
import dev.lockstep.reference.node.Message;
import dev.lockstep.reference.node.Ref;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Translates between the SPI's records and the reference's. */
final class Wire {
  private Wire() {}

  static dev.lockstep.reference.node.Vertex vertex(Vertex vertex) {
    return new dev.lockstep.reference.node.Vertex(
        ref(vertex.ref()), vertex.block(), refs(vertex.parents()), refs(vertex.weakParents()));
  }

  static Event event(Vertex vertex) {
    List<Ref> parents = refs(vertex.parents());
    return new Event(
        ref(vertex.ref()),
        vertex.block(),
        parents.isEmpty() ? null : parents.get(0),
        parents.size() == 2 ? parents.get(1) : null);
  }

  static Vertex sent(dev.lockstep.reference.node.Vertex vertex) {
    return sent(vertex, vertex.strong(), vertex.weak());
  }

  static Vertex sent(Event event) {
    return sent(event, event.parents(), List.of());
  }

  private static Vertex sent(Message message, List<Ref> parents, List<Ref> weak) {
    Ref ref = message.ref();
    return new Vertex(
        ref.id(), ref.creator(), ref.stamp(), message.block(), sentRefs(parents), sentRefs(weak));
  }

  static Batch batch(dev.lockstep.reference.node.Batch batch) {
    Set<Integer> anchors = new HashSet<>();
    batch.anchors().forEach(anchor -> anchors.add(anchor.id()));
    List<Integer> vertices = new ArrayList<>();
    batch.messages().forEach(message -> vertices.add(message.ref().id()));
    return new Batch(anchors, vertices);
  }

  static Ref ref(Vertex.Ref ref) {
    return new Ref(ref.id(), ref.creator(), ref.round());
  }

  static List<Ref> refs(List<Vertex.Ref> refs) {
    Ref[] converted = new Ref[refs.size()];
    Arrays.setAll(converted, i -> ref(refs.get(i)));
    return List.of(converted);
  }

  static List<Vertex.Ref> sentRefs(List<Ref> refs) {
    List<Vertex.Ref> converted = new ArrayList<>(refs.size());
    for (Ref ref : refs) {
      converted.add(new Vertex.Ref(ref.id(), ref.creator(), ref.stamp()));
    }
    return converted;
  }
}
