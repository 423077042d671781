package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.node.Part;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Header;
import dev.lockstep.trace.State;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The spec's state during a protocol's trace. Each line must have the shape of its action, so that
 * a damaged trace is reported as that, and is not held against a node.
 */
public final class SpecState {
  private static final Set<String> SHARED = Set.of("faulty", "vertex", "malformed", "coin");

  private final VertexTable vertices;
  private final List<SpecView> views = new ArrayList<>();
  private final Map<String, Part> parts = new HashMap<>();
  private final boolean[] faulty;
  private final Blocks blocks;
  private final boolean collects;
  private State shared;

  SpecState(Blocks blocks, int processes, Header header) {
    State initial = header.initial();
    this.blocks = blocks;
    collects = header.constants().containsKey("GcDepth");
    vertices =
        new VertexTable(blocks.construction(), processes, initial.get("vertex").asFunction());
    faulty = new boolean[processes + 1];
    blocks.parts().forEach(part -> parts.put(part.toString(), part));
    shared =
        new State(
            SHARED.stream()
                .filter(name -> !name.equals("coin"))
                .collect(Collectors.toMap(name -> name, initial::get)));
    for (int p = 1; p <= processes; p++) {
      SpecView view = new SpecView();
      view.round = blocks.construction().roundAtStart();
      vertices.all().forEach(genesis -> view.dag.add(genesis.id()));
      views.add(view);
      for (Part part : blocks.parts()) {
        Value value = initial.get(part.toString()).asFunction().apply(Value.of(p));
        requireInitial(value.equals(view.value(part)), part.toString());
      }
    }

    requireInitial(table("malformed").size() == 0, "malformed");
    requireInitial(shared.get("faulty").asSet().isEmpty(), "faulty");
  }

  public VertexTable vertices() {
    return vertices;
  }

  /**
   * Whether nodes forget old rounds, so that a parent or a delivered vertex may have left the DAG.
   */
  boolean collectsGarbage() {
    return collects;
  }

  /** Whether a node shows a decision for each batch that it delivers. */
  boolean showsDecisions() {
    return !blocks.ordering().parts().isEmpty();
  }

  /** The names of the further fields that the spec's batches have had. */
  public List<String> batchFields() {
    return views.stream()
        .flatMap(view -> view.delivered.stream().limit(1))
        .flatMap(batch -> batch.fields().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  public boolean isFaulty(int process) {
    return faulty[process];
  }

  public SpecView view(int process) {
    return views.get(process - 1);
  }

  /** Requires that the step's process exists, and is correct or Byzantine as the action needs. */
  void admit(Move move) {
    int p = move.process();
    require(p >= 1 && p <= views.size(), "there is no such process");
    require(
        faulty[p] == move.action().isByzantine(),
        faulty[p] ? "the process is Byzantine by now" : "the process is not Byzantine");
    require(!move.refused() || move.action().makesVertex(), "this action cannot be refused");
  }

  public void apply(Move move) {
    SpecView view = view(move.process());
    StepShape shape = new StepShape(move, this);
    State earlier = shared;
    for (Change change : move.step().changes()) {
      follow(move, change);
    }
    if (!move.refused()) {
      followShared(move, earlier);
      shape.check();
    }
    Value justified = move.step().notes().get("justified");
    if (justified != null) {
      view.justify(justified);
    }
  }

  private void follow(Move move, Change change) {
    String variable = change.variable();
    Part part = parts.get(variable);
    if (part == null && !SHARED.contains(variable)) {
      // A spec that extends ours may have variables of its own.
      return;
    }
    if (move.refused() || !move.action().changes(variable)) {
      throw new InputException("it cannot change " + variable);
    } else if (part == null) {
      shared = shared.apply(List.of(change));
    } else if (change.path().isEmpty()) {
      State whole = wholeVariable(part);
      List<Change> edits = whole.changesTo(whole.apply(List.of(change)));
      require(
          edits.stream().noneMatch(edit -> edit.path().isEmpty()), "it adds or drops a process");
      edits.forEach(edit -> follow(move, edit));
    } else {
      require(change.path().get(0).asInt() == move.process(), "it changes another process");
      view(move.process()).apply(part, change);
    }
  }

  private State wholeVariable(Part part) {
    List<Value> values = views.stream().map(view -> view.value(part)).toList();
    return new State(Map.of(part.toString(), TlaFunction.sequence(values)));
  }

  private void followShared(Move move, State earlier) {
    if (move.action() == Action.CORRUPT) {
      TlaSet expected = earlier.get("faulty").asSet().with(Value.of(move.process()));
      require(shared.get("faulty").equals(expected), "it must add just its process to faulty");
      faulty[move.process()] = true;
    } else if (move.action() == Action.GARBLE) {
      vertices.addMalformed(move.id(), newEntry("malformed", move, earlier));
    } else if (move.action().changes("vertex")) {
      vertices.add(move.id(), newEntry("vertex", move, earlier));
    }
  }

  private Value newEntry(String variable, Move move, State earlier) {
    Value id = Value.of(move.id());
    Value entry = table(variable).get(id);
    // Equal hashes stand in for equality, whose cost would grow with the trace.
    if (entry == null
        || earlier.get(variable).asFunction().with(id, entry).hashCode()
            != table(variable).hashCode()) {
      throw new InputException("it must add just its id to " + variable);
    }
    return entry;
  }

  private TlaFunction table(String variable) {
    return shared.get(variable).asFunction();
  }

  static void requireInitial(boolean holds, String variable) {
    if (!holds) {
      throw new InputException(variable + " does not have the protocol's initial value");
    }
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new InputException(otherwise);
    }
  }
}
