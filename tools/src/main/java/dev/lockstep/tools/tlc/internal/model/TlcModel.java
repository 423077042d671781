package dev.lockstep.tools.tlc.internal.model;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelInfo;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.Obstacle;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.Transition;
import dev.lockstep.tools.tlc.internal.cache.Cache;
import dev.lockstep.tools.tlc.internal.cache.Caches;
import dev.lockstep.tools.tlc.internal.evaluate.Assigner;
import dev.lockstep.tools.tlc.internal.evaluate.Evaluator;
import dev.lockstep.tools.tlc.internal.explain.Explainer;
import dev.lockstep.tools.tlc.internal.spec.Conversions;
import dev.lockstep.tools.tlc.internal.step.Definitions;
import dev.lockstep.tools.tlc.internal.step.InitialStates;
import dev.lockstep.tools.tlc.internal.step.Invariants;
import dev.lockstep.tools.tlc.internal.step.KnownStates;
import dev.lockstep.tools.tlc.internal.step.Observers;
import dev.lockstep.tools.tlc.internal.step.Route;
import dev.lockstep.tools.tlc.internal.step.Routes;
import dev.lockstep.tools.tlc.internal.step.Settler;
import dev.lockstep.tools.tlc.internal.step.StepRecorder;
import dev.lockstep.tools.tlc.internal.step.Stepper;
import dev.lockstep.tools.tlc.internal.step.TlcInstance;
import dev.lockstep.tools.tlc.internal.step.TlcState;
import dev.lockstep.tools.tlc.internal.step.Variables;
import dev.lockstep.trace.Step;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.OpDefNode;
import tlc2.tool.TLCState;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/** The {@link Model} that a class loader holds. It is created by reflection, from outside. */
public final class TlcModel implements Model {
  private final Assigner assigner = new Assigner();
  private final Runnable release;
  private final Evaluator evaluator;
  private final Definitions definitions;
  private final Variables variables;
  private final Routes next;
  private final List<Route> attempts;
  private final RecordedNames names;
  private final InitialStates initialStates;
  private final Stepper stepper;
  private final Settler settler;
  private final Observers observers;
  private final StepRecorder recorder;
  private final boolean revisits;
  private final ModelInfo info;

  public TlcModel(ModelFiles files, Runnable release) {
    this.release = release;
    ConfigAudit.checkReadToTheEnd(files);
    evaluator = new Evaluator(files);
    definitions = new Definitions(evaluator);
    Conventions conventions = new Conventions(evaluator, definitions, files.source());
    conventions.checkReplacedConstants();
    ConfigAudit audit = new ConfigAudit(evaluator, definitions, files);
    audit.checkSectionsKeptFromTlc();
    evaluator.checkAssumptions();
    Tool tool = evaluator.tool();
    if (tool.getNextStateSpec() == null || tool.getInitStateSpec().size() == 0) {
      throw new InputException(
          files.source().config() + ": no behaviour: it needs SPECIFICATION, or INIT and NEXT");
    }
    OpDeclNode[] declared = evaluator.root().getVariableDecls();
    Set<String> hidden =
        conventions.hiddenVariables(Arrays.stream(declared).map(v -> "" + v.getName()).toList());
    variables = new Variables(declared, hidden);
    next = Routes.of(tool, tool.getNextStateSpec());
    OpDefNode tried = definitions.operator(ModelInfo.ATTEMPTS);
    boolean hasAttempts = tried != null && tried.getArity() == 0 && tried.getLevel() == 2;
    attempts = tried != null && hasAttempts ? next.beside(tried).all() : List.of();
    Invariants invariants = new Invariants(evaluator, variables);
    stepper = new Stepper(evaluator, variables, invariants, new KnownStates());
    names = new RecordedNames(stepper, definitions, next, attempts);
    Map<String, List<String>> parameters = names.parameters();
    Set<String> internal = conventions.internalActions(parameters.keySet());
    List<String> weighted = new ArrayList<>(parameters.keySet());
    weighted.add(ModelInfo.ATTEMPTS);
    initialStates =
        new InitialStates(
            evaluator, variables, assigner, invariants, definitions.operator("FullInit"));
    settler = new Settler(stepper, next, definitions.operator("InternalOf"), internal);
    observers = new Observers(definitions, evaluator.diagnosis(), parameters.keySet());
    recorder = new StepRecorder(evaluator, variables, invariants, observers);
    info =
        new ModelInfo(
            files.source().module(),
            evaluator.diagnosis().modules().hash(),
            conventions.protocol(),
            conventions.description(),
            conventions.constants(),
            variables.names(),
            hidden,
            next.actions().stream().filter(action -> !internal.contains(action)).toList(),
            internal,
            parameters,
            conventions.weights(weighted),
            conventions.withinReach(observers.situationNames()),
            conventions.hasGoal(),
            hasAttempts,
            audit.obligations(invariants.unchecked()));
    Caches.prepareObservers(tool, observers.symbols());
    // A protocol's states only grow.
    revisits = info.protocol() == null && evaluator.uses(Cache.STATES) && evaluator.isPure();
  }

  @Override
  public ModelInfo info() {
    return info;
  }

  @Override
  public ModelState initial(RandomGenerator random) {
    evaluator.startWalks();
    if (revisits) {
      stepper.known().start();
    }
    return stepper.known().canonical((TlcState) initialStates.pick(random));
  }

  @Override
  public List<ModelState> initialStates() {
    return initialStates.all();
  }

  @Override
  public List<ModelState> initialStates(Map<String, Value> given) {
    return initialStates.matching(given);
  }

  @Override
  public List<Instance> instances(ModelState state, String action) {
    return stepper.instances(next, action, (TlcState) state);
  }

  @Override
  public List<Instance> attempts(ModelState state) {
    return stepper.instances(attempts, state, Context.Empty, false);
  }

  @Override
  public List<Instance> matching(ModelState state, String action, Map<String, Value> arguments) {
    return names.matching(state, action, arguments);
  }

  @Override
  public List<Instance> matching(
      ModelState state, Signature definition, Map<String, Value> arguments) {
    return names.matching(state, definition, arguments);
  }

  @Override
  public Map<String, Value> arguments(Instance instance, Signature definition) {
    return stepper.arguments((TlcInstance) instance, definition);
  }

  @Override
  public List<Transition> outcomes(Instance instance) {
    return stepper.outcomes((TlcInstance) instance);
  }

  @Override
  public Optional<Transition> refuse(Instance instance) {
    ModelState state = instance.state();
    boolean disabled =
        outcomes(instance).isEmpty()
            && matching(state, instance.action(), instance.arguments()).stream()
                .allMatch(twin -> outcomes(twin).isEmpty());
    return disabled ? Optional.of(new Transition(instance, state, true)) : Optional.empty();
  }

  @Override
  public List<Transition> settle(
      Transition external, boolean anyOrder, ToIntFunction<List<Transition>> choice) {
    return settler.settle(external, anyOrder, choice);
  }

  @Override
  public List<Transition> internalSteps(ModelState state, Transition external, boolean anyOrder) {
    return settler.enabled(state, external, anyOrder);
  }

  @Override
  public boolean isDeadlocked(ModelState state) {
    return stepper.instances(next.all(), state, Context.Empty, false).stream()
        .allMatch(instance -> outcomes(instance).isEmpty());
  }

  @Override
  public List<Instance> internal(ModelState state, @Nullable Transition cause) {
    return settler.instances(state, cause);
  }

  @Override
  public Optional<Obstacle> explain(Instance instance, Map<String, Value> values) {
    TlcInstance bound = (TlcInstance) instance;
    Explainer explainer = new Explainer(evaluator, assigner, TlcState.raw(instance.state()));
    return evaluator.quietly(
        instance.action(),
        tool ->
            explainer.explain(
                bound.route().body().pred, bound.context(), variables.partial(values)));
  }

  @Override
  public List<Signature> signatures(String name) {
    return names.signatures(name);
  }

  @Override
  public List<String> actionsUnder(Signature definition) {
    return names.actionsUnder(definition);
  }

  @Override
  public boolean defines(String name) {
    return definitions.has(name);
  }

  @Override
  public Value evaluate(String definition, ModelState state, Value... arguments) {
    return definitions.evaluate(
        definition,
        TlcState.raw(state),
        TLCState.Empty,
        arguments.length,
        i -> Conversions.toTlc(arguments[i]));
  }

  @Override
  public Value evaluate(String definition, Instance instance) {
    return definitions.evaluate(definition, (TlcInstance) instance, TLCState.Empty);
  }

  @Override
  public Value evaluate(String definition, Transition step) {
    return definitions.evaluate(
        definition, (TlcInstance) step.instance(), TlcState.raw(step.after()));
  }

  @Override
  public List<String> situations(Transition step, Predicate<String> wanted) {
    return observers.situations(step, wanted);
  }

  @Override
  public Optional<String> violated(ModelState initial) {
    return recorder.invariants().violated(TlcState.raw(initial));
  }

  @Override
  public Optional<String> violated(Transition step) {
    return recorder.violated(step);
  }

  @Override
  public Step describe(Transition step, List<String> situations) {
    return recorder.describe(step, situations);
  }

  @Override
  public void close() {
    release.run();
  }
}
