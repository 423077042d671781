package example.ledger;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.node.Batch;
import dev.lockstep.node.Node;
import dev.lockstep.node.NodeFactory;
import dev.lockstep.node.Part;
import dev.lockstep.node.Protocol;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import dev.lockstep.node.Vertex.Ref;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Presents {@link Validator} to Lockstep. */
public final class LedgerNodes implements NodeFactory {
  @Override
  public Set<Protocol> protocols() {
    return Set.of(Protocol.DAG_RIDER);
  }

  @Override
  public Set<Part> shows() {
    return Set.of(Part.DAG, Part.DELIVERED);
  }

  @Override
  public Node create(Setup setup, Consumer<Batch> deliver) {
    return new LedgerNode(setup, deliver);
  }

  /** Lockstep counts processes from 1 and has ids; the ledger counts from 0 and has hashes. */
  private static final class LedgerNode implements Node {
    private final Map<Integer, Link> links = new HashMap<>();
    private final Map<Link, Integer> ids = new HashMap<>();
    private final Validator validator;

    LedgerNode(Setup setup, Consumer<Batch> deliver) {
      var committee = new Committee(setup.n(), setup.f(), wave -> setup.leader(wave) - 1);
      validator = new Validator(setup.process() - 1, committee, c -> deliver.accept(batch(c)));
      for (int process = 1; process <= setup.n(); process++) {
        name(process, Unit.genesis(process - 1));
      }
    }

    @Override
    public void propose(String block) {
      validator.submit(block);
    }

    @Override
    public Optional<Vertex> advance(int id) {
      return validator.tryBuild().map(unit -> vertex(id, name(id, unit)));
    }

    @Override
    public void introduce(Vertex ancestor) {
      name(ancestor.id(), unit(ancestor));
    }

    @Override
    public void receive(int sender, Vertex vertex) {
      validator.onBroadcast(sender - 1, name(vertex.id(), unit(vertex)));
    }

    /** The validator has no storage yet. Once it has, close it and open it again here. */
    @Override
    public void restart() {}

    @Override
    public Set<Integer> dag() {
      return validator.accepted().stream().map(ids::get).collect(toSet());
    }

    private Unit name(int id, Unit unit) {
      links.put(id, unit.link());
      ids.put(unit.link(), id);
      return unit;
    }

    private Unit unit(Vertex v) {
      return new Unit(
          v.round(), v.creator() - 1, v.block(), links(v.parents()), links(v.weakParents()));
    }

    private Vertex vertex(int id, Unit u) {
      return new Vertex(
          id, u.author() + 1, u.level(), u.payload(), refs(u.previous()), refs(u.older()));
    }

    private Batch batch(Commit c) {
      return new Batch(Set.of(ids.get(c.leader())), c.units().stream().map(ids::get).toList());
    }

    private List<Link> links(List<Ref> parents) {
      return parents.stream().map(ref -> links.get(ref.id())).toList();
    }

    private List<Ref> refs(List<Link> parents) {
      return parents.stream().map(l -> new Ref(ids.get(l), l.author() + 1, l.level())).toList();
    }
  }
}
