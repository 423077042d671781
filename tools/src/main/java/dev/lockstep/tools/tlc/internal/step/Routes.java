package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.internal.evaluate.Hop;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;
import tlc2.tool.Action;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/** The actions of one relation, found once by descending its syntax, in the spec's order. */
public final class Routes {
  private final Tool tool;
  private final String root;
  private final List<Route> all = new ArrayList<>();
  private final Map<String, List<Route>> byAction = new LinkedHashMap<>();

  /** The definition that a branch belongs to. */
  private record Owner(String name, List<FormalParamNode> params) {
    static Owner of(OpDefNode definition) {
      return new Owner(
          definition.getName().toString(),
          Arrays.stream(definition.getParams()).filter(p -> p.getArity() == 0).toList());
    }
  }

  private Routes(Tool tool, SemanticNode relation, Owner owner) {
    this.tool = tool;
    this.root = owner.name();
    descend(relation, owner, List.of());
    all.forEach(r -> byAction.computeIfAbsent(r.action(), name -> new ArrayList<>()).add(r));
  }

  public static Routes of(Tool tool, OpDefNode definition) {
    return new Routes(tool, definition.getBody(), Owner.of(definition));
  }

  public static Routes of(Tool tool, Action next) {
    OpDefNode definition = next.getOpDef();
    return new Routes(
        tool, next.pred, definition == null ? new Owner("Next", List.of()) : Owner.of(definition));
  }

  public List<Route> all() {
    return all;
  }

  public List<Route> to(String action) {
    return byAction.getOrDefault(action, List.of());
  }

  public List<String> actions() {
    return List.copyOf(byAction.keySet());
  }

  /** The actions whose routes pass through a definition. */
  public Stream<String> through(String definition) {
    Predicate<Hop> calls =
        hop -> hop instanceof Hop.Call call && call.definition().getName().equals(definition);
    return all.stream()
        .filter(route -> definition.equals(root) || route.hops().stream().anyMatch(calls))
        .map(Route::action);
  }

  private void descend(SemanticNode node, Owner owner, List<Hop> hops) {
    if (node instanceof LabelNode label) {
      descend(label.getBody(), owner, hops);
    } else if (node instanceof LetInNode let) {
      descend(let.getBody(), owner, append(hops, new Hop.Let(let)));
    } else if (node instanceof SubstInNode with) {
      descend(with.getBody(), owner, append(hops, new Hop.With(List.of(with.getSubsts()))));
    } else if (!leadsToDefinition(node, hops)) {
      all.add(new Route(owner.name(), owner.params(), hops, new Action(node, Context.Empty)));
    } else {
      OpApplNode applied = (OpApplNode) node;
      OpDefNode called = called(applied, hops);
      if (called != null) {
        Hop call = new Hop.Call(called, List.of(applied.getArgs()));
        descend(called.getBody(), Owner.of(called), append(hops, call));
      } else if (Syntax.opcode(node) == ToolGlobals.OPCODE_be) {
        descend(applied.getArgs()[0], owner, append(hops, new Hop.Exists(applied)));
      } else {
        Arrays.stream(applied.getArgs()).forEach(branch -> descend(branch, owner, hops));
      }
    }
  }

  /** If not, the choices that remain are the action's own nondeterminism, and left to TLC. */
  private boolean leadsToDefinition(SemanticNode node, List<Hop> hops) {
    if (node instanceof LabelNode label) {
      return leadsToDefinition(label.getBody(), hops);
    }
    if (node instanceof LetInNode let) {
      return leadsToDefinition(let.getBody(), hops);
    }
    if (!(node instanceof OpApplNode applied)) {
      return false;
    }
    int opcode = Syntax.opcode(node);
    if (Syntax.isDisjunction(node)
        || opcode == ToolGlobals.OPCODE_be
        || opcode == ToolGlobals.OPCODE_nop) {
      return Arrays.stream(applied.getArgs()).anyMatch(arg -> leadsToDefinition(arg, hops));
    }
    return called(applied, hops) != null;
  }

  private @Nullable OpDefNode called(OpApplNode applied, List<Hop> hops) {
    if (Syntax.opcode(applied) == 0
        && tool.lookup(applied.getOperator(), Context.Empty, false) instanceof OpDefNode definition
        && definition.getBody() != null
        && hops.stream()
            .noneMatch(h -> h instanceof Hop.Call c && c.definition().equals(definition))) {
      return definition;
    }
    return null;
  }

  private static List<Hop> append(List<Hop> hops, Hop hop) {
    List<Hop> longer = new ArrayList<>(hops);
    longer.add(hop);
    return List.copyOf(longer);
  }
}
