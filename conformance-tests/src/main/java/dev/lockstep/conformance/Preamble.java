package dev.lockstep.conformance;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.Header;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.List;
import java.util.stream.IntStream;

/** Reads what the header of a protocol's trace tells the nodes. */
final class Preamble {
  private static final int MOST_PROCESSES = 10_000;

  private Preamble() {}

  static Protocol protocol(Header header) {
    String name = header.protocol();
    if (name == null) {
      throw new InputException(
          "the trace names no protocol, so it cannot drive nodes; replay it on a spec adapter"
              + " (--adapter or --exec), or pass --spec if it is a trace of one of our protocols");
    } else if (header.partial() || header.lossy() || header.internalActions().isEmpty()) {
      throw new InputException(
          "this is a log, not a whole trace with its internal steps; check it with 'lockstep validate'");
    }
    return Protocol.named(name)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown protocol %s; the protocols are %s"
                        .formatted(SafeText.abbreviate(name, 80), List.of(Protocol.values()))));
  }

  /** The setup of each process, in order. */
  static List<Setup> setups(Header header, Protocol protocol) {
    int n = constant(header, "N", 1, MOST_PROCESSES);
    int f = constant(header, "F", 0, n - 1);
    boolean waves = protocol.parts().contains(Part.COMMITTED);
    boolean counts = waves && protocol != Protocol.CORDIAL_MINERS;
    if (!counts && header.constants().containsKey("CommitThreshold")) {
      throw new InputException(protocol + " has no constant CommitThreshold");
    }
    int waveLength = waves ? constant(header, "WaveLength", 2, Integer.MAX_VALUE) : 0;
    int threshold = counts ? constant(header, "CommitThreshold", 0, Integer.MAX_VALUE) : 0;
    boolean anyTime = counts && constant(header, "DecideAnyTime").asBoolean();
    int coinPeriod = waves ? 0 : constant(header, "CoinPeriod", 1, Integer.MAX_VALUE);
    List<Integer> coin = coin(header.initial().get("coin"), waves, n);
    return IntStream.rangeClosed(1, n)
        .mapToObj(
            p -> new Setup(protocol, p, n, f, waveLength, threshold, anyTime, coinPeriod, coin))
        .toList();
  }

  private static List<Integer> coin(Value tosses, boolean leaders, int n) {
    List<Integer> coin =
        tosses.asList().stream().map(t -> leaders ? t.asInt() : t.asBoolean() ? 1 : 0).toList();
    if (coin.isEmpty() || (leaders && coin.stream().anyMatch(p -> p < 1 || p > n))) {
      throw new InputException("the coin cannot be " + TlaText.brief(tosses, 80));
    }
    return List.copyOf(coin);
  }

  private static int constant(Header header, String name, int least, int most) {
    int value = constant(header, name).asInt();
    if (value < least || value > most) {
      throw new InputException("the constant " + name + " cannot be " + value);
    }
    return value;
  }

  private static Value constant(Header header, String name) {
    Value value = header.constants().get(name);
    if (value == null) {
      throw new InputException("the header lacks the constant " + name);
    }
    return value;
  }
}
