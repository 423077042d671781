package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Part;
import java.util.Locale;
import java.util.Set;

/** The kinds of ordering that a spec may name in {@code ProtocolOrdering}. */
public enum Ordering {
  GPC(Coin.PROCESSES, Part.COMMITTED),
  VIRTUAL_VOTING(Coin.BITS, Part.WITNESSES, Part.FAME, Part.FAMOUS),
  LEADER_SLOTS(Coin.PROCESSES),
  HEAD_ELECTION(Coin.NONE),
  JUDGE_ELECTION(Coin.BITS);

  /** What the variable {@code coin} lists. */
  public enum Coin {
    PROCESSES,
    BITS,
    NONE
  }

  private final Coin coin;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Part> parts;

  Ordering(Coin coin, Part... parts) {
    this.coin = coin;
    this.parts = Set.of(parts);
  }

  public Coin coin() {
    return coin;
  }

  /** The decisions that a node shows, apart from what it delivers. */
  public Set<Part> parts() {
    return parts;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
