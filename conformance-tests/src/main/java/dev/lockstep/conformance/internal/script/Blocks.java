package dev.lockstep.conformance.internal.script;

import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.Part;
import dev.lockstep.node.ProtocolDescription;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The construction and the ordering that a description names: all that the harness goes by. */
public record Blocks(String protocol, Construction construction, Ordering ordering) {
  public static Blocks of(ProtocolDescription description) {
    return new Blocks(
        description.name(),
        Construction.named(description.construction()),
        named("ordering", description.ordering(), Ordering.values()));
  }

  static <T> T named(String what, String name, T[] kinds) {
    return Arrays.stream(kinds)
        .filter(kind -> kind.toString().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new InputException(
                    "the %s %s is none of %s"
                        .formatted(what, SafeText.abbreviate(name, 80), List.of(kinds))));
  }

  public boolean hasRounds() {
    return construction.layout() != Layout.EVENTS;
  }

  /** The state that a node has. */
  public Set<Part> parts() {
    Set<Part> parts = EnumSet.of(Part.QUEUE, Part.BUFFER, Part.DAG, Part.DELIVERED);
    if (hasRounds()) {
      parts.add(Part.ROUND);
    }
    parts.addAll(ordering.parts());
    return parts;
  }
}
