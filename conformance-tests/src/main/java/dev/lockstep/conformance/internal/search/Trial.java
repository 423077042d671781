package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.play.Adapter;
import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.OrdererFactory;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One DAG, made from a plan and then given to fresh instances in several orders. */
public final class Trial {
  /** Gives the orders one at a time, so that each may depend on the outputs so far. */
  interface Schedule {
    /** Null after the last. */
    @Nullable Order next(int number, Dag dag, List<Output> earlier);
  }

  /** What is to become of the plan. */
  enum Mode {
    /** Its vertices are made. */
    MAKE,
    /** They are made, and then the network heals. */
    HEAL,
    /** They are a DAG already, which only whole nodes make again. */
    KEEP,
    /** They are a DAG already, of which a whole node makes its own again only in its order. */
    REPLAY
  }

  private final Plan plan;
  private final Mode mode;
  private final Schedule schedule;
  private final Dag dag;
  private final Outputs outputs;
  private final Map<Instance, Output> open = new LinkedHashMap<>();
  private final List<Instance> twins = new ArrayList<>();
  private @Nullable Stage stage;
  private Output current = new Output(1);
  private @Nullable Draft asked;
  private @Nullable Finding finding;
  private int healedAt = Integer.MAX_VALUE;
  private long refused;

  Trial(Plan plan, Mode mode, Schedule schedule, Set<Extra> required) {
    this.plan = plan;
    this.mode = mode;
    this.schedule = schedule;
    this.dag = new Dag(plan);
    this.outputs = new Outputs(dag, required);
  }

  /** Plays to the end, or throws the {@link Fault} to {@link #fail} with. */
  public void play(Stage on) {
    stage = on;
    if (on.adapter(0) instanceof Adapter.OfOrderers orderers) {
      playOrderers(orderers.factory());
    } else {
      playNodes();
    }
  }

  private void playOrderers(OrdererFactory factory) {
    Rules rules = new Rules(dag);
    plan.drafts().forEach(mode == Mode.KEEP || mode == Mode.REPLAY ? dag::add : rules::add);
    Dag before = dag;
    if (mode == Mode.HEAL) {
      before = Dag.verbatim(dag.plan());
      healedAt = dag.size();
      Healing.extend(dag, rules::add, () -> false);
    }
    Order order;
    for (int i = 0; (order = schedule.next(i, before, outputs.all())) != null; i++) {
      Output output = outputs.open(order.process());
      OrdererInstance orderer = new OrdererInstance(this, output, factory);
      open.put(orderer, output);
      order.calls().forEach(orderer::call);
      if (mode == Mode.HEAL) {
        heal(orderer, output);
      }
      closeAll();
    }
  }

  private void heal(OrdererInstance orderer, Output output) {
    Set<Integer> given = new HashSet<>(output.calls());
    for (int place = 0;
        place < dag.size() && !hasRecovered(output) && !orderer.hasRefused();
        place++) {
      if (!given.contains(dag.get(place).id())) {
        orderer.call(dag.get(place).id());
      }
    }
    if (!orderer.hasRefused()) {
      noteProgress(output);
    }
  }

  private void playNodes() {
    Makers makers = new Makers(this);
    plan.drafts().forEach(mode == Mode.REPLAY ? dag::add : makers::add);
    if (mode == Mode.HEAL) {
      healedAt = dag.size();
      int correct = plan.correct().size();
      Healing.extend(
          dag,
          makers::add,
          () -> outputs.all().stream().filter(this::hasRecovered).count() == correct);
      outputs.all().forEach(this::noteProgress);
    }
    closeAll();
    Order order;
    for (int i = 0;
        mode != Mode.HEAL && (order = schedule.next(i, dag, outputs.all())) != null;
        i++) {
      NodeInstance node = startNode(order.process(), Origin.CORRECT);
      for (int call : order.calls()) {
        if (!node.call(call)) {
          break;
        }
      }
      closeAll();
    }
  }

  private boolean hasRecovered(Output output) {
    return output.delivered().length() > healedAt;
  }

  private void noteProgress(Output output) {
    current = output;
    outputs.note(
        Extra.PROGRESS,
        hasRecovered(output),
        () ->
            "after this DAG the network heals, but it delivers no vertex of the next "
                + Healing.ROUNDS
                + " rounds");
  }

  NodeInstance startNode(int process, Origin origin) {
    boolean correct = origin == Origin.CORRECT;
    Adapter.OfNodes adapter =
        (Adapter.OfNodes) stage().adapter(correct ? 0 : origin == Origin.TWIN ? 1 : 2);
    Output output = correct ? outputs.open(process) : new Output(process);
    NodeInstance node = new NodeInstance(this, output, adapter.factory(), correct);
    if (correct) {
      open.put(node, output);
    } else {
      twins.add(node);
    }
    return node;
  }

  /** Closes every instance, and then throws the first fault in that of a correct one. */
  public void closeAll() {
    Fault first = null;
    Output blamed = current;
    for (Instance instance : Stream.concat(twins.stream(), open.keySet().stream()).toList()) {
      Output output = open.remove(instance);
      try {
        run(output == null ? current : output, instance::close);
      } catch (Fault fault) {
        if (first == null && output != null) {
          first = fault.qualified(" on close", "when it was closed");
          blamed = output;
        }
      }
    }
    twins.clear();
    if (first != null) {
      current = blamed;
      throw first;
    }
  }

  /** Ends the trial at the latest call. Only the first fault counts. */
  public void fail(Fault fault, String stderr) {
    if (finding != null) {
      return;
    }
    boolean stalled = fault.part().equals(Extra.PROGRESS.toString());
    List<Draft> drafts =
        new ArrayList<>(dag.plan().drafts().subList(0, stalled ? healedAt : dag.size()));
    // A twin that hangs ends the trial too, but an order is always a correct process's.
    boolean twin = plan.faulty().contains(current.process());
    Output failing = twin ? new Output(plan.correct().get(0)) : current;
    if (stalled) {
      failing = new Output(current.process());
      current.calls().stream()
          .takeWhile(id -> dag.place(id) < healedAt)
          .forEach(failing.calls()::add);
    } else if (asked != null && dag.place(asked.id()) < 0) {
      drafts.add(asked.withParents(dag.refs(wishes(asked)), List.of()));
    }
    if (asked != null && !twin) {
      failing.calls().add(asked.id());
    }
    finding =
        new Finding(
            fault.on(current.process()),
            plan.with(drafts),
            Stream.concat(outputs.rival().stream(), Stream.of(failing)).toList(),
            stalled,
            stderr);
  }

  private List<Integer> wishes(Draft draft) {
    if (!dag.form().hasEvents()) {
      return dag.places(draft.vertex().parents());
    }
    List<Integer> both = List.of(dag.latest(draft.sender()), Rules.wished(dag, draft, false));
    return both.contains(-1) ? List.of() : both;
  }

  /** Lets go of the implementation, which has used up the heap. */
  public void shed() {
    open.clear();
    twins.clear();
  }

  void run(Output output, Runnable call) {
    current = output;
    stage().guard(call);
  }

  <T> T get(Output output, Supplier<T> call) {
    List<T> answer = new ArrayList<>(1);
    run(output, () -> answer.add(call.get()));
    return answer.get(0);
  }

  /** Notes the vertex that a node is being asked for, which a crash would leave unmade. */
  void asking(@Nullable Draft draft) {
    asked = draft;
  }

  void dropOut() {
    refused++;
  }

  private Stage stage() {
    return Objects.requireNonNull(stage);
  }

  Dag dag() {
    return dag;
  }

  Outputs outputs() {
    return outputs;
  }

  Optional<Finding> finding() {
    return Optional.ofNullable(finding);
  }

  Tally tally() {
    return outputs.tally(refused);
  }
}
