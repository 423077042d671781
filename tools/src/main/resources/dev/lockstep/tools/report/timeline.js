// The one state that a page holds, moved forward by the trace's changes and back by undoing them.

import { Collection, TlaFunction, TlaSet, decode, decodePairs, keyOf } from "./values.js";

export class Timeline {
  #steps;
  #undo = [];

  constructor({ first, initial, steps }) {
    this.#steps = steps;
    this.first = first;
    this.last = first + steps.length;
    this.state = decodePairs(initial);
  }

  /** The external line of a step and then its internal ones; none for the first state. */
  lines(step) {
    return this.#steps[step - this.first - 1]?.lines ?? [];
  }

  /** The state after the step. It is changed in place by the next call. */
  seek(step) {
    while (this.first + this.#undo.length < step) {
      const edits = [];
      this.#steps[this.#undo.length].changes.forEach((change) => this.#apply(change, edits));
      this.#undo.push(edits);
    }
    while (this.first + this.#undo.length > step) {
      for (const [members, key, pair] of this.#undo.pop().reverse()) {
        store(members, key, pair);
      }
    }
    return this.state;
  }

  #apply([kind, ...rest], edits) {
    const path = rest.map(decode);
    const value = path.pop();
    const edit = ({ members }, key, member) => {
      const index = keyOf(key);
      edits.push([members, index, members.get(index)]);
      store(members, index, member === undefined ? undefined : [key, member]);
    };
    const lastKey = kind === "put" ? path.pop() : undefined;
    let place = this.state;
    path.forEach((key, depth) => {
      // A log may observe a place inside a value that it has never shown whole.
      if (!(place.get(key) instanceof Collection)) {
        const isSet = depth === path.length - 1 && (kind === "add" || kind === "remove");
        edit(place, key, isSet ? new TlaSet([]) : new TlaFunction([]));
      }
      place = place.get(key);
    });
    const key = { put: lastKey, append: place.members.size + 1 }[kind] ?? value;
    edit(place, key, kind === "remove" || kind === "drop" ? undefined : value);
  }
}

function store(members, key, pair) {
  if (pair === undefined) {
    members.delete(key);
  } else {
    members.set(key, pair);
  }
}

export function argument(line, name) {
  const pair = line?.args.find(([key]) => key === name);
  return pair && decode(pair[1]);
}

export function note(line, name) {
  const pair = line.notes?.find(([key]) => key === name);
  return pair && decode(pair[1]);
}
