package dev.lockstep.conformance.internal.search;

import dev.lockstep.conformance.internal.script.Script;
import dev.lockstep.conformance.internal.script.Sieve;
import dev.lockstep.conformance.internal.search.Draft.Origin;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Shape;
import dev.lockstep.node.Vertex;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The DAG of a trace, as a plan. */
final class TraceDag {
  private TraceDag() {}

  /** Its first vertices, less those that do not have the declared shape. */
  static Plan of(Script script, Shape shape, int most) {
    Setup setup = script.setups().get(0);
    List<Vertex> vertices = script.state().vertices().wellFormed();
    Form form = Form.of(setup.description(), shape, vertices);
    Set<Integer> faulty =
        new TreeSet<>(Setting.inTurn(setup.n()).stream().filter(script.state()::isFaulty).toList());
    Sieve sieve = new Sieve(script.state().vertices(), shape);
    Origin byzantine = form.hasOpaqueFields() ? Origin.TWIN : Origin.FORGED;
    List<Draft> drafts =
        vertices.stream()
            .limit(most)
            .flatMap(vertex -> sieve.pass(vertex).stream())
            .map(
                vertex ->
                    new Draft(
                        vertex,
                        faulty.contains(vertex.creator()) ? byzantine : Origin.CORRECT,
                        vertex.creator()))
            .toList();
    return new Plan(new Setting(form, setup.constants(), setup.coin()), faulty, drafts);
  }

  /** Without what is malformed or builds on that, which no orderer is ever given. */
  static Plan wellFormed(Plan plan) {
    Dag dag = new Dag(plan);
    for (Draft draft : plan.drafts()) {
      if (draft.origin() != Origin.GARBLED && dag.hasParentsOf(draft)) {
        dag.add(draft);
      }
    }
    return dag.plan();
  }
}
