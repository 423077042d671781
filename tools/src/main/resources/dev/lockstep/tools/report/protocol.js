// What the drawing needs to know of a protocol: whether it has rounds, and where its leaders stand.

import { decodePairs, valuesOf } from "./values.js";

const KNOWN = ["dag-rider", "bullshark", "cordial-miners", "hashgraph", "aleph"];
const VARIABLES = ["vertex", "dag", "buffer", "delivered", "faulty", "coin"];

export class Protocol {
  /** Null if the trace is not one of ours, or is a log that holds no whole states. */
  static of(data, state) {
    const constants = decodePairs(data.constants);
    const isDrawable =
      KNOWN.includes(data.protocol) &&
      !data.partial &&
      typeof constants.get("N") === "number" &&
      VARIABLES.every((name) => state.get(name) !== undefined);
    return isDrawable ? new Protocol(data.protocol, constants, state) : null;
  }

  constructor(name, constants, state) {
    this.name = name;
    this.processes = Array.from({ length: constants.get("N") }, (_, i) => i + 1);
    this.quorum = constants.get("N") - constants.get("F");
    this.waveLength = constants.get("WaveLength");
    this.hasWaves = state.get("committed") !== undefined;
    this.hasRounds = name !== "hashgraph";
    this.hasForks = name === "hashgraph" || name === "cordial-miners";
    this.coin = valuesOf(state.get("coin"));
  }

  waveOf(round) {
    return Math.ceil(round / this.waveLength);
  }

  firstRound(wave) {
    return (wave - 1) * this.waveLength + 1;
  }

  leaderOf(wave) {
    return this.coin[(wave - 1) % this.coin.length];
  }

  isLeader({ creator, round }) {
    const wave = this.waveOf(round);
    return (
      this.hasWaves &&
      round > 0 &&
      round === this.firstRound(wave) &&
      creator === this.leaderOf(wave)
    );
  }

  /** Two vertices with one key are a fork: one creator's, in one round or on one self-parent. */
  forkKey({ creator, round, parents }) {
    return `${creator} ${this.hasRounds ? round : parents[0]}`;
  }
}
