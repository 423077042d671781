package dev.lockstep.reference.node;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a node shows. To call; not to implement. Messages are named by their ids. The tables of the
 * ordering that a protocol does not use stay empty.
 */
public interface NodeState {
  /** The blocks that wait for a message, oldest first. */
  Collection<String> queue();

  /** The messages that were received but are not in the DAG yet. */
  Set<Integer> buffer();

  /** The messages in the DAG, round 0 included, in the order in which they entered it. */
  Set<Integer> dag();

  /** The output so far. */
  List<Batch> delivered();

  /** Ordering by coin: the waves whose leaders are committed. */
  Set<Integer> committed();

  /** Virtual voting: the frame of each witness. */
  Map<Integer, Integer> witnesses();

  /** Virtual voting: whether a witness is famous, once that is decided. */
  Map<Integer, Boolean> fame();

  /** Virtual voting: the famous witnesses of each decided frame. */
  Map<Integer, Set<Integer>> famous();
}
