package dev.lockstep.reference.node;

import java.util.List;

/** A vertex of the DAG as it travels between nodes. */
public sealed interface Message permits Vertex, Event {
  /** How a child refers to this message. */
  Ref ref();

  /** The payload. */
  String block();

  /** Every parent: strong before weak, or the self-parent before the other-parent. */
  List<Ref> parents();
}
