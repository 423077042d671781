package dev.lockstep.node;

import java.util.List;

/**
 * All that a node knows at the start. A number that the protocol does not use is 0.
 *
 * @param process this node, from 1 to {@code n}
 * @param f the most processes that may turn Byzantine
 * @param waveLength rounds in a wave (DAG-Rider, Bullshark, Cordial Miners)
 * @param commitThreshold votes that decide a wave (DAG-Rider, Bullshark)
 * @param decideAnyTime whether a wave is decided whenever it has the votes, rather than tried once
 *     on leaving it (DAG-Rider, Bullshark); false in the bundled traces
 * @param coinPeriod the distance between coin rounds (Hashgraph, Aleph)
 * @param coin the shared coin's outcomes, which repeat; see {@link #leader} and {@link #coinBit}
 */
public record Setup(
    Protocol protocol,
    int process,
    int n,
    int f,
    int waveLength,
    int commitThreshold,
    boolean decideAnyTime,
    int coinPeriod,
    List<Integer> coin) {

  public Setup {
    coin = List.copyOf(coin);
  }

  /** How many distinct creators make a quorum. */
  public int quorum() {
    return n - f;
  }

  /** The process that leads a wave, counted from 1 (DAG-Rider, Bullshark, Cordial Miners). */
  public int leader(int wave) {
    return toss(wave);
  }

  /** The coin bit of the witness with this id (Hashgraph, Aleph). */
  public boolean coinBit(int witness) {
    return toss(witness) == 1;
  }

  private int toss(int k) {
    return coin.get(Math.floorMod(k - 1, coin.size()));
  }
}
