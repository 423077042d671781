// What the drawing needs to know of a protocol: whether it has rounds, and where its leaders stand.

import { decodePairs, valuesOf } from "./values.js";

const VARIABLES = ["vertex", "dag", "buffer", "delivered", "faulty"];

export class Protocol {
  /** Null if the trace is not one of ours, or is a log that holds no whole states. */
  static of(data, state) {
    const constants = decodePairs(data.constants);
    const isDrawable =
      Boolean(data.construction) &&
      !data.partial &&
      typeof constants.get("N") === "number" &&
      VARIABLES.every((name) => state.get(name) !== undefined);
    return isDrawable ? new Protocol(data, constants, state) : null;
  }

  constructor({ construction, ordering, leaders }, constants, state) {
    this.processes = Array.from({ length: constants.get("N") }, (_, i) => i + 1);
    const stakes = constants.get("Stake");
    this.stakes = stakes === undefined ? [] : valuesOf(stakes);
    this.quorum = this.stakeOf(this.processes) - constants.get("F");
    this.waveLength = constants.get("WaveLength");
    this.firstLeaderRound = constants.get("FirstLeaderRound") ?? 1;
    // A variant whose leaders are not the coin's lists them, as creator@round.
    this.leaders = leaders?.split(" ").map((leader) => leader.split("@").map(Number));
    this.hasWaves = ordering === "gpc";
    this.slotsPerRound = ordering === "leader-slots" ? (constants.get("LeadersPerRound") ?? 1) : 0;
    this.hasSlots = this.slotsPerRound > 0;
    this.hasJudges = ordering === "judge-election";
    this.electsHeads = ordering === "head-election";
    this.listsParents = construction === "listed-structured";
    this.hasRounds = !construction.endsWith("unstructured");
    this.hasForks = construction !== "reliable-structured";
    this.coin = state.get("coin") === undefined ? [] : valuesOf(state.get("coin"));
  }

  /** A process counts once, however often it is listed. */
  stakeOf(processes) {
    return [...new Set(processes)].reduce((sum, p) => sum + (this.stakes[p - 1] ?? 1), 0);
  }

  waveOf(round) {
    if (this.leaders) {
      return this.leaders.findLastIndex(([, first]) => first <= round) + 1;
    }
    return Math.max(0, Math.floor((round - this.firstLeaderRound) / this.waveLength) + 1);
  }

  firstRound(wave) {
    if (this.leaders) {
      return this.leaders[wave - 1]?.[1];
    }
    return (wave - 1) * this.waveLength + this.firstLeaderRound;
  }

  leaderOf(wave) {
    if (this.leaders) {
      return this.leaders[wave - 1]?.[0];
    }
    return this.coin[(wave - 1) % this.coin.length];
  }

  slotsIn(round) {
    const length = round > 0 ? this.slotsPerRound : 0;
    return Array.from({ length }, (_, i) => (round - 1) * length + i + 1);
  }

  roundOfSlot(slot) {
    return Math.ceil(slot / this.slotsPerRound);
  }

  /** The slot in which a vertex stands, if it is a leader. */
  slotOf({ creator, round }) {
    return this.slotsIn(round).find((slot) => this.leaderOf(slot) === creator);
  }

  isLeader({ creator, round }) {
    if (this.hasSlots) {
      return this.slotOf({ creator, round }) !== undefined;
    }
    const wave = this.waveOf(round);
    return (
      this.hasWaves &&
      wave > 0 &&
      round === this.firstRound(wave) &&
      creator === this.leaderOf(wave)
    );
  }

  /** Two vertices with one key are a fork: one creator's, in one round or on one self-parent. */
  forkKey({ creator, round, parents }) {
    return `${creator} ${this.hasRounds ? round : parents[0]}`;
  }
}
