package dev.lockstep.tools.tlc.internal.step;

import dev.lockstep.tools.tlc.Signature;
import dev.lockstep.tools.tlc.internal.evaluate.Hop;
import dev.lockstep.tools.tlc.internal.spec.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.FormalParamNode;
import tla2sany.semantic.LabelNode;
import tla2sany.semantic.LetInNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SemanticNode;
import tla2sany.semantic.SubstInNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.Action;
import tlc2.tool.ToolGlobals;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;

/** The actions of one relation, found once by descending its syntax, in the spec's order. */
public final class Routes {
  private final Tool tool;
  private final Set<String> ambiguous;
  private final List<Route> all = new ArrayList<>();
  private final Map<String, List<Route>> byAction = new LinkedHashMap<>();
  private final Map<Signature, List<Route>> bySignature = new LinkedHashMap<>();

  /**
   * A definition that a branch lies in.
   *
   * @param instances those entered on the way to it, as in {@code A!B!}
   * @param usedAs differs from the name if the configuration overrides that definition by this
   */
  private record Owner(String instances, String name, String usedAs, List<FormalParamNode> params) {
    static Owner of(String instances, OpDefNode definition, SymbolNode use) {
      return new Owner(
          instances,
          definition.getName().toString(),
          use.getName().toString(),
          Arrays.stream(definition.getParams()).filter(p -> p.getArity() == 0).toList());
    }

    String instancesWithin() {
      return instances + name.substring(0, name.lastIndexOf('!') + 1);
    }

    Route.Frame frame(boolean qualified) {
      List<String> names = params.stream().map(param -> param.getName().toString()).toList();
      return new Route.Frame(
          new Signature(qualified ? instances + name : name, names), List.of(name, usedAs), params);
    }
  }

  /** The definitions and hops from the relation down to a place in it. */
  private record Way(List<Owner> owners, List<Hop> hops) {
    Way then(Hop hop) {
      return new Way(owners, append(hops, hop));
    }

    Way into(Hop.Call call, SymbolNode use) {
      String instances = owners.isEmpty() ? "" : owner().instancesWithin();
      return new Way(
          append(owners, Owner.of(instances, call.definition(), use)), append(hops, call));
    }

    Owner owner() {
      return owners.isEmpty() ? UNNAMED : owners.get(owners.size() - 1);
    }
  }

  /** Stands for a relation that is written out in the SPECIFICATION. */
  private static final Owner UNNAMED = new Owner("", "Next", "Next", List.of());

  private Routes(
      Tool tool, SemanticNode relation, @Nullable OpDefNode root, @Nullable Set<String> ambiguous) {
    this.tool = tool;
    List<Map.Entry<Way, SemanticNode>> ends = new ArrayList<>();
    descend(
        relation,
        new Way(root == null ? List.of() : List.of(Owner.of("", root, root)), List.of()),
        ends);
    List<Way> ways = ends.stream().map(Map.Entry::getKey).toList();
    this.ambiguous = ambiguous != null ? ambiguous : ambiguousNames(ways);
    // Next then means the whole relation, unless the spec has a Next of its own within it.
    boolean lendsName =
        ways.stream()
                .flatMap(way -> way.owners().stream())
                .noneMatch(
                    owner ->
                        owner.usedAs().equals(UNNAMED.name())
                            || owner.name().equals(UNNAMED.name()))
            && root == null;
    for (Map.Entry<Way, SemanticNode> end : ends) {
      Way way = end.getKey();
      add(new Route(frames(way, lendsName), way.hops(), new Action(end.getValue(), Context.Empty)));
    }
  }

  public static Routes of(Tool tool, Action next) {
    return new Routes(tool, next.pred, next.getOpDef(), null);
  }

  /** Another relation of the same spec, whose actions are named as they are here. */
  public Routes beside(OpDefNode definition) {
    return new Routes(tool, definition.getBody(), definition, ambiguous);
  }

  /** The names that actions of different instances share. */
  private static Set<String> ambiguousNames(List<Way> ways) {
    Map<String, String> first = new HashMap<>();
    return ways.stream()
        .map(Way::owner)
        .filter(o -> !first.computeIfAbsent(o.name(), name -> o.instances()).equals(o.instances()))
        .map(Owner::name)
        .collect(Collectors.toSet());
  }

  private List<Route.Frame> frames(Way way, boolean underUnnamed) {
    List<Route.Frame> frames = new ArrayList<>();
    if (underUnnamed) {
      frames.add(UNNAMED.frame(false));
    }
    for (int i = 0; i < way.owners().size() - 1; i++) {
      frames.add(way.owners().get(i).frame(true));
    }
    frames.add(way.owner().frame(ambiguous.contains(way.owner().name())));
    return List.copyOf(frames);
  }

  private void add(Route route) {
    all.add(route);
    byAction.computeIfAbsent(route.action(), name -> new ArrayList<>()).add(route);
    route.frames().stream()
        .map(Route.Frame::signature)
        .distinct()
        .forEach(name -> bySignature.computeIfAbsent(name, n -> new ArrayList<>()).add(route));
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

  /** The routes that end in a definition or pass through it. */
  public List<Route> through(Signature definition) {
    return bySignature.getOrDefault(definition, List.of());
  }

  /** The definitions that bear a name, with or without the instances that they lie in. */
  public Stream<Signature> named(String name) {
    return all.stream()
        .flatMap(route -> route.frames().stream())
        .filter(frame -> frame.aliases().contains(name) || frame.signature().name().equals(name))
        .map(Route.Frame::signature);
  }

  private void descend(SemanticNode node, Way way, List<Map.Entry<Way, SemanticNode>> ends) {
    if (node instanceof LabelNode label) {
      descend(label.getBody(), way, ends);
    } else if (node instanceof LetInNode let) {
      descend(let.getBody(), way.then(new Hop.Let(let)), ends);
    } else if (node instanceof SubstInNode with) {
      descend(with.getBody(), way.then(new Hop.With(List.of(with.getSubsts()))), ends);
    } else if (!leadsToDefinition(node, way.hops())) {
      ends.add(Map.entry(way, node));
    } else {
      OpApplNode applied = (OpApplNode) node;
      OpDefNode called = called(applied, way.hops());
      if (called != null) {
        descend(
            called.getBody(),
            way.into(new Hop.Call(called, List.of(applied.getArgs())), applied.getOperator()),
            ends);
      } else if (Syntax.opcode(node) == ToolGlobals.OPCODE_be) {
        descend(applied.getArgs()[0], way.then(new Hop.Exists(applied)), ends);
      } else {
        Arrays.stream(applied.getArgs()).forEach(branch -> descend(branch, way, ends));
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

  private static <T> List<T> append(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }
}
