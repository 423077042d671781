package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Setup;
import dev.lockstep.trace.Header;
import dev.lockstep.value.TlaBool;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaInt;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.TlaString;
import dev.lockstep.value.TlaText;
import dev.lockstep.value.Value;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads what the header of a protocol's trace tells the nodes. */
public final class Setups {
  private static final int MOST_PROCESSES = 10_000;

  /** The numbers that a {@link Setup} has a field for, each with its least value. */
  private static final Map<String, Integer> LEAST =
      Map.of("WaveLength", 1, "CommitThreshold", 0, "CoinPeriod", 1);

  private Setups() {}

  static ProtocolDescription description(Header header) {
    String name = header.protocol();
    if (name == null) {
      throw new InputException(
          "the trace names no protocol, so it cannot drive nodes; replay it on a spec adapter"
              + " (--adapter or --exec), or pass --spec if it is a trace of one of our protocols");
    } else if (header.partial() || header.lossy() || header.internalActions().isEmpty()) {
      throw new InputException(
          "this is a log, not a whole trace with its internal steps; check it with 'lockstep"
              + " validate'");
    }
    return Descriptions.read(header)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown protocol %s: the header names no construction and ordering; generate the trace from a spec that extends Lockstep's blocks"
                        .formatted(SafeText.abbreviate(name, 80))));
  }

  /** The setup of each process, in order. */
  static List<Setup> of(Header header, ProtocolDescription description, Blocks blocks) {
    Setup first = first(header, description, blocks.ordering().coin());
    return IntStream.rangeClosed(1, first.n())
        .mapToObj(p -> Setup.of(description, p, first.constants(), first.coin()))
        .toList();
  }

  public static int processes(Header header) {
    return number(header, "N", 1, MOST_PROCESSES);
  }

  /** The setup of process 1. */
  public static Setup first(Header header, ProtocolDescription description, Ordering.Coin coin) {
    int n = processes(header);
    number(header, "F", 0, totalStake(header, n) - 1);
    checkParameters(header, description);
    Map<String, Object> constants = new HashMap<>();
    header.constants().forEach((name, value) -> constants.put(name, plain(value)));
    return Setup.of(description, 1, constants, coin(header, coin, n));
  }

  private static void checkParameters(Header header, ProtocolDescription description) {
    description.parameters().forEach(name -> constant(header, name));
    LEAST.forEach(
        (name, least) -> {
          if (description.parameters().contains(name)) {
            number(header, name, least, Integer.MAX_VALUE);
          } else if (name.equals("CommitThreshold")
              && header.constants().containsKey(name)
              && !Descriptions.isIn(header)) {
            throw new InputException(description.name() + " has no constant " + name);
          }
        });
    if (description.parameters().contains("DecideAnyTime")) {
      constant(header, "DecideAnyTime").asBoolean();
    }
  }

  public static int totalStake(Header header, int n) {
    Value stake = header.constants().get("Stake");
    if (stake == null) {
      return n;
    }
    IntSummaryStatistics stakes =
        stake.asList().stream().mapToInt(Value::asInt).summaryStatistics();
    if (stakes.getCount() != n || stakes.getMin() < 1 || stakes.getSum() > Integer.MAX_VALUE) {
      throw new InputException(
          "Stake must list %d numbers of at least 1 with a 32-bit sum, but is %s"
              .formatted(n, TlaText.brief(stake, 80)));
    }
    return (int) stakes.getSum();
  }

  private static List<Integer> coin(Header header, Ordering.Coin kind, int n) {
    if (kind == Ordering.Coin.NONE) {
      return List.of();
    }
    Value tosses = header.initial().get("coin");
    boolean leaders = kind == Ordering.Coin.PROCESSES;
    List<Integer> coin =
        tosses.asList().stream().map(t -> leaders ? t.asInt() : t.asBoolean() ? 1 : 0).toList();
    if (coin.isEmpty() || (leaders && coin.stream().anyMatch(p -> p < 1 || p > n))) {
      throw new InputException("the coin cannot be " + TlaText.brief(tosses, 80));
    }
    return List.copyOf(coin);
  }

  /** A value as the SPI has it, which knows no TLA+. */
  public static Object plain(Value value) {
    if (value instanceof TlaBool) {
      return value.asBoolean();
    } else if (value instanceof TlaInt number) {
      return number.asBigInteger().bitLength() < Integer.SIZE
          ? number.asInt()
          : number.asBigInteger();
    } else if (value instanceof TlaSet set) {
      Set<Object> elements = new LinkedHashSet<>();
      set.forEach(element -> elements.add(plain(element)));
      return Collections.unmodifiableSet(elements);
    } else if (value instanceof TlaFunction function) {
      if (function.isSequence()) {
        return function.values().stream().map(Setups::plain).toList();
      }
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (int i = 0; i < function.size(); i++) {
        entries.put(plain(function.keyAt(i)), plain(function.apply(function.keyAt(i))));
      }
      return Collections.unmodifiableMap(entries);
    }
    return value instanceof TlaString ? value.asString() : value.toString();
  }

  private static int number(Header header, String name, int least, int most) {
    int value = constant(header, name).asInt();
    if (value < least || value > most) {
      throw new InputException("the constant " + name + " cannot be " + value);
    }
    return value;
  }

  private static Value constant(Header header, String name) {
    Value value = header.constants().get(name);
    if (value == null) {
      throw new InputException("the header lacks the constant " + SafeText.abbreviate(name, 80));
    }
    return value;
  }
}
