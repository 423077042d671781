// TLA+ values: numbers, booleans and strings as they are, and three classes for the rest.

/** A model value, a big integer or a symbolic set: equal only to the same text. */
class Atom {
  constructor(text) {
    this.text = text;
  }
}

/** Holds its members as a map from `keyOf(key)` to `[key, value]`. */
export class Collection {
  constructor(pairs) {
    this.members = new Map(pairs.map((pair) => [keyOf(pair[0]), pair]));
  }

  get(key) {
    return this.members.get(keyOf(key))?.[1];
  }

  sorted() {
    return [...this.members].sort(([a], [b]) => compareKeys(a, b)).map(([, pair]) => pair);
  }
}

/** Each element is its own key. */
export class TlaSet extends Collection {}

export class TlaFunction extends Collection {
  isSequence() {
    const { size } = this.members;
    return this.members.keys().next().done || [...this.members.keys()].every(isIndexUpTo(size));
  }

  isRecord() {
    return [...this.members.values()].every(([key]) => isFieldName(key));
  }
}

function isIndexUpTo(size) {
  return (key) => typeof key === "number" && key >= 1 && key <= size;
}

export function isFieldName(key) {
  return typeof key === "string" && /^\w*[A-Za-z]\w*$/.test(key);
}

export function keyOf(value) {
  return typeof value === "number" ? value : text(value);
}

export function compareKeys(a, b) {
  if (typeof a !== typeof b) {
    return typeof a === "number" ? -1 : 1;
  }
  return a < b ? -1 : Number(a > b);
}

/** From the JSON of the trace format. */
export function decode(json) {
  if (typeof json !== "object") {
    return json;
  } else if (Array.isArray(json)) {
    return decodePairs(json.map((element, i) => [i + 1, element]));
  } else if ("#set" in json) {
    return new TlaSet(json["#set"].map(decode).map((element) => [element, element]));
  }
  const atom = json["#model"] ?? json["#bigint"] ?? json["#unserializable"];
  return atom === undefined ? decodePairs(json["#map"] ?? Object.entries(json)) : new Atom(atom);
}

export function decodePairs(pairs) {
  return new TlaFunction(pairs.map((pair) => pair.map(decode)));
}

export function clone(value) {
  return value instanceof TlaFunction || value instanceof TlaSet
    ? new value.constructor([...value.members.values()].map(([key, v]) => [key, clone(v)]))
    : value;
}

export function equal(a, b) {
  if (a instanceof Collection) {
    return (
      a.constructor === b?.constructor &&
      a.members.size === b.members.size &&
      [...a.members].every(([key, [, value]]) => equal(value, b.members.get(key)?.[1]))
    );
  }
  return a instanceof Atom ? b instanceof Atom && a.text === b.text : a === b;
}

/** The key and value of each member in order, or none if the value is no collection. */
export function pairsOf(value) {
  return value instanceof Collection ? value.sorted() : [];
}

export function valuesOf(value) {
  return pairsOf(value).map((pair) => pair[1]);
}

/** In TLA+ syntax, cut at about the limit. */
export function text(value, limit = Infinity) {
  if (!(value instanceof Collection)) {
    const whole = scalar(value);
    return whole.length > limit + 20 ? whole.slice(0, limit + 20) + "…" : whole;
  }
  const [open, close, separator, label] = syntaxOf(value);
  let body = "";
  for (const [key, member] of value.sorted()) {
    if (body.length > limit) {
      return `${open}${body}${separator}…${close}`;
    }
    const room = Math.max(0, limit - body.length - open.length);
    body += (body && separator) + label(key, room) + text(member, room);
  }
  return open + body + close;
}

function scalar(value) {
  if (typeof value === "boolean") {
    return value ? "TRUE" : "FALSE";
  }
  return value instanceof Atom ? value.text : JSON.stringify(value);
}

function syntaxOf(collection) {
  if (collection instanceof TlaSet) {
    return ["{", "}", ", ", () => ""];
  } else if (collection.isSequence()) {
    return ["<<", ">>", ", ", () => ""];
  }
  return collection.isRecord()
    ? ["[", "]", ", ", (key) => `${key} |-> `]
    : ["(", ")", " @@ ", (key, room) => `${text(key, room)} :> `];
}
