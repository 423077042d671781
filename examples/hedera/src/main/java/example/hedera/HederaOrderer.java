package example.hedera;

import com.hedera.hapi.node.state.roster.Roster;
import com.hedera.hapi.node.state.roster.RosterEntry;
import com.hedera.hapi.platform.state.ConsensusSnapshot;
import com.swirlds.base.time.Time;
import com.swirlds.config.api.Configuration;
import com.swirlds.config.api.ConfigurationBuilder;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Orderer;
import dev.lockstep.node.Setup;
import dev.lockstep.node.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.hiero.consensus.event.NoOpIntakeEventCounter;
import org.hiero.consensus.event.validation.DefaultEventFieldValidator;
import org.hiero.consensus.event.validation.EventFieldValidator;
import org.hiero.consensus.hashgraph.config.ConsensusConfig;
import org.hiero.consensus.hashgraph.impl.ConsensusEngine;
import org.hiero.consensus.hashgraph.impl.DefaultConsensusEngine;
import org.hiero.consensus.metrics.noop.NoOpMetrics;
import org.hiero.consensus.model.event.PlatformEvent;
import org.hiero.consensus.model.hashgraph.ConsensusRound;
import org.hiero.consensus.model.node.NodeId;
import org.hiero.consensus.orphan.DefaultOrphanBuffer;
import org.hiero.consensus.orphan.OrphanBuffer;
import org.hiero.consensus.round.EventWindowUtils;
import org.hiero.consensus.transaction.TransactionLimits;
import org.jspecify.annotations.Nullable;

/**
 * One process's share of Hedera, in memory and with no keys: the validator of events, the orphan
 * buffer, and the engine that holds {@code ConsensusImpl}.
 */
@SuppressWarnings("removal") // NoOpMetrics is deprecated.
final class HederaOrderer implements Orderer {
  private static final int MOST_BYTES = 1 << 20;

  private final Setup setup;
  private final Configuration configuration;
  private final EventFieldValidator validator =
      new DefaultEventFieldValidator(
          new NoOpMetrics(), Time.getCurrent(), new TransactionLimits(MOST_BYTES, MOST_BYTES));
  private final List<Vertex> log = new ArrayList<>();
  private @Nullable ConsensusSnapshot snapshot;
  private OrphanBuffer orphans;
  private ConsensusEngine engine;

  HederaOrderer(Setup setup) {
    this.setup = setup;
    configuration =
        ConfigurationBuilder.create()
            .withConfigDataType(ConsensusConfig.class)
            .withValue("consensus.coinFreq", Integer.toString(setup.coinPeriod()))
            .withValue("consensus.roundsNonAncient", Integer.toString(setup.number("GcDepth")))
            .build();
    start();
  }

  @Override
  public List<Batch> add(Vertex vertex) {
    log.add(vertex);
    return feed(vertex);
  }

  /** Recovers as a Hedera node does: it loads the last round's snapshot and replays its events. */
  @Override
  public void restart() {
    start();
    if (snapshot != null) {
      orphans.setEventWindow(EventWindowUtils.createEventWindow(snapshot, setup.number("GcDepth")));
      engine.outOfBandSnapshotUpdate(snapshot);
    }
    for (Vertex vertex : log) {
      if (!feed(vertex).isEmpty()) {
        throw new IllegalStateException("replaying event " + vertex.id() + " decided a round");
      }
    }
  }

  private void start() {
    List<Integer> stakes = setup.stakes();
    var members =
        IntStream.rangeClosed(1, setup.n())
            .mapToObj(p -> RosterEntry.newBuilder().nodeId(p).weight(stakes.get(p - 1)).build())
            .toList();
    var metrics = new NoOpMetrics();
    orphans = new DefaultOrphanBuffer(metrics, new NoOpIntakeEventCounter());
    engine =
        new DefaultConsensusEngine(
            configuration,
            metrics,
            Time.getCurrent(),
            new Roster(members),
            NodeId.of(setup.process()),
            time -> false, // no freeze for an upgrade
            0);
  }

  private List<Batch> feed(Vertex vertex) {
    PlatformEvent event = Events.event(vertex, setup.coinBit(vertex.id()));
    if (!validator.isValid(event)) {
      throw new IllegalArgumentException("Hedera rejects event " + vertex.id());
    }
    List<Batch> batches = new ArrayList<>();
    Queue<PlatformEvent> ready = new ArrayDeque<>(orphans.handleEvent(event));
    while (!ready.isEmpty()) {
      for (ConsensusRound round : engine.addEvent(ready.remove()).consensusRounds()) {
        snapshot = round.getSnapshot();
        ready.addAll(orphans.setEventWindow(round.getEventWindow()));
        batches.add(Events.batch(round));
      }
    }
    return batches;
  }
}
