package dev.lockstep.tools.check;

import dev.lockstep.tools.tlc.BundledSpecs;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.ModelSource;
import dev.lockstep.tools.tlc.ModelState;
import dev.lockstep.tools.tlc.ModelThreads;
import dev.lockstep.tools.tlc.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Searches a finite model depth first, which reaches the end of a run long before TLC would. */
final class Explorer {
  private static final int DRAWS_OF_INITIAL_STATE = 50;

  private final Model model;
  private final Predicate<Transition> enough;
  private final Set<Long> seen = new HashSet<>();

  private Explorer(Model model, Predicate<Transition> enough) {
    this.model = model;
    this.enough = enough;
  }

  /** A bundled model with further definitions. */
  static ModelSource extended(String module, String definitions, Path folder) throws IOException {
    BundledSpecs.copy("models/checks/" + module + ".cfg", folder.resolve("Extended.cfg"));
    String text =
        "---- MODULE Extended ----\nEXTENDS %s\n%s\n====\n".formatted(module, definitions);
    return ModelSource.of(Files.writeString(folder.resolve("Extended.tla"), text));
  }

  /** Those of the state predicates that have this value in some state. */
  static Set<String> seenToBe(boolean value, ModelSource source, List<String> predicates) {
    Set<String> found = new HashSet<>();
    return ModelThreads.run(
        source,
        model -> {
          explore(
              model,
              step -> {
                predicates.stream()
                    .filter(name -> !found.contains(name))
                    .filter(name -> model.evaluate(name, step.after()).asBoolean() == value)
                    .forEach(found::add);
                return found.containsAll(predicates);
              });
          return found;
        });
  }

  /** Shows steps to the predicate until it has had enough, or there are no more. */
  static void explore(Model model, Predicate<Transition> enough) {
    Explorer explorer = new Explorer(model, enough);
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < DRAWS_OF_INITIAL_STATE; i++) {
      if (explorer.from(model.initial(random))) {
        return;
      }
    }
  }

  private boolean from(ModelState state) {
    return seen.add(state.fingerprint())
        && model.info().externalActions().stream()
            .flatMap(action -> model.instances(state, action).stream())
            .flatMap(instance -> model.outcomes(instance).stream())
            .toList()
            .stream()
            .anyMatch(step -> enough.test(step) || from(step.after()));
  }
}
