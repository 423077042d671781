// Puts the lines of a trace into words. `vertices` is undefined for a spec that is not one of ours.

import { button } from "./dom.js";
import { argument } from "./timeline.js";
import { TlaFunction, decode, text, valuesOf } from "./values.js";
import { VERTEX_NAME } from "./vertices.js";

/** Such as `Receive(2, 4@8)`, or `Submit(job = sign)` for another spec. */
export function call(line, vertices) {
  const args = line.args.flatMap(([name, json]) => {
    const value = decode(json);
    if (!vertices) {
      return (name.startsWith("#") ? "" : `${name} = `) + text(value, 80);
    } else if (name === "v" || (name === "id" && (line.refused || line.action === "Create"))) {
      return [];
    }
    const isVertex = name === "id" || name === "other";
    return isVertex ? (value === 0 ? "none" : vertices.name(value)) : text(value, 30);
  });
  return (line.action || "(unnamed)") + (args.length > 0 ? `(${args.join(", ")})` : "");
}

/** What the spec has happen in an external step of one of our protocols. */
export function meaning(line, vertices) {
  const p = argument(line, "p");
  const name = vertices.name(argument(line, "id"));
  if (line.refused) {
    return `Node ${p} is asked for a vertex that the rules do not allow. It must refuse.`;
  }
  return new Map([
    ["Propose", `Node ${p} queues a block.`],
    ["Advance", `Node ${p} makes ${name}.`],
    ["Create", `Node ${p} makes ${name}.`],
    ["Receive", `Node ${p} receives ${name}.`],
    ["Redeliver", `Node ${p} gets ${name} again. Nothing may change.`],
    ["Reject", `Node ${p} must drop ${name}, ${origin(argument(line, "id"), vertices)}.`],
    ["Restart", `Node ${p} crashes and recovers. Nothing may change.`],
    ["Corrupt", `Process ${p} turns Byzantine, and its node leaves the test.`],
    ["Forge", `Byzantine process ${p} makes ${name}.`],
    ["Garble", `Byzantine process ${p} makes ${name}.`],
  ]).get(line.action);
}

function origin(id, vertices) {
  const { sender, parents = [], weak = [] } = vertices.get(id) ?? {};
  const names = (ids) => ids.map((parent) => vertices.name(parent)).join(", ") || "none";
  return `sent by ${sender} with parents ${names(parents)}${weak.length > 0 ? ` and weak ${names(weak)}` : ""}`;
}

/** The spec's sentence, from a sequence of strings, numbers and `[id |-> v]`. */
export function reason(value, vertices) {
  const isSentence = value instanceof TlaFunction && value.isSequence();
  const say = (fragment) => {
    const id = fragment instanceof TlaFunction ? fragment.get("id") : undefined;
    if (vertices && id !== undefined) {
      return vertices.name(id);
    }
    return typeof fragment === "string" ? fragment : text(fragment, 200);
  };
  return (isSentence ? valuesOf(value) : [value]).map(say).join("");
}

/** Gives a function that turns each vertex named in a text into a button that selects it. */
export function linker(vertices, select) {
  return (sentence) =>
    sentence.split(new RegExp(`(${VERTEX_NAME.source})`)).map((piece, i) => {
      const vertex = i % 2 === 1 && vertices?.named(piece);
      return vertex
        ? button(
            { class: "name", title: `id ${vertex.id}`, onclick: () => select(vertex.id) },
            piece,
          )
        : piece;
    });
}
