package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.script.Names;
import dev.lockstep.conformance.internal.script.Ordering;
import dev.lockstep.node.Vertex;
import dev.lockstep.replay.JavaValues;
import dev.lockstep.trace.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A finding in words, and as data for a page to draw. */
public final class Account {
  /** The entry of a failure's view that holds {@link #view}. */
  public static final String WITNESS = "witness";

  private static final int MOST_LISTED = 100;

  private final Finding finding;
  private final Dag dag;
  private final Names names;

  Account(Finding finding) {
    this.finding = finding;
    this.dag = Dag.verbatim(finding.plan());
    this.names = dag.names();
  }

  /** With the DAG and the orders spelled out, if they are small enough to read. */
  public Fault fault() {
    List<String> lines = new ArrayList<>(List.of(heading()));
    if (dag.size() <= MOST_LISTED) {
      lines.addAll(dag.form().hasEvents() ? events() : rounds());
      finding
          .outputs()
          .forEach(
              output -> lines.add("node " + output.process() + " has, in order: " + calls(output)));
    }
    return finding.fault().qualified("", String.join("\n", lines));
  }

  /** The failing call. */
  public String call() {
    Output failing = finding.failing();
    if (finding.heals() || failing.calls().isEmpty()) {
      return finding.heals() ? "the network heals" : "Start(p = " + failing.process() + ")";
    }
    int id = failing.calls().get(failing.calls().size() - 1);
    return id == Order.RESTART
        ? "Restart(p = " + failing.process() + ")"
        : "Add(p = " + failing.process() + ", id = " + names.of(id) + ")";
  }

  public String stderr() {
    return finding.stderr();
  }

  private String heading() {
    Setting setting = dag.setting();
    return "in a DAG of %d %s, with N = %d%s%s%s"
        .formatted(
            dag.size(),
            dag.size() == 1 ? "vertex" : "vertices",
            setting.size(),
            setting.hasEqualStakes() ? "" : ", stakes " + setting.stakes(),
            dag.form().coin() == Ordering.Coin.PROCESSES ? ", leaders " + setting.coin() : "",
            finding.plan().faulty().isEmpty() ? "" : ", Byzantine " + finding.plan().faulty());
  }

  /** A parent of the round before goes by its creator alone. */
  private List<String> rounds() {
    Map<Integer, StringJoiner> rounds = new TreeMap<>();
    for (Draft draft :
        finding.plan().drafts().stream()
            .sorted(Comparator.comparing(Draft::id, names.order()))
            .toList()) {
      String parents =
          draft.links().stream()
              .filter(link -> dag.place(link.id()) >= 0)
              .sorted(
                  dag.form().listsParents()
                      ? Comparator.comparingInt(draft.links()::indexOf)
                      : Comparator.comparing(Vertex.Ref::id, names.order()))
              .map(
                  link ->
                      " "
                          + names
                              .of(link.id())
                              .replaceFirst("@" + (draft.round() - 1) + "(?!\\d)", ""))
              .collect(Collectors.joining());
      rounds
          .computeIfAbsent(draft.round(), round -> new StringJoiner("    ", "  ", ""))
          .add(names.of(draft.id()) + (parents.isEmpty() ? "" : ":" + parents));
    }
    return rounds.values().stream().map(StringJoiner::toString).toList();
  }

  private List<String> events() {
    Map<Integer, StringJoiner> creators = new TreeMap<>();
    for (Draft draft : finding.plan().drafts()) {
      String parents =
          draft.links().stream()
              .map(link -> " " + names.of(link.id()))
              .collect(Collectors.joining());
      creators
          .computeIfAbsent(draft.creator(), creator -> new StringJoiner("    ", "  ", ""))
          .add(names.of(draft.id()) + (parents.isEmpty() ? "" : ":" + parents));
    }
    return creators.values().stream().map(StringJoiner::toString).toList();
  }

  private String calls(Output output) {
    return output.calls().stream()
        .map(id -> id == Order.RESTART ? "restart" : names.of(id))
        .collect(Collectors.joining(" "));
  }

  /** The DAG and what each instance did with it. */
  public State view() {
    Map<String, Object> witness =
        Map.of(
            "heading", heading(),
            "problem", finding.fault().problem(),
            "n", dag.setting().size(),
            "events", dag.form().hasEvents(),
            "faulty", List.copyOf(finding.plan().faulty()),
            "vertices", finding.plan().drafts().stream().map(this::vertex).toList(),
            "orders", finding.outputs().stream().map(Account::order).toList());
    return new State(Map.of(WITNESS, JavaValues.toValue(witness)));
  }

  private Map<String, Object> vertex(Draft draft) {
    return Map.of(
        "id", draft.id(),
        "name", names.of(draft.id()),
        "creator", draft.creator(),
        "round", draft.round(),
        "parents",
            draft.links().stream().map(Vertex.Ref::id).filter(id -> dag.place(id) >= 0).toList());
  }

  private static Map<String, Object> order(Output output) {
    return Map.of(
        "process", output.process(),
        "calls", output.calls(),
        "delivered", output.sequence().stream().limit(Names.MOST_SHOWN).toList(),
        "deliveries",
            output.deliveries().stream()
                .map(d -> Map.of("call", d.call(), "end", d.end(), "anchors", d.anchors()))
                .toList());
  }
}
