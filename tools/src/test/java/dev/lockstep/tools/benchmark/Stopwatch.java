package dev.lockstep.tools.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Times rival pieces of work in turns, so that a busy moment falls on all of them. */
final class Stopwatch {
  private static final double WARM_UP_SECONDS = 2;
  private static final double TURN_SECONDS = 0.25;
  private static final int TURNS = 7;

  interface Work {
    void run() throws IOException;
  }

  private Stopwatch() {}

  /** The median seconds that each piece takes, once the JIT compiler has warmed up. */
  static double[] compare(Work... pieces) {
    List<List<Double>> times = new ArrayList<>();
    for (Work piece : pieces) {
      repeat(piece, WARM_UP_SECONDS);
      times.add(new ArrayList<>());
    }
    for (int turn = 0; turn < TURNS; turn++) {
      for (int i = 0; i < pieces.length; i++) {
        times.get(i).add(repeat(pieces[i], TURN_SECONDS));
      }
    }
    return times.stream().mapToDouble(it -> it.stream().sorted().toList().get(TURNS / 2)).toArray();
  }

  /** The mean seconds of as many runs as fill the time, and of one at least. */
  static double repeat(Work work, double seconds) {
    double total = 0;
    int runs = 0;
    do {
      total += once(work);
      runs++;
    } while (total < seconds);
    return total / runs;
  }

  static double once(Work work) {
    long start = System.nanoTime();
    try {
      work.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
