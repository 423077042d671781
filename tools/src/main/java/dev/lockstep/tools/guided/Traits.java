package dev.lockstep.tools.guided;

import dev.lockstep.io.InputException;
import dev.lockstep.tools.tlc.Instance;
import dev.lockstep.tools.tlc.Model;
import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.value.TlaFunction;
import dev.lockstep.value.TlaSet;
import dev.lockstep.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The labels of an instance. Instances that share a label are held back together. */
final class Traits {
  private static final String PREFIX = "Traits_";

  private final Model model;
  private final Set<String> labelled;

  /** Labels of one kind, such as all links, are held back equally often and for equally long. */
  record Label(Value kind, Value name) {}

  Traits(Model model) {
    this.model = model;
    this.labelled =
        model.info().externalActions().stream()
            .filter(action -> model.defines(PREFIX + Signature.bare(action)))
            .collect(Collectors.toSet());
  }

  List<Label> of(Instance instance) {
    if (labelled.isEmpty()) {
      return byArguments(instance);
    }
    return labelled.contains(instance.action()) ? declared(instance) : List.of();
  }

  private List<Label> declared(Instance instance) {
    String definition = PREFIX + Signature.bare(instance.action());
    Value value = model.evaluate(definition, instance);
    if (!(value instanceof TlaSet names)) {
      throw new InputException(
          "%s: %s must be a set of labels, but is %s"
              .formatted(model.info().spec(), definition, value.kind()));
    }
    List<Label> labels = new ArrayList<>();
    for (Value name : names) {
      boolean isTuple = name instanceof TlaFunction f && f.isSequence() && f.size() > 0;
      labels.add(new Label(isTuple ? name.asList().get(0) : name, name));
    }
    return labels;
  }

  /** A spec that names no labels still gets slow processes: all that mentions one value waits. */
  private static List<Label> byArguments(Instance instance) {
    List<Label> labels = new ArrayList<>();
    labels.add(new Label(Value.of(""), Value.of(instance.action())));
    instance.arguments().forEach((name, value) -> labels.add(new Label(Value.of(name), value)));
    return labels;
  }
}
