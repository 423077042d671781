// What one node holds, by the spec or by its own account, in the form that the drawing asks for.

import { Collection, pairsOf, valuesOf } from "./values.js";
import { allParents, isMalformed } from "./vertices.js";

export const PARTS = [
  "round",
  "queue",
  "dag",
  "buffer",
  "committed",
  "witnesses",
  "fame",
  "famous",
  "delivered",
];

/** What a node does not show of these is drawn as the spec has it. */
const STRUCTURE = ["dag", "buffer", "witnesses"];

export class NodeView {
  static ofSpec(protocol, vertices, state, process) {
    return new NodeView(protocol, vertices, (part) => state.get(part)?.get(process));
  }

  static ofNode(spec, vertices, shown) {
    return new NodeView(spec.protocol, vertices, (part) => shown.get(part), spec);
  }

  constructor(protocol, vertices, valueOf, spec) {
    this.protocol = protocol;
    this.vertices = vertices;
    this.parts = new Map(PARTS.map((p) => [p, valueOf(p)]).filter(([, v]) => v !== undefined));
    const part = (name) => valueOf(name) ?? (STRUCTURE.includes(name) && spec?.parts.get(name));
    this.dag = new Set(valuesOf(part("dag")));
    this.buffer = new Set(valuesOf(part("buffer")));
    this.committed = new Set(valuesOf(part("committed")));
    this.witnesses = new Map(pairsOf(part("witnesses")));
    this.fame = new Map(pairsOf(part("fame")));
    this.famous = new Map(pairsOf(part("famous")).map(([f, ids]) => [f, new Set(valuesOf(ids))]));
    this.verdicts = new Map(pairsOf(valueOf("verdict")));
    this.floor = valueOf("floor") ?? spec?.floor ?? 0;
    this.#readBatches(part("delivered"));
    this.awaited = new Set([...this.buffer].flatMap((id) => this.missingParents(id)));
    this.forks = this.#findForks();
  }

  #readBatches(delivered) {
    this.batches = valuesOf(delivered)
      .filter((batch) => batch instanceof Collection)
      .map((batch) => ({
        anchors: valuesOf(batch.get("anchors")),
        vertices: valuesOf(batch.get("vertices")),
      }));
    // Lists, since a faulty node may deliver a vertex more than once.
    this.anchorOf = new Map();
    this.deliveries = new Map();
    this.batches.forEach(({ anchors, vertices }, i) => {
      anchors.forEach((id) => push(this.anchorOf, id, i + 1));
      vertices.forEach((id, j) => push(this.deliveries, id, { batch: i + 1, place: j + 1 }));
    });
  }

  #findForks() {
    const groups = new Map();
    for (const vertex of this.held().filter((v) => !isMalformed(v))) {
      push(groups, this.protocol.forkKey(vertex), vertex.id);
    }
    const forks = [...groups.values()].filter((ids) => ids.length > 1);
    return new Map(forks.flatMap((ids) => ids.map((id) => [id, ids.filter((x) => x !== id)])));
  }

  holds(id) {
    return this.dag.has(id) || this.buffer.has(id);
  }

  /** Whether it was delivered and then left the DAG with its round. It is still drawn whole. */
  wasFreed(id) {
    return this.deliveries.has(id) && !this.holds(id) && this.vertices.get(id)?.round <= this.floor;
  }

  held() {
    return [...this.dag, ...this.buffer].map((id) => this.vertices.get(id)).filter(Boolean);
  }

  missingParents(id) {
    const vertex = this.vertices.get(id);
    return vertex ? allParents(vertex).filter((it) => !this.holds(it) && !this.isFreed(it)) : [];
  }

  /** An event goes when it is born below the floor, and any other vertex when it is not above. */
  isFreed(id) {
    const { round, birthRound } = this.vertices.get(id) ?? {};
    return birthRound === undefined
      ? this.floor > 0 && round <= this.floor
      : birthRound < this.floor;
  }

  /** Whether it is voted on: a leader, a witness, or any vertex where heads are elected. */
  isCandidate(id) {
    const vertex = this.vertices.get(id);
    return (
      vertex !== undefined &&
      (this.protocol.electsHeads || this.witnesses.has(id) || this.protocol.isLeader(vertex))
    );
  }

  /** "committed", "skipped", "undecided", or "" if the node does not say. */
  waveStatus(wave) {
    if (!this.parts.has("committed")) {
      return "";
    } else if (this.committed.has(wave)) {
      return "committed";
    }
    return [...this.committed].some((later) => later > wave) ? "skipped" : "undecided";
  }

  headStatus(round) {
    if (!this.parts.has("delivered")) {
      return "";
    }
    const heads = this.batches[round]?.anchors.map((id) => this.vertices.name(id));
    return heads ? `head ${heads.join(", ")}` : "undecided";
  }

  frameStatus(frame) {
    if (this.protocol.hasJudges && this.parts.has("delivered")) {
      return frame <= this.batches.length ? "decided" : "undecided";
    } else if (!this.parts.has("famous")) {
      return "";
    }
    return this.famous.has(frame) ? "decided" : "undecided";
  }
}

export function push(map, key, item) {
  if (map.has(key)) {
    map.get(key).push(item);
  } else {
    map.set(key, [item]);
  }
}
