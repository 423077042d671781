package dev.lockstep.node;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a node knows at the start. A number that the protocol does not use is 0.
 *
 * @param process this node, from 1 to {@code n}
 * @param f the most stake that may turn Byzantine; with equal stakes, the most processes
 * @param waveLength rounds in a wave (DAG-Rider, Bullshark, Cordial Miners)
 * @param commitThreshold votes that decide a wave (DAG-Rider, Bullshark)
 * @param decideAnyTime whether a wave is decided whenever it has the votes, rather than tried once
 *     on leaving it (DAG-Rider, Bullshark); false in the bundled traces
 * @param coinPeriod the distance between coin rounds (Hashgraph, Aleph)
 * @param coin the shared coin's outcomes, which repeat; see {@link #leader} and {@link #coinBit}
 * @param constants all of the model's constants by their TLA+ names, each an Integer, Boolean,
 *     String, List, Set or Map
 */
public record Setup(
    @Nullable Protocol protocol,
    int process,
    int n,
    int f,
    int waveLength,
    int commitThreshold,
    boolean decideAnyTime,
    int coinPeriod,
    List<Integer> coin,
    ProtocolDescription description,
    Map<String, Object> constants) {

  public Setup {
    coin = List.copyOf(coin);
    // A JSON mapper passes null for what a message leaves out.
    description =
        Objects.requireNonNullElseGet(
            description, () -> Objects.requireNonNull(protocol).description());
    constants =
        Collections.unmodifiableMap(
            new TreeMap<>(Objects.requireNonNullElse(constants, Map.of("N", n, "F", f))));
  }

  /** For a {@link Protocol} with equal stakes. */
  public Setup(
      Protocol protocol,
      int process,
      int n,
      int f,
      int waveLength,
      int commitThreshold,
      boolean decideAnyTime,
      int coinPeriod,
      List<Integer> coin) {
    this(
        protocol,
        process,
        n,
        f,
        waveLength,
        commitThreshold,
        decideAnyTime,
        coinPeriod,
        coin,
        protocol.description(),
        used(
            protocol,
            Map.of(
                "N",
                n,
                "F",
                f,
                "WaveLength",
                waveLength,
                "CommitThreshold",
                commitThreshold,
                "DecideAnyTime",
                decideAnyTime,
                "CoinPeriod",
                coinPeriod)));
  }

  private static Map<String, Object> used(Protocol protocol, Map<String, Object> constants) {
    Map<String, Object> used = new TreeMap<>(constants);
    used.keySet()
        .removeIf(
            name ->
                !name.equals("N")
                    && !name.equals("F")
                    && !protocol.description().parameters().contains(name));
    return used;
  }

  /** For any protocol. The constants include {@code N} and {@code F}. */
  public static Setup of(
      ProtocolDescription description,
      int process,
      Map<String, Object> constants,
      List<Integer> coin) {
    return new Setup(
        Protocol.named(description.name()).orElse(null),
        process,
        number(constants, "N"),
        number(constants, "F"),
        constants.get("WaveLength") instanceof Integer length ? length : 0,
        constants.get("CommitThreshold") instanceof Integer votes ? votes : 0,
        constants.get("DecideAnyTime") instanceof Boolean anyTime && anyTime,
        constants.get("CoinPeriod") instanceof Integer period ? period : 0,
        coin,
        description,
        constants);
  }

  /**
   * The protocol, for a factory that names only {@link Protocol}s.
   *
   * @throws IllegalStateException for any other; {@link #description} has the name of all
   */
  @Override
  public Protocol protocol() {
    if (protocol == null) {
      throw new IllegalStateException(
          description.name() + " is no constant of Protocol; use description().name()");
    }
    return protocol;
  }

  /** An integer constant of the model, such as {@code GcDepth}. */
  public int number(String name) {
    return number(constants, name);
  }

  private static int number(Map<String, Object> constants, String name) {
    if (constants.get(name) instanceof Integer value) {
      return value;
    }
    throw new IllegalArgumentException(
        "there is no integer " + name + " among " + constants.keySet());
  }

  /**
   * The stakes of the processes 1 to {@code n}, in order; all 1 unless the model says otherwise.
   */
  public List<Integer> stakes() {
    return constants.get("Stake") instanceof List<?> stakes
        ? stakes.stream().map(Integer.class::cast).toList()
        : Collections.nCopies(n, 1);
  }

  /** How much stake makes a quorum; with equal stakes, how many distinct creators. */
  public int quorum() {
    return stakes().stream().mapToInt(Integer::intValue).sum() - f;
  }

  /** The process that leads a wave or slot, counted from 1. */
  public int leader(int wave) {
    return toss(wave);
  }

  /** The coin bit of the witness with this id. */
  public boolean coinBit(int witness) {
    return toss(witness) == 1;
  }

  private int toss(int k) {
    return coin.get(Math.floorMod(k - 1, coin.size()));
  }
}
