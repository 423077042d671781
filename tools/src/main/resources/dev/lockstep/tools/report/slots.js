// Leader slots: what became of each at one node, and why.

import { argument, note } from "./timeline.js";
import { TlaFunction, valuesOf } from "./values.js";

/** The spec's reason for each verdict in a trace, by process and slot, cut to fit a heading. */
export function verdictReasons(timeline, vertices) {
  const words = (part) => (part instanceof TlaFunction ? vertices.name(part.get("id")) : part);
  const reasons = new Map();
  for (let step = 1; step <= timeline.last; step++) {
    for (const line of timeline.lines(step).filter((it) => argument(it, "slot") !== undefined)) {
      const sentence = valuesOf(note(line, "reason")).map(words).join("");
      const gist = sentence.replace(/^.*: | \(a quorum .*$/g, "");
      reasons.set(`${argument(line, "p")} ${argument(line, "slot")}`, gist);
    }
  }
  return reasons;
}

/** "committed", "skipped" or "undecided", as far as a node's batches show; "" if it shows none. */
export function outputStatus({ protocol, vertices, parts, anchorOf }, slot) {
  const slots = [...anchorOf.keys()].map((id) => protocol.slotOf(vertices.get(id) ?? {}));
  if (!parts.has("delivered")) {
    return "";
  } else if (slots.includes(slot)) {
    return "committed";
  }
  return slots.some((later) => later > slot) ? "skipped" : "undecided";
}

/** The certificates for a leader, and the blames of a slot, among the vertices of a DAG. */
export class SlotVotes {
  #view;
  #round;

  constructor(view, byRound) {
    this.#view = view;
    this.#round = (round) => byRound.get(round) ?? [];
  }

  certificates(leader) {
    const voters = this.#round(leader.round + 1).filter((v) => v.parents.includes(leader.id));
    return this.#round(leader.round + 2).filter(
      ({ parents }) =>
        this.#stake(voters.filter(({ id }) => parents.includes(id))) >= this.#view.protocol.quorum,
    );
  }

  blames(slot) {
    const { protocol, vertices } = this.#view;
    return this.#round(protocol.roundOfSlot(slot) + 1).filter(({ parents }) =>
      parents.every((id) => vertices.get(id)?.creator !== protocol.leaderOf(slot)),
    );
  }

  /** How far the direct rule has got. */
  tally(slot) {
    const { protocol } = this.#view;
    const stakes = this.#round(protocol.roundOfSlot(slot))
      .filter((vertex) => protocol.slotOf(vertex) === slot)
      .map((leader) => this.#stake(this.certificates(leader)));
    const support = stakes.length > 0 ? `certificates ${Math.max(...stakes)}` : "no leader";
    return `${support}, blames ${this.#stake(this.blames(slot))}, of ${protocol.quorum} needed`;
  }

  #stake(vertices) {
    return this.#view.protocol.stakeOf(vertices.map(({ creator }) => creator));
  }
}
