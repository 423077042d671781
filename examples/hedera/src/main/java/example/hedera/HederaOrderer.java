package example.hedera;

import static java.util.stream.Collectors.toSet;

import com.hedera.hapi.node.base.Timestamp;
import com.hedera.hapi.node.state.roster.Roster;
import com.hedera.hapi.node.state.roster.RosterEntry;
import com.hedera.hapi.platform.event.EventCore;
import com.hedera.hapi.platform.event.GossipEvent;
import com.hedera.hapi.platform.state.ConsensusSnapshot;
import com.hedera.pbj.runtime.io.buffer.Bytes;
import com.swirlds.base.time.Time;
import com.swirlds.config.api.ConfigurationBuilder;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hiero.base.crypto.DigestType;
import org.hiero.base.crypto.Hash;
import org.hiero.consensus.hashgraph.config.ConsensusConfig;
import org.hiero.consensus.hashgraph.impl.EventImpl;
import org.hiero.consensus.hashgraph.impl.consensus.ConsensusImpl;
import org.hiero.consensus.hashgraph.impl.metrics.NoOpConsensusMetrics;
import org.hiero.consensus.model.event.EventOrigin;
import org.hiero.consensus.model.event.PlatformEvent;
import org.hiero.consensus.model.hashgraph.ConsensusRound;
import org.jspecify.annotations.Nullable;

/** One process's {@link ConsensusImpl}, in memory, with equal weights and no keys. */
final class HederaOrderer implements Orderer {
  private final Setup setup;
  private final List<Vertex> log = new ArrayList<>();
  private final Map<Integer, EventImpl> events = new HashMap<>();
  private @Nullable ConsensusSnapshot snapshot;
  private ConsensusImpl consensus;

  HederaOrderer(Setup setup) {
    this.setup = setup;
    consensus = newConsensus(setup);
  }

  @Override
  public List<Batch> add(Vertex vertex) {
    log.add(vertex);
    List<ConsensusRound> rounds = consensus.addEvent(link(vertex));
    if (!rounds.isEmpty()) {
      snapshot = rounds.getLast().getSnapshot();
    }
    return rounds.stream().map(HederaOrderer::batch).toList();
  }

  /** Recovers as a Hedera node does: it loads the last round's snapshot and replays its events. */
  @Override
  public void restart() {
    consensus = newConsensus(setup);
    if (snapshot != null) {
      consensus.loadSnapshot(snapshot);
    }
    for (Vertex vertex : log) {
      if (!consensus.addEvent(link(vertex)).isEmpty()) {
        throw new IllegalStateException("replaying event " + vertex.id() + " decided a round");
      }
    }
  }

  private static ConsensusImpl newConsensus(Setup setup) {
    var configuration =
        ConfigurationBuilder.create()
            .withConfigDataType(ConsensusConfig.class)
            .withValue("consensus.coinFreq", Integer.toString(setup.coinPeriod()))
            .build();
    var members =
        IntStream.rangeClosed(1, setup.n())
            .mapToObj(process -> RosterEntry.newBuilder().nodeId(process).weight(1).build())
            .toList();
    return new ConsensusImpl(
        configuration, Time.getCurrent(), new NoOpConsensusMetrics(), new Roster(members), 0);
  }

  private EventImpl link(Vertex vertex) {
    List<EventImpl> parents = vertex.parents().stream().map(ref -> events.get(ref.id())).toList();
    var core =
        EventCore.newBuilder()
            .creatorNodeId(vertex.creator())
            .timeCreated(new Timestamp(vertex.round(), 0))
            .birthRound(1) // so that no event ever ages out
            .coin(setup.coinBit(vertex.id()) ? 0 : 1); // Hedera votes yes on an even coin
    var descriptors =
        parents.stream().map(p -> p.getBaseEvent().getDescriptor().eventDescriptor()).toList();
    var gossip = GossipEvent.newBuilder().eventCore(core).parents(descriptors).build();
    var event = new PlatformEvent(gossip, EventOrigin.GOSSIP);
    event.setHash(hash(vertex.id()));
    event.setNGen(1 + parents.stream().mapToLong(EventImpl::getNGen).max().orElse(0));
    var linked = new EventImpl(event, parents);
    events.put(vertex.id(), linked);
    return linked;
  }

  private static Batch batch(ConsensusRound round) {
    return new Batch(
        round.getSnapshot().judgeIds().stream().map(j -> id(j.judgeHash())).collect(toSet()),
        round.getConsensusEvents().stream().map(e -> id(e.getHash().getBytes())).toList());
  }

  /** Ids stand for hashes already, so a hash is an id padded with zeros. */
  private static Hash hash(int id) {
    return new Hash(ByteBuffer.allocate(DigestType.SHA_384.digestLength()).putInt(id).array());
  }

  private static int id(Bytes hash) {
    return hash.getInt(0);
  }
}
