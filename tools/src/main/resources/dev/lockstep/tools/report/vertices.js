// All the vertices of a trace, with their names and what each can reach.

import { valuesOf } from "./values.js";

export const VERTEX_NAME = /(?:malformed )?\d+@\d+'*/g;

export class Vertices {
  #byId = new Map();
  #byName = new Map();
  #atPosition = new Map();

  /** Named as in the terminal: creator@round, with a prime for each earlier one there. */
  static of(state) {
    const table = new Vertices();
    for (const [id, record] of state.get("vertex").members.values()) {
      table.#add(read(id, record));
    }
    for (const [id, message] of state.get("malformed")?.members.values() ?? []) {
      table.#add({ ...read(id, message.get("vertex")), sender: message.get("sender") });
    }
    return table;
  }

  /** The same table, but with what nodes made in place of the spec's vertices of those ids. */
  withMade(made) {
    const table = new Vertices();
    table.#byId = new Map(this.#byId);
    const ids = (refs) => valuesOf(refs).map((ref) => ref.get("id"));
    for (const record of valuesOf(made)) {
      const [id, creator, round] = ["id", "creator", "round"].map((field) => record.get(field));
      const spec = this.get(id);
      const inPlace = spec?.creator === creator && spec.round === round;
      const parents = ids(record.get("parents"));
      table.#byId.set(id, {
        id,
        creator,
        round,
        block: record.get("block"),
        parents,
        weak: ids(record.get("weakParents")),
        name: inPlace ? spec.name : `${creator}@${round}`,
        depth: inPlace ? spec.depth : this.#depthAbove(parents),
      });
    }
    return table;
  }

  #add(vertex) {
    const position = `${vertex.creator}@${vertex.round}`;
    if (isMalformed(vertex)) {
      vertex.name = `malformed ${position}`;
    } else {
      const earlier = this.#atPosition.get(position) ?? 0;
      this.#atPosition.set(position, earlier + 1);
      vertex.name = position + "'".repeat(earlier);
    }
    this.#byId.set(vertex.id, vertex);
    this.#byName.set(vertex.name, vertex);
    vertex.depth = this.#depthAbove(vertex.parents);
  }

  #depthAbove(parents) {
    return 1 + Math.max(0, ...parents.map((id) => this.get(id)?.depth ?? 0));
  }

  all() {
    return this.#byId.values();
  }

  get(id) {
    return this.#byId.get(id);
  }

  named(name) {
    return this.#byName.get(name);
  }

  name(id) {
    return this.get(id)?.name ?? `#${id}`;
  }

  /** The ids that a vertex observes, itself included, without going below a round. */
  history(id, lowest = -Infinity) {
    const seen = new Set([id]);
    for (const next of seen) {
      const vertex = this.get(next);
      for (const parent of vertex ? allParents(vertex) : []) {
        if (this.get(parent)?.round >= lowest) {
          seen.add(parent);
        }
      }
    }
    return seen;
  }
}

export function allParents(vertex) {
  return [...vertex.parents, ...vertex.weak];
}

export function isMalformed(vertex) {
  return vertex.sender !== undefined;
}

/** An event's time stands in for its round, and its self-parent comes first. */
function read(id, record) {
  const isEvent = record.get("selfParent") !== undefined;
  return {
    id,
    creator: record.get("creator"),
    round: record.get(isEvent ? "time" : "round"),
    birthRound: record.get("birthRound"),
    block: record.get("block"),
    parents: isEvent
      ? [record.get("selfParent"), record.get("otherParent")].filter(Boolean)
      : valuesOf(record.get("strong") ?? record.get("parents")),
    weak: valuesOf(record.get("weak")),
  };
}
