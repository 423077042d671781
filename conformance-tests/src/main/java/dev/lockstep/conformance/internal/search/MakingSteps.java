package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Action;
import dev.lockstep.conformance.internal.script.Layout;
import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.io.InputException;
import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.Change;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The steps of a construction's spec that make a DAG. No process orders anything in them. */
final class MakingSteps {
  private static final String VERTEX = "vertex";

  private final Dag dag;
  private final Layout layout;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, BitSet> views = new HashMap<>();

  private MakingSteps(Dag dag) {
    this.dag = dag;
    this.layout = dag.form().construction().layout();
  }

  static List<Step> of(Plan plan) {
    MakingSteps making = new MakingSteps(Dag.verbatim(plan));
    plan.faulty().forEach(p -> making.step(Action.CORRUPT, p, Map.of(), List.of()));
    for (int place = 0; place < making.dag.size(); place++) {
      if (making.dag.get(place).origin() == Origin.CORRECT) {
        making.make(place);
      } else {
        making.forge(making.dag.get(place));
      }
    }
    return making.steps;
  }

  private void make(int place) {
    Draft draft = dag.get(place);
    int p = draft.creator();
    BitSet view = views.computeIfAbsent(p, process -> new BitSet());
    for (int ancestor :
        dag.past(place).stream().filter(a -> a != place && !view.get(a)).toArray()) {
      step(Action.RECEIVE, p, Map.of("id", dag.get(ancestor).id()), List.of());
      step(Action.ADD, p, Map.of("id", dag.get(ancestor).id()), List.of());
    }
    view.or(dag.past(place));
    Vertex vertex = draft.vertex();
    if (!vertex.block().isEmpty()) {
      step(Action.PROPOSE, p, Map.of("block", vertex.block()), List.of());
    }
    Map<String, Object> arguments = new TreeMap<>(Map.of("id", draft.id()));
    if (dag.form().hasEvents()) {
      arguments.put("other", vertex.parents().size() == 2 ? vertex.parents().get(1).id() : 0);
      arguments.put(Form.TIME, vertex.round());
    } else if (vertex.fields().containsKey(Form.TIME)) {
      arguments.put(Form.TIME, vertex.fields().get(Form.TIME));
    }
    step(
        dag.form().hasEvents() ? Action.CREATE : Action.ADVANCE,
        p,
        arguments,
        List.of(
            new Change(
                Change.Kind.PUT, VERTEX, List.of(Value.of(draft.id())), layout.write(vertex))));
    step(Action.ADD, p, Map.of("id", draft.id()), List.of());
  }

  private void forge(Draft draft) {
    step(
        isMalformed(draft) ? Action.GARBLE : Action.FORGE,
        draft.sender(),
        new TreeMap<>(Map.of("id", draft.id(), "v", layout.write(draft.vertex()))),
        List.of());
  }

  /** What was meant to be malformed may have come out well-formed. */
  private boolean isMalformed(Draft draft) {
    if (draft.origin() != Origin.GARBLED) {
      return false;
    }
    List<Integer> parents = dag.places(draft.links());
    List<Integer> strong =
        parents.stream().filter(p -> dag.get(p).round() == draft.round() - 1).toList();
    return draft.sender() != draft.creator()
        || !dag.isQuorum(strong)
        || (!dag.form().listsParents() && strong.size() < parents.size())
        || (dag.form().linksEachCreatorOnce()
            && parents.stream().map(p -> dag.get(p).creator()).distinct().count() < parents.size());
  }

  private void step(Action action, int process, Map<String, Object> more, List<Change> changes) {
    Map<String, Value> arguments = new LinkedHashMap<>(Map.of("p", Value.of(process)));
    more.forEach((name, value) -> arguments.put(name, JavaValues.toValue(value)));
    steps.add(new Step(action.toString(), arguments, changes));
  }

  /** The vertex that a step makes, if any. A process that turns Byzantine joins {@code faulty}. */
  static Optional<Draft> read(
      Step step, Dag dag, Set<Integer> faulty, Map<Integer, Origin> origins) {
    int p = step.argument("p").asInt();
    Setting setting = dag.setting();
    require(p >= 1 && p <= setting.size(), step, "there is no such process");
    if (is(step, Action.CORRUPT)) {
      faulty.add(p);
      require(
          faulty.stream().mapToInt(setting::stake).sum() <= setting.faults(),
          step,
          "more than F would be Byzantine");
    }
    boolean forged = is(step, Action.FORGE, Action.GARBLE);
    if (!forged && !is(step, Action.ADVANCE, Action.CREATE)) {
      require(
          is(step, Action.CORRUPT, Action.PROPOSE, Action.RECEIVE, Action.ADD),
          step,
          "it has no such action");
      return Optional.empty();
    }
    int id = step.argument("id").asInt();
    require(
        forged == faulty.contains(p),
        step,
        forged ? "the process is not Byzantine" : "the process is Byzantine");
    require(
        id > 0 && dag.place(id) < 0 && !dag.isGenesis(id),
        step,
        "the id is not fresh and positive");
    require(
        forged || (step.changes().size() == 1 && step.changes().get(0).variable().equals(VERTEX)),
        step,
        "it must show just its vertex");
    Vertex vertex =
        dag.form()
            .construction()
            .layout()
            .read(
                id,
                forged ? step.argument("v") : step.changes().get(0).value(),
                parent -> {
                  require(
                      dag.isGenesis(parent) || dag.place(parent) >= 0,
                      step,
                      "no earlier step makes its parent " + parent);
                  return dag.isGenesis(parent)
                      ? new Vertex.Ref(parent, parent, 0)
                      : dag.get(dag.place(parent)).vertex().ref();
                });
    Origin origin =
        forged
            ? origins.getOrDefault(id, is(step, Action.GARBLE) ? Origin.GARBLED : Origin.FORGED)
            : Origin.CORRECT;
    require(
        vertex.creator() == p
            || (origin == Origin.GARBLED
                && vertex.creator() >= 1
                && vertex.creator() <= setting.size()),
        step,
        "its vertex has another creator");
    return Optional.of(new Draft(vertex, origin, p));
  }

  private static boolean is(Step step, Action... actions) {
    return Stream.of(actions).anyMatch(action -> action.toString().equals(step.action()));
  }

  private static void require(boolean holds, Step step, String otherwise) {
    if (!holds) {
      throw new InputException(step.call() + " is no step of a witness: " + otherwise);
    }
  }
}
