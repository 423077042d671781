// Gives every vertex of the trace a fixed place, so that nothing moves from step to step: a lane for
// each process, and a row for each round or, where there are no rounds, each causal depth.

import { push } from "./node-view.js";

export const HEADING = 18;

const ROUND_HEIGHT = 58;
const DEPTH_HEIGHT = 36;
const TWIN_HEIGHT = 33;
const TOP = 10;
const SHIFTS = [0, 0.2, -0.2, 0.1, -0.1];

export class Layout {
  #protocol;
  #slots = new Map();

  /** `rows` holds `{level, top, y, bottom}`, from the top down. */
  constructor(protocol, vertices) {
    this.#protocol = protocol;
    const levels = new Map();
    for (const vertex of new Map(vertices.map((v) => [this.#key(v), v])).values()) {
      push(levels, this.#level(vertex), vertex);
    }
    let top = TOP;
    const branches = new Branches(protocol);
    this.rows = [...levels]
      .sort(([a], [b]) => a - b)
      .map(([level, members]) => {
        const row = this.#place(level, members, top, branches);
        top = row.bottom;
        return row;
      });
  }

  #place(level, members, top, branches) {
    const protocol = this.#protocol;
    const pitch = protocol.hasRounds ? ROUND_HEIGHT : DEPTH_HEIGHT;
    const opensWave = protocol.hasWaves && level === protocol.firstRound(protocol.waveOf(level));
    const headings = opensWave && level > 0 ? 1 : protocol.slotsIn(level).length;
    const y = top + headings * HEADING + pitch / 2;
    const taken = new Map();
    for (const vertex of members) {
      const lane = Math.min(Math.max(vertex.creator, 1), protocol.processes.length);
      const twins = taken.get(lane) ?? 0;
      taken.set(lane, twins + 1);
      const shift = branches.shift(vertex);
      this.#slots.set(this.#key(vertex), { lane: lane + shift, y: y + twins * TWIN_HEIGHT });
    }
    const bottom = y + (Math.max(...taken.values()) - 1) * TWIN_HEIGHT + pitch / 2;
    return { level, top, y, bottom, opensWave: opensWave && level > 0 };
  }

  #level(vertex) {
    return this.#protocol.hasRounds ? vertex.round : vertex.depth;
  }

  #key(vertex) {
    return `${vertex.id} ${vertex.creator} ${this.#level(vertex)}`;
  }

  /** `{lane, y}`, where a lane's middle is a whole number; undefined for a vertex with no place. */
  slot(vertex) {
    return vertex && this.#slots.get(this.#key(vertex));
  }
}

/** Moves each branch of a fork off the middle of its lane, so that their edges do not overlap. */
class Branches {
  #protocol;
  #siblings = new Map();
  #branchOf = new Map();
  #newest = new Map();

  constructor(protocol) {
    this.#protocol = protocol;
  }

  shift(vertex) {
    const key = this.#protocol.forkKey(vertex);
    const earlier = this.#siblings.get(key) ?? 0;
    this.#siblings.set(key, earlier + 1);
    let branch = this.#branchOf.get(vertex.parents[0]) ?? 0;
    if (this.#protocol.hasRounds) {
      branch = earlier;
    } else if (earlier > 0) {
      branch = (this.#newest.get(vertex.creator) ?? 0) + 1;
      this.#newest.set(vertex.creator, branch);
    }
    this.#branchOf.set(vertex.id, branch);
    return SHIFTS[branch % SHIFTS.length];
  }
}
