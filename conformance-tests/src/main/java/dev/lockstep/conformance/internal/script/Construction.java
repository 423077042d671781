package dev.lockstep.conformance.internal.script;

import dev.lockstep.node.Vertex;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The kinds of DAG that a spec may name in {@code ProtocolConstruction}. */
public enum Construction {
  RELIABLE_STRUCTURED(Layout.ROUNDS, Start.GENESIS, true),
  UNRELIABLE_STRUCTURED(Layout.ROUNDS, Start.GENESIS, false),
  UNRELIABLE_UNSTRUCTURED(Layout.EVENTS, Start.EMPTY, false),
  LISTED_STRUCTURED(Layout.LISTS, Start.GENESIS, false),
  CHAINED_STRUCTURED(Layout.ROUNDS, Start.EMPTY, false);

  /** What every DAG holds at first. */
  private enum Start {
    /** A vertex of round 0 for each process, with the process as its id. */
    GENESIS,
    EMPTY
  }

  private final Layout layout;
  private final Start start;
  private final boolean reliable;

  Construction(Layout layout, Start start, boolean reliable) {
    this.layout = layout;
    this.start = start;
    this.reliable = reliable;
  }

  public static Construction named(String name) {
    return Blocks.named("construction", name, values());
  }

  public Layout layout() {
    return layout;
  }

  public boolean hasGenesis() {
    return start == Start.GENESIS;
  }

  /** A process's genesis vertex. One that lists its parents has a time, like the others. */
  public Vertex genesis(int process) {
    return new Vertex(
        process,
        process,
        0,
        "",
        List.of(),
        List.of(),
        layout == Layout.LISTS ? Map.of("time", 0) : Map.of());
  }

  /** A node's round before it has made a vertex. Without genesis, its first is in round 0. */
  public int roundAtStart() {
    return hasGenesis() ? 0 : -1;
  }

  /** Whether a creator gets at most one vertex through in a round. */
  public boolean isReliable() {
    return reliable;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
