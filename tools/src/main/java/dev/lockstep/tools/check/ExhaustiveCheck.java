package dev.lockstep.tools.check;

import dev.lockstep.format.TraceFiles;
import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelFiles;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.trace.Trace;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** TLC's exhaustive search of a model. */
public record ExhaustiveCheck(ModelSource source) implements Check {
  @Override
  public ExhaustiveCheck withSource(ModelSource other) {
    return new ExhaustiveCheck(other);
  }

  /** The model is loaded here too: for clear errors, its constants, and the names of its steps. */
  @Override
  public Result run(int threads, @Nullable Cluster cluster, Listener listener) {
    long start = System.nanoTime();
    return ModelThreads.run(
        source,
        model -> {
          try (ModelFiles files = ModelFiles.stage(source)) {
            Scope scope = Scope.ofSearch(model.info(), files);
            if (scope.properties().isEmpty() && !scope.deadlock()) {
              throw new InputException(
                  source.config() + ": nothing to check: no INVARIANT, PROPERTY or deadlock");
            }
            requireTlcFor(files.configSection(Scope.POSTCONDITIONS), files);
            Tlc tlc = new Tlc(files, scope.deadlock(), listener);
            TlcOutput output = search(tlc, threads, cluster, listener);
            Violation violation = verdict(model, tlc, output, listener);
            Duration time = Duration.ofNanos(System.nanoTime() - start);
            return new Result(scope, output.extent(), time, violation);
          }
        });
  }

  private void requireTlcFor(List<String> postconditions, ModelFiles files) {
    if (source.tla2tools() == null && !postconditions.isEmpty()) {
      throw InputException.at(
          source.config(),
          files.configLineOf(postconditions.get(0)),
          "the bundled TLC cannot check a POSTCONDITION: pass a newer one with --tla2tools JAR");
    }
  }

  private TlcOutput search(Tlc tlc, int threads, @Nullable Cluster cluster, Listener listener) {
    if (cluster == null) {
      return tlc.locally(threads);
    }
    TlcOutput remote = tlc.on(cluster);
    if (!remote.hasTrace()) {
      return remote;
    }
    // TLC's server prints neither the cause nor the way there.
    listener.note("a worker found a fault; searching again here for its cause and trace");
    TlcOutput local = tlc.locally(threads);
    if (local.isExhausted()) {
      throw new InputException(
          source.spec() + ": a worker failed on a state that is in order here; see its output");
    }
    return local;
  }

  private @Nullable Violation verdict(Model model, Tlc tlc, TlcOutput output, Listener listener) {
    if (output.isExhausted() && output.extent().states() == 0) {
      throw new InputException(source.spec() + ": nothing was checked: there is no initial state");
    } else if (output.isExhausted()) {
      return null;
    }
    String name =
        output
            .violated()
            .orElseThrow(() -> new InputException(source.spec() + ": " + output.problem()));
    Trace states;
    try {
      states = TraceFiles.open(tlc.log(), listener::warn).get(0).load();
    } catch (InputException e) {
      throw new InputException(
          source.spec() + ": " + name + " is violated, but TLC gave no state to show for it", e);
    }
    return new Violation(name, Counterexamples.named(model, states, listener));
  }
}
