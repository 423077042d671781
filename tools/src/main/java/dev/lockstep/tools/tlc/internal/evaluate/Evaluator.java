package dev.lockstep.tools.tlc.internal.evaluate;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.internal.cache.Cache;
import dev.lockstep.tools.tlc.internal.cache.Caches;
import dev.lockstep.tools.tlc.internal.spec.Diagnosis;
import dev.lockstep.tools.tlc.internal.spec.Modules;
import dev.lockstep.tools.tlc.internal.spec.Reads;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import tla2sany.semantic.ExprNode;
import tla2sany.semantic.ModuleNode;
import tla2sany.semantic.SemanticNode;
import tlc2.tool.EvalControl;
import tlc2.tool.FingerprintException;
import tlc2.tool.TLCState;
import tlc2.tool.impl.CallStackTool;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.util.FP64;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.Value;
import util.ToolIO;

/** TLC's evaluator with a spec loaded, and its failures put in the spec's terms. */
public final class Evaluator {
  /** They concern TLC's own reports, and the bundled TLC predates them. */
  private static final Set<String> UNUSED_SECTIONS =
      Set.of("ALIAS", "POSTCONDITION", "POSTCONDITIONS", "_PERIODIC", "_RL_REWARD", "_POSSIBLE");

  private final Diagnosis diagnosis;
  private final Caches caches;
  private final Tool tool;
  private final boolean pure;
  private final Levels levels;
  private final Map<SemanticNode, Reads> reads = new HashMap<>();
  private boolean walking;

  public Evaluator(ModelFiles files) {
    caches = new Caches(files.source().tla2tools() == null);
    Modules modules = new Modules(files);
    diagnosis = new Diagnosis(files, modules);
    String config = files.writeConfig(UNUSED_SECTIONS).toString().replaceFirst("\\.cfg$", "");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    sendOutputTo(new PrintStream(printed, true, StandardCharsets.UTF_8));
    FP64.Init(0);
    try {
      tool = caches.load(files.rootModule(), config, modules);
    } catch (RuntimeException | StackOverflowError e) {
      throw diagnosis.ofLoading(e, printed.toString(StandardCharsets.UTF_8));
    }
    pure = !Reads.ofSpec(tool).isImpure();
    levels = new Levels(!pure);
    levels.focus(TLCState.Empty);
    // From here on only the spec's own Print and TLC's warnings speak.
    sendOutputTo(System.err);
  }

  /** The fields are static, but each model has its own copy of them. */
  private static void sendOutputTo(PrintStream stream) {
    ToolIO.out = stream;
    ToolIO.err = stream;
  }

  public Tool tool() {
    return tool;
  }

  /** By a way that newer builds of TLC have too. */
  public ModuleNode root() {
    return tool.getSpecProcessor().getRootModule();
  }

  /** Whether nothing in the spec is random, prints, or asks TLC about the run. */
  public boolean isPure() {
    return pure;
  }

  public Reads reads(SemanticNode expression) {
    return reads.computeIfAbsent(expression, node -> Reads.of(tool, node));
  }

  public boolean uses(Cache cache) {
    return caches.has(cache);
  }

  /** From now on, what a walk does is independent of the walks before it. */
  public void startWalks() {
    if (!walking) {
      walking = true;
      LateStrings.install();
    }
  }

  public Levels levels() {
    return levels;
  }

  public Diagnosis diagnosis() {
    return diagnosis;
  }

  /** Runs work on TLC, and makes a failure an error at its place in the spec. */
  public <T> T run(String during, Function<Tool, T> work) {
    try {
      return work.apply(tool);
    } catch (InputException | Binder.Unbounded e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw diagnosis.ofEvaluation(e, locate(e, work), during);
    }
  }

  /** The same without TLC's warnings, for questions that the spec was not written to be asked. */
  public <T> T quietly(String during, Function<Tool, T> work) {
    PrintStream out = ToolIO.out;
    ToolIO.out = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    try {
      return run(during, work);
    } finally {
      ToolIO.out = out;
    }
  }

  /** TLC's fast evaluator does not know where it is, so there the work runs again on a slow one. */
  @SuppressWarnings("ReturnValueIgnored") // Only the way in which it fails is wanted.
  private String locate(Throwable failure, Function<Tool, ?> work) {
    SemanticNode origin = Caches.origin(tool, failure);
    if (origin != null) {
      return origin.getLocation().toString();
    }
    Tool tracking = new CallStackTool(tool);
    try {
      work.apply(tracking);
      return "";
    } catch (FingerprintException again) {
      return again.getTrace();
    } catch (RuntimeException | StackOverflowError again) {
      return tracking.toString();
    }
  }

  public Value evaluate(
      String name, SemanticNode body, Context context, TLCState before, TLCState after) {
    levels.focus(before);
    return run(name, t -> (Value) t.eval(body, context, before, after, EvalControl.Clear));
  }

  /** Checks a state, if the next one is empty, or else a step. */
  public boolean holds(
      String name, SemanticNode body, Context context, TLCState before, TLCState after) {
    if (after == TLCState.Empty) {
      levels.focusBefore(before);
    } else {
      levels.focus(before);
    }
    if (run(name, t -> t.eval(body, context, before, after, EvalControl.Clear))
        instanceof BoolValue truth) {
      return truth.val;
    }
    throw diagnosis.at(body, name + " is neither TRUE nor FALSE");
  }

  public void checkAssumptions() {
    ExprNode[] assumptions = tool.getAssumptions();
    for (int i = 0; i < assumptions.length; i++) {
      if (!tool.getAssumptionIsAxiom()[i]
          && !holds("ASSUME", assumptions[i], Context.Empty, TLCState.Empty, TLCState.Empty)) {
        throw diagnosis.at(
            assumptions[i],
            "the constants break this assumption: " + diagnosis.modules().quote(assumptions[i]));
      }
    }
  }
}
