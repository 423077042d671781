package dev.lockstep.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A named trace, in a file or in memory, that can be read any number of times. */
public interface TraceSource {
  String name();

  TraceReader open();

  static TraceSource of(String name, Supplier<TraceReader> opener) {
    return new TraceSource() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public TraceReader open() {
        return opener.get();
      }
    };
  }

  /** Reads the whole trace into memory. */
  default Trace load() {
    try (TraceReader reader = open()) {
      List<Step> steps = new ArrayList<>();
      for (Step step = reader.next(); step != null; step = reader.next()) {
        steps.add(step);
      }
      return new Trace(name(), reader.header(), steps);
    }
  }
}
