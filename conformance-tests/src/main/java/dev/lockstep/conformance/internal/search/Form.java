package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Blocks;
import dev.lockstep.conformance.internal.script.Construction;
import dev.lockstep.conformance.internal.script.Layout;
import dev.lockstep.conformance.internal.script.Ordering;
import dev.lockstep.io.InputException;
import dev.lockstep.io.SafeText;
import dev.lockstep.node.ProtocolDescription;
import dev.lockstep.node.Shape;
import dev.lockstep.node.Vertex;
import java.util.Collection;
import java.util.Map;

/**
 * The DAGs that suit both a protocol and its implementation.
 *
 * @param shape what the implementation declares, narrowed to what the protocol has
 * @param firstFields the further fields of a vertex without parents
 * @param laterFields those of any other
 */
record Form(
    ProtocolDescription description,
    Construction construction,
    Shape shape,
    Map<String, Integer> firstFields,
    Map<String, Integer> laterFields) {
  /** The one further field that has a meaning here. */
  static final String TIME = "time";

  /** Takes what the description leaves open from vertices of the protocol, oldest first. */
  static Form of(ProtocolDescription description, Shape declared, Collection<Vertex> examples) {
    Construction kind = Construction.named(description.construction());
    boolean linksAll = linksEachCreatorOnce(kind);
    if (!declared.construction().isEmpty() && Construction.named(declared.construction()) != kind) {
      throw new InputException(
          SafeText.line(
              "the adapter's shape is %s, but %s is %s"
                  .formatted(declared.construction(), description.name(), kind)));
    } else if (linksAll && !declared.weakLinks()) {
      throw new InputException(
          "a DAG that is %s has links to older rounds; for one without, declare %s with an own parent"
              .formatted(kind, Construction.UNRELIABLE_STRUCTURED));
    }
    boolean specified = !description.ordering().isEmpty();
    if (specified && kind.hasGenesis() && declared.firstRound() == 0) {
      throw new InputException(
          SafeText.line(
              "the adapter's first round is 0, but that of "
                  + description.name()
                  + " is 1; give the variant a name of its own"));
    }
    boolean weak =
        linksAll || !specified || examples.stream().anyMatch(v -> !v.weakParents().isEmpty());
    return new Form(
        description,
        kind,
        new Shape(
            kind.toString(),
            declared.ownParent() || linksAll,
            declared.weakLinks() && weak,
            declared.forks() && !kind.isReliable(),
            kind.hasGenesis() ? declared.firstRound() : 0,
            declared.stake() && description.parameters().contains(Setting.STAKE)),
        fields(examples, true),
        fields(examples, false));
  }

  private static Map<String, Integer> fields(Collection<Vertex> examples, boolean first) {
    return examples.stream()
        .filter(v -> v.parents().isEmpty() == first)
        .findFirst()
        .map(Vertex::fields)
        .orElse(Map.of());
  }

  private static boolean linksEachCreatorOnce(Construction kind) {
    return kind == Construction.LISTED_STRUCTURED || kind == Construction.CHAINED_STRUCTURED;
  }

  /** Whether a vertex has one parent at most of each creator. */
  boolean linksEachCreatorOnce() {
    return linksEachCreatorOnce(construction);
  }

  boolean hasEvents() {
    return construction.layout() == Layout.EVENTS;
  }

  boolean listsParents() {
    return construction.layout() == Layout.LISTS;
  }

  boolean hasGenesis() {
    return shape.firstRound() == 1;
  }

  int firstRound() {
    return shape.firstRound();
  }

  /** Whether only a node knows the further fields of a vertex that builds on the nodes' own. */
  boolean hasOpaqueFields() {
    return laterFields.keySet().stream().anyMatch(name -> !name.equals(TIME));
  }

  /** A protocol without a spec is told of leaders, which it is free to ignore. */
  Ordering.Coin coin() {
    return description.ordering().isEmpty()
        ? Ordering.Coin.PROCESSES
        : Blocks.of(description).ordering().coin();
  }
}
