package example.hedera;

import static java.util.stream.Collectors.toSet;

import com.hedera.hapi.node.base.Timestamp;
import com.hedera.hapi.platform.event.EventCore;
import com.hedera.hapi.platform.event.EventDescriptor;
import com.hedera.hapi.platform.event.GossipEvent;
import com.hedera.pbj.runtime.io.buffer.Bytes;
import dev.lockstep.node.Batch;
import dev.lockstep.node.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hiero.base.crypto.DigestType;
import org.hiero.base.crypto.Hash;
import org.hiero.consensus.model.event.EventOrigin;
import org.hiero.consensus.model.event.PlatformEvent;
import org.hiero.consensus.model.hashgraph.ConsensusRound;

/** Translates between Lockstep's vertices and batches, and Hedera's events and rounds. */
final class Events {
  /** A tick is a microsecond, the least step between two of Hedera's consensus timestamps. */
  private static final int TICKS_PER_SECOND = 1_000_000;

  private static final int NANOS_PER_TICK = 1_000;
  private static final int ID_BYTES = 5;
  private static final List<String> PARENT_BIRTHS = List.of("selfBirthRound", "otherBirthRound");

  private Events() {}

  static PlatformEvent event(Vertex vertex, boolean coin) {
    int time = vertex.round();
    var core =
        EventCore.newBuilder()
            .creatorNodeId(vertex.creator())
            .timeCreated(
                new Timestamp(time / TICKS_PER_SECOND, time % TICKS_PER_SECOND * NANOS_PER_TICK))
            .birthRound(vertex.fields().get("birthRound"))
            .coin(coin ? 0 : 1); // Hedera votes yes on an even coin.
    List<EventDescriptor> parents = new ArrayList<>();
    for (Vertex.Ref parent : vertex.parents()) {
      parents.add(
          EventDescriptor.newBuilder()
              .hash(Bytes.wrap(hash(parent.id())))
              .creatorNodeId(parent.creator())
              .birthRound(vertex.fields().get(PARENT_BIRTHS.get(parents.size())))
              .build());
    }
    List<Bytes> transactions =
        vertex.block().isEmpty() ? List.of() : List.of(Bytes.wrap(vertex.block()));
    var gossip = GossipEvent.newBuilder().eventCore(core).parents(parents);
    var event = new PlatformEvent(gossip.transactions(transactions).build(), EventOrigin.GOSSIP);
    event.setHash(new Hash(hash(vertex.id())));
    return event;
  }

  static Batch batch(ConsensusRound round) {
    Timestamp time = round.getSnapshot().consensusTimestamp();
    return new Batch(
        round.getSnapshot().judgeIds().stream().map(j -> id(j.judgeHash())).collect(toSet()),
        round.getConsensusEvents().stream().map(e -> id(e.getHash().getBytes())).toList(),
        Map.of(
            "time",
            Math.toIntExact(time.seconds() * TICKS_PER_SECOND + time.nanos() / NANOS_PER_TICK),
            "floor",
            Math.toIntExact(round.getEventWindow().ancientThreshold())));
  }

  /** Seven bits to a byte, since Hedera compares hashes as signed bytes. */
  private static byte[] hash(int id) {
    byte[] hash = new byte[DigestType.SHA_384.digestLength()];
    for (int i = 0; i < ID_BYTES; i++) {
      hash[i] = (byte) (id >> 7 * (ID_BYTES - 1 - i) & 0x7f);
    }
    return hash;
  }

  private static int id(Bytes hash) {
    int id = 0;
    for (int i = 0; i < ID_BYTES; i++) {
      id = id << 7 | hash.getByte(i);
    }
    return id;
  }
}
