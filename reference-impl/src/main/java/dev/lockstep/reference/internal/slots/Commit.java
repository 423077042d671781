package dev.lockstep.reference.internal.slots;

import dev.lockstep.reference.node.Ref;
import java.util.List;

/** What the leader of a slot brings, in the order of delivery. */
public record Commit(int slot, Ref leader, List<Block> blocks, int time) {
  public Commit {
    blocks = List.copyOf(blocks);
  }
}
