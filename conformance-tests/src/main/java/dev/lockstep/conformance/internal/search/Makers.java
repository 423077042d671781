package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.judge.Fault;
import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.Vertex;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Has whole nodes make the vertices of a plan. Each is sent the history of the parents that the
 * plan wishes for, and links what it likes. A Byzantine process may be two copies of the node under
 * one identity, as in Twins (Bano, Sonnino, Chursin, Perelman, Li, Ching and Malkhi, 2020).
 */
final class Makers {
  private record Role(int process, Origin origin) {}

  private final Trial trial;
  private final Dag dag;
  private final Rules rules;
  private final Map<Role, NodeInstance> nodes = new HashMap<>();
  private final Set<Role> silent = new HashSet<>();

  Makers(Trial trial) {
    this.trial = trial;
    this.dag = trial.dag();
    this.rules = new Rules(dag);
  }

  void add(Draft draft) {
    Role role = new Role(draft.sender(), draft.origin());
    if (draft.origin() == Origin.FORGED || draft.origin() == Origin.GARBLED) {
      rules.add(draft);
    } else if (dag.place(draft.id()) < 0 && !silent.contains(role)) {
      try {
        make(role, draft);
      } catch (Fault fault) {
        // A copy may well object to meeting its twin's vertices.
        if (!draft.origin().isTwin()) {
          throw fault;
        }
        trial.asking(null);
        silent.add(role);
      }
    }
  }

  private void make(Role role, Draft draft) {
    NodeInstance node = nodes.computeIfAbsent(role, r -> start(draft));
    boolean events = dag.form().hasEvents();
    int other = events ? Rules.wished(dag, draft, false) : -1;
    if (events && other < 0 && node.hasMadeAny()) {
      return;
    }
    node.catchUp(dag.history(other >= 0 ? List.of(other) : dag.places(draft.links())));
    node.propose(draft);
    Optional<Vertex> answer = node.ask(draft);
    if (answer.isEmpty() && !events && node.catchUp(dag.history(dag.inRound(draft.round() - 1)))) {
      answer = node.ask(draft);
    }
    if (answer.isPresent()) {
      Draft made = draft.with(answer.get());
      if (dag.hasParentsOf(made)
          && !(dag.form().construction().isReliable()
              && dag.hasSent(made.sender(), made.round()))) {
        node.made(dag.add(made));
      } else {
        silent.add(role);
      }
    }
  }

  /** A twin that starts late first does what the other did, up to where they part. */
  private NodeInstance start(Draft first) {
    NodeInstance node = trial.startNode(first.sender(), first.origin());
    for (int parent : dag.places(first.links())) {
      if (first.origin().isTwin() && dag.get(parent).sender() == first.sender()) {
        Order past = new Order(first.sender(), List.of(dag.get(parent).id())).causal(dag);
        for (int id : past.calls()) {
          if (!node.call(id)) {
            return node;
          }
        }
      }
    }
    return node;
  }
}
