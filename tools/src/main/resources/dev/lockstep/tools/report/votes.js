// Which vertices of a DAG vote for a leader or a witness, by reachability alone. Whether the votes
// decide anything is the spec's to say.

import { push } from "./node-view.js";
import { SlotVotes } from "./slots.js";
import { allParents } from "./vertices.js";

export class Votes {
  #view;
  #byRound = new Map();
  #known = new Map();

  constructor(view) {
    this.#view = view;
    const freed = [...view.deliveries.keys()].filter((id) => view.wasFreed(id));
    for (const vertex of [...view.dag, ...freed].flatMap((id) => view.vertices.get(id) ?? [])) {
      push(this.#byRound, vertex.round, vertex);
    }
    this.slots = new SlotVotes(view, this.#byRound);
  }

  /** `yes` and `no` are sets of voters, and `via` maps a vertex to its parent on the way there. */
  on(id) {
    if (!this.#known.has(id)) {
      const found = { yes: new Set(), no: new Set(), via: new Map() };
      const { protocol, vertices, dag } = this.#view;
      const isDrawn = dag.has(id) || this.#view.wasFreed(id);
      // Reachability does not say which branch of a fork a voter for judges follows.
      if (isDrawn && this.#view.isCandidate(id) && !protocol.hasJudges) {
        if (protocol.hasSlots) {
          const leader = vertices.get(id);
          this.slots.certificates(leader).forEach((vertex) => found.yes.add(vertex.id));
          this.slots.blames(protocol.slotOf(leader)).forEach((vertex) => found.no.add(vertex.id));
        } else if (protocol.electsHeads) {
          for (const voter of this.#byRound.get(vertices.get(id).round + 1) ?? []) {
            (voter.parents.includes(id) ? found.yes : found.no).add(voter.id);
          }
        } else if (!protocol.hasWaves) {
          this.#firstVotes(vertices.get(id), found);
        } else if (protocol.hasForks) {
          this.#ratifiers(vertices.get(id), found);
        } else {
          this.#strongPaths(vertices.get(id), found);
        }
      }
      this.#known.set(id, found);
    }
    return this.#known.get(id);
  }

  /** The voters for a wave's leader, or undefined if the DAG has no leader of it. */
  inWave(wave) {
    const { protocol } = this.#view;
    const leaders = this.#byRound
      .get(protocol.firstRound(wave))
      ?.filter((v) => protocol.isLeader(v));
    return leaders?.length ? leaders.flatMap(({ id }) => [...this.on(id).yes]) : undefined;
  }

  #wave(leader) {
    const length = this.#view.protocol.waveLength;
    return Array.from({ length }, (_, i) => this.#byRound.get(leader.round + i) ?? []);
  }

  #strongPaths(leader, { yes, via }) {
    const rounds = this.#wave(leader);
    const towards = new Map([[leader.id, undefined]]);
    for (const vertex of rounds.slice(1).flat()) {
      const parent = vertex.parents.find((id) => towards.has(id));
      if (parent !== undefined) {
        towards.set(vertex.id, parent);
      }
    }
    for (const voter of rounds.at(-1).filter(({ id }) => towards.has(id))) {
      yes.add(voter.id);
      for (let id = voter.id; id !== leader.id; id = towards.get(id)) {
        via.set(id, towards.get(id));
      }
    }
  }

  #ratifiers(leader, { yes }) {
    const { vertices, protocol } = this.#view;
    const below = vertices.history(leader.id);
    const wave = this.#wave(leader).flat();
    const pasts = new Map(wave.map(({ id }) => [id, vertices.history(id)]));
    const rivals = this.#view
      .held()
      .filter((v) => v.creator === leader.creator && !below.has(v.id))
      .filter((v) => !vertices.history(v.id, leader.round).has(leader.id));
    const approvers = wave.filter(({ id }) => {
      const past = pasts.get(id);
      return past.has(leader.id) && !rivals.some((rival) => past.has(rival.id));
    });
    for (const [id, past] of pasts) {
      const creators = approvers.filter((v) => past.has(v.id)).map((v) => v.creator);
      if (protocol.stakeOf(creators) >= protocol.quorum) {
        yes.add(id);
      }
    }
  }

  #firstVotes(candidate, { yes, no }) {
    const { vertices, witnesses, protocol } = this.#view;
    for (const [id, frame] of witnesses) {
      if (frame === witnesses.get(candidate.id) + 1 && vertices.get(id)) {
        const isYes = protocol.hasRounds
          ? allParents(vertices.get(id)).includes(candidate.id)
          : this.#sees(id, candidate);
        (isYes ? yes : no).add(id);
      }
    }
  }

  #sees(id, candidate) {
    const { vertices, forks } = this.#view;
    const past = vertices.history(id);
    const isForked = ([fork, twins]) =>
      vertices.get(fork).creator === candidate.creator &&
      past.has(fork) &&
      twins.some((twin) => past.has(twin));
    return past.has(candidate.id) && ![...forks].some(isForked);
  }
}
