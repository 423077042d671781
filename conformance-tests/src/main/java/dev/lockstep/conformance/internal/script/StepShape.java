package dev.lockstep.conformance.internal.script;

import static dev.lockstep.conformance.internal.script.SpecState.require;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.List;

/**
 * Whether a line's changes fit its action and arguments. The protocol's rules, such as quorums and
 * thresholds, are not judged here: those are the spec's alone.
 */
final class StepShape {
  private final Move move;
  private final SpecState state;
  private final SpecView view;
  private final VertexTable vertices;
  private final List<String> queue;
  private final boolean held;
  private final int dag;
  private final int buffer;
  private final int decisions;

  /** Takes note of the state before the line's changes. */
  StepShape(Move move, SpecState state) {
    this.move = move;
    this.state = state;
    this.view = state.view(move.process());
    this.vertices = state.vertices();
    this.queue = move.action().changes("queue") ? new ArrayList<>(view.queue) : List.of();
    this.held = view.holds(move.id());
    this.dag = view.dag.size();
    this.buffer = view.buffer.size();
    this.decisions = decisions();
  }

  /** Called after the line's changes. */
  void check() {
    int id = move.id();
    switch (move.action()) {
      case PROPOSE -> {
        queue.add(move.block());
        require(view.queue.equals(queue), "it must append just its block to the queue");
      }
      case ADVANCE, CREATE -> checkMade(vertices.get(id));
      case RECEIVE -> {
        if (!isDropped(vertices.get(id))) {
          checkBuffered(vertices.get(id));
        }
      }
      case REDELIVER ->
          require(
              (held || isDropped(vertices.get(id))) && !vertices.isGenesis(id),
              "the process was never sent the vertex");
      case REJECT -> require(vertices.isMalformed(id), "no earlier step garbles that id");
      case FORGE, GARBLE -> require(vertices.sender(id) == move.process(), "it has another sender");
      case ADD -> checkAdded(vertices.get(id));
      case DECIDE -> checkDecided(view.committed.contains(move.step().argument("wave").asInt()));
      case DECIDE_FAME -> checkDecided(view.fame.containsKey(id) && view.witnesses.containsKey(id));
      case DECIDE_FRAME ->
          checkDecided(view.famous.containsKey(move.step().argument("frame").asInt()));
      case DELIVER -> checkDelivered();
      default -> {
        // Restart and Corrupt leave the process's own state alone, and other settling has no one
        // shape.
      }
    }
  }

  private boolean isDropped(Vertex vertex) {
    return state.collectsGarbage()
        && !held
        && !vertices.isMalformed(vertex.id())
        && move.step().changes().isEmpty();
  }

  private void checkMade(Vertex made) {
    checkBuffered(made);
    require(made.creator() == move.process(), "its vertex has another creator");
    require(hasParents(made), "its vertex has a parent that is not in the DAG");
    String block = queue.isEmpty() ? "" : queue.remove(0);
    require(
        made.block().equals(block) && view.queue.equals(queue), "it must take the oldest block");
    if (move.action() == Action.ADVANCE) {
      require(made.round() == view.round, "its vertex is not of the process's new round");
    } else {
      int other = made.parents().size() == 2 ? made.parents().get(1).id() : 0;
      require(made.round() == move.time() && other == move.other(), "it makes another event");
    }
  }

  private void checkBuffered(Vertex vertex) {
    require(!vertices.isMalformed(vertex.id()), "the vertex is malformed");
    require(!held, "the process has the vertex already");
    require(
        view.buffer.size() == buffer + 1 && view.buffer.contains(vertex.id()),
        "it must add just its vertex to the buffer");
  }

  private void checkAdded(Vertex vertex) {
    boolean left = held && view.buffer.size() == buffer - 1 && !view.buffer.contains(vertex.id());
    require(
        left && view.dag.size() == dag + 1 && view.dag.contains(vertex.id()),
        "it must move just its vertex from the buffer to the DAG");
    require(hasParents(vertex), "the vertex has a parent that is not in the DAG");
  }

  private boolean hasParents(Vertex vertex) {
    return state.collectsGarbage()
        || VertexTable.allParents(vertex, parent -> view.dag.contains(parent.id()));
  }

  private void checkDecided(boolean recorded) {
    require(recorded && decisions() > decisions, "it does not record its decision");
  }

  private void checkDelivered() {
    require(decisions() == decisions + 1, "it must deliver one batch");
    require(
        !state.showsDecisions()
            || view.delivered.size() <= view.committed.size() + view.famous.size(),
        "no wave or frame is decided for the batch");
    Batch batch = view.delivered.get(view.delivered.size() - 1);
    require(
        view.dag.containsAll(batch.anchors()) && view.dag.containsAll(batch.vertices()),
        "it delivers a vertex that is not in the DAG");
  }

  private int decisions() {
    return view.committed.size() + view.fame.size() + view.famous.size() + view.delivered.size();
  }
}
