package dev.lockstep.reference.internal.protocol;

import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.dag.Dag;
import dev.lockstep.reference.internal.dag.Entry;
import dev.lockstep.reference.internal.ordering.Gpc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Rounds cut into waves: how a DAG with rounds is shown to {@link Gpc}.
 *
 * @param length the rounds in a wave, at least 2
 * @param coin the process that leads each wave
 */
public record Waves(int length, IntUnaryOperator coin) implements Gpc.Leaders {
  /** Refuses a wave that has no round to vote in. */
  public Waves {
    if (length < 2) {
      throw new IllegalArgumentException("a wave needs at least 2 rounds, but has " + length);
    }
  }

  /** The wave of a round. Genesis is in wave 0, which has no leader. */
  public int waveOf(int round) {
    return (round + length - 1) / length;
  }

  /** The leader's vertices in the wave's first round. */
  @Override
  public List<Entry> of(Dag dag, int wave) {
    int leader = coin.applyAsInt(wave);
    List<Entry> candidates = new ArrayList<>();
    for (Entry vertex : dag.layer((wave - 1) * length + 1)) {
      if (vertex.creator() == leader) {
        candidates.add(vertex);
      }
    }
    return candidates;
  }

  /** All that a process had of a wave's last round on leaving it: its next vertex's parents. */
  public List<Gpc.Poll> onLeaving(Entry added, int self) {
    int left = added.layer() - 1;
    return added.creator() == self && left % length == 0
        ? List.of(new Gpc.Poll(waveOf(left), Structured.strongParents(added)))
        : List.of();
  }

  /** Every vertex votes in its own wave, as it is added. */
  public List<Gpc.Poll> asTheyCome(Entry added, int self) {
    return List.of(new Gpc.Poll(waveOf(added.layer()), List.of(added)));
  }
}
