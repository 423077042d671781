package dev.lockstep.conformance.reference;

import dev.lockstep.node.Setup;
import dev.lockstep.reference.internal.construction.Structured;
import dev.lockstep.reference.internal.construction.UnreliableUnstructured;
import dev.lockstep.reference.internal.ordering.Gpc;
import dev.lockstep.reference.internal.protocol.NarwhalBullshark;
import dev.lockstep.reference.internal.protocol.Protocols;
import dev.lockstep.reference.internal.protocol.Waves;
import dev.lockstep.reference.internal.replica.Composition;
import dev.lockstep.reference.node.Committee;
import java.util.List;

/** The reference protocol that a trace's constants ask for. */
final class Compositions {
  private Compositions() {}

  static Composition<UnreliableUnstructured> hashgraph(Setup setup) {
    return Protocols.hashgraph(committee(setup), setup.coinPeriod(), setup::coinBit);
  }

  static Composition<Structured> dagRider(Setup setup) {
    return reliableGpc(
        setup, 4, 2 * setup.f() + 1, Protocols.dagRider(committee(setup), setup::leader));
  }

  static Composition<Structured> bullshark(Setup setup) {
    return reliableGpc(setup, 2, setup.f() + 1, Protocols.bullshark(committee(setup)));
  }

  static Composition<Structured> cordialMiners(Setup setup) {
    return Protocols.cordialMiners(committee(setup), setup.waveLength(), setup::leader);
  }

  static Composition<Structured> aleph(Setup setup) {
    return Protocols.aleph(committee(setup), setup.coinPeriod(), setup::coinBit);
  }

  static Composition<Structured> narwhalBullshark(Setup setup) {
    return new NarwhalBullshark(
            setup::leader,
            setup.commitThreshold(),
            setup.number("GcDepth"),
            Boolean.TRUE.equals(setup.constants().get("Tusk")),
            Boolean.TRUE.equals(setup.constants().get("LosesPassedOver")))
        .among(committee(setup));
  }

  static Composition<Structured> alephBft(Setup setup) {
    return Protocols.alephBft(committee(setup));
  }

  static Committee committee(Setup setup) {
    return new Committee(setup.n(), setup.f(), setup.stakes());
  }

  static Waves waves(Setup setup) {
    return new Waves(setup.waveLength(), setup::leader);
  }

  /** Counts each vertex of a wave's last round as it is added. */
  static Gpc.Voters lastRoundAsItComes(Setup setup) {
    Waves waves = waves(setup);
    return (added, self) ->
        added.layer() % waves.length() == 0 ? waves.asTheyCome(added, self) : List.of();
  }

  /** The protocol as published, unless the model overrides the constants that define it. */
  private static Composition<Structured> reliableGpc(
      Setup setup, int waveLength, int threshold, Composition<Structured> published) {
    Composition<Structured> chosen =
        setup.waveLength() == waveLength && setup.commitThreshold() == threshold
            ? published
            : Protocols.reliableGpc(committee(setup), waves(setup), setup.commitThreshold());
    return setup.decideAnyTime()
        ? Slot.VOTERS.with((gpc, ignored) -> lastRoundAsItComes(setup)).apply(chosen, setup)
        : chosen;
  }
}
