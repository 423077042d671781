package dev.lockstep.reference.internal.judging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * What a round's judges bring, in which order, and at what time. Stake plays no part.
 *
 * @param ownReceipt when a creator had its own event, from that event's time and its self-child's
 * @param precedence turns an event's sorted times into those by which it is compared
 * @param ties orders events whose times are equal
 * @param stamp an event's timestamp, from the stamp before it and its median
 */
public record Timing(
    IntBinaryOperator ownReceipt,
    UnaryOperator<int[]> precedence,
    Ties ties,
    IntBinaryOperator stamp) {

  /** By the median, the times on either side of it, generation and whitened id. */
  public static final Timing BY_MEDIAN =
      new Timing(
          (own, child) -> child,
          Timing::fromTheMiddle,
          (generation, whitening) ->
              Comparator.comparingInt(generation).thenComparingInt(event -> event.id() ^ whitening),
          (clock, median) -> Math.max(clock + 1, median));

  /** The later middle time, the one before it, the one after it, and so on outwards. */
  public static int[] fromTheMiddle(int[] sorted) {
    int[] times = new int[sorted.length];
    Arrays.setAll(times, i -> sorted[sorted.length / 2 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2)]);
    return times;
  }

  /**
   * Makes the round's output.
   *
   * @param open by id, the events that are neither delivered nor ancient, parents first
   * @param clock the time of the round before, or -1
   */
  DecidedRound deliver(List<BornEvent> judges, Map<Integer, BornEvent> open, int clock, int floor) {
    List<Map<Integer, Integer>> receipts = judges.stream().map(j -> receipts(j, open)).toList();
    Map<Integer, int[]> times = new HashMap<>();
    Map<Integer, Integer> generations = new HashMap<>();
    List<BornEvent> events = new ArrayList<>();
    for (BornEvent event : open.values()) {
      if (receipts.stream().allMatch(had -> had.containsKey(event.id()))) {
        events.add(event);
        times.put(event.id(), ranked(receipts, had -> had.getOrDefault(event.id(), 0)));
        int self = generations.getOrDefault(event.self(), 0);
        generations.put(event.id(), 1 + Math.max(self, generations.getOrDefault(event.other(), 0)));
      }
    }
    Function<BornEvent, int[]> timesOf = event -> times.getOrDefault(event.id(), new int[0]);
    int whitening = judges.stream().mapToInt(BornEvent::id).reduce(0, (a, b) -> a ^ b);
    events.sort(
        Comparator.comparing(timesOf, Arrays::compare)
            .thenComparing(ties.of(event -> generations.getOrDefault(event.id(), 0), whitening)));
    int time = clock;
    for (BornEvent event : events) {
      time = stamp.applyAsInt(time, timesOf.apply(event)[0]);
    }
    if (events.isEmpty()) {
      time = clock < 0 ? ranked(judges, BornEvent::time)[0] : clock + 1;
    }
    return new DecidedRound(judges, List.copyOf(events), time, floor);
  }

  private <T> int[] ranked(List<T> sources, ToIntFunction<T> time) {
    return precedence.apply(sources.stream().mapToInt(time).sorted().toArray());
  }

  /** By id, when the judge's creator had each open event in the judge's history. */
  private Map<Integer, Integer> receipts(BornEvent judge, Map<Integer, BornEvent> open) {
    Map<Integer, Integer> had = new HashMap<>(Map.of(judge.id(), judge.time()));
    Deque<BornEvent> line = new ArrayDeque<>(List.of(judge));
    for (BornEvent self = open.get(judge.self()); self != null; self = open.get(self.self())) {
      had.put(self.id(), ownReceipt.applyAsInt(self.time(), line.getFirst().time()));
      line.addFirst(self);
    }
    for (BornEvent own : line) {
      Deque<Integer> news = new ArrayDeque<>(List.of(own.other()));
      while (!news.isEmpty()) {
        BornEvent event = open.get(news.pop());
        if (event != null && had.putIfAbsent(event.id(), own.time()) == null) {
          news.addAll(List.of(event.self(), event.other()));
        }
      }
    }
    return had;
  }

  /**
   * The rule that breaks ties, given each event's height in its batch and the judges' ids xored.
   */
  @FunctionalInterface
  public interface Ties {
    Comparator<BornEvent> of(ToIntFunction<BornEvent> generation, int whitening);
  }
}
