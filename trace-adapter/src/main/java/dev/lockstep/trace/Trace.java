package dev.lockstep.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trace in memory. */
public record Trace(String name, Header header, List<Step> steps) implements TraceSource {
  public Trace {
    steps = List.copyOf(steps);
  }

  /** The initial state, then the state after each step. They share most of their memory. */
  public List<State> states() {
    List<State> states = new ArrayList<>(List.of(header.initial()));
    try (TraceReader reader = open()) {
      for (Step step = reader.next(); step != null; step = reader.next()) {
        states.add(reader.follow(states.get(states.size() - 1), step));
      }
    }
    return states;
  }

  @Override
  public Trace load() {
    return this;
  }

  @Override
  public TraceReader open() {
    return new TraceReader() {
      private int read;

      @Override
      public Header header() {
        return header;
      }

      @Override
      public @Nullable Step next() {
        return read < steps.size() ? steps.get(read++) : null;
      }

      @Override
      public String position() {
        return name + ":" + (read + 1);
      }

      @Override
      public void close() {}
    };
  }
}
