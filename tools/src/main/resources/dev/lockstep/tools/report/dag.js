// A protocol's trace as a DAG: what there is to draw for a node at a step.

import { differences } from "./differences.js";
import { Layout } from "./layout.js";
import { NodeView } from "./node-view.js";
import { Protocol } from "./protocol.js";
import { verdictReasons } from "./slots.js";
import { argument, note } from "./timeline.js";
import { TlaFunction, decodePairs, valuesOf } from "./values.js";
import { VERTEX_NAME, Vertices, isMalformed } from "./vertices.js";

export class Dag {
  #timeline;
  #failure;
  #level;
  #shown;
  #madeByNodes;
  #reasons;

  /** Null if the trace has no DAG to draw. */
  static of(data, timeline) {
    const protocol = Protocol.of(data, timeline.state);
    return protocol && new Dag(protocol, data, timeline);
  }

  constructor(protocol, { failure, result }, timeline) {
    this.protocol = protocol;
    this.#timeline = timeline;
    this.#level = result?.level;
    // A spec adapter is no node: what it shows is compared in the state tree.
    this.#failure = failure?.process ? failure : undefined;
    this.#shown = decodePairs(this.#failure?.view ?? []);
    this.vertices = Vertices.of(timeline.seek(timeline.last));
    this.#madeByNodes = this.vertices.withMade(this.#shown.get("made"));
    this.#reasons = protocol.hasSlots ? verdictReasons(timeline, this.vertices) : new Map();
    const taken = new Set([
      ...["dag", "buffer"].flatMap((part) => valuesOf(this.#shown.get(part))),
      argument(timeline.lines(failure?.step)[0], "id"),
    ]);
    const all = [...this.vertices.all(), ...this.#madeByNodes.all()];
    const drawn = all.filter((vertex) => !isMalformed(vertex) || taken.has(vertex.id));
    this.layout = new Layout(protocol, drawn);
  }

  /** The node to open at: the one that failed, or else that of the last step if it is correct. */
  firstNode() {
    const faulty = valuesOf(this.#timeline.seek(this.#timeline.last).get("faulty"));
    const last = argument(this.#timeline.lines(this.#timeline.last)[0], "p");
    const correct = this.protocol.processes.filter((p) => !faulty.includes(p));
    return this.#failure?.process ?? (correct.includes(last) ? last : (correct[0] ?? 1));
  }

  /** Where the failure is, it has the node's own view beside the spec's, and their differences. */
  scene({ step, node: process, selected }) {
    const state = this.#timeline.seek(step);
    const spec = NodeView.ofSpec(this.protocol, this.vertices, state, process);
    const failure = this.#failure;
    const isFailure = failure?.step === step && failure.process === process;
    const canCompare = isFailure && (failure.kind === "diverged" || this.#shown.get("dag"));
    const node = canCompare ? NodeView.ofNode(spec, this.#madeByNodes, this.#shown) : undefined;
    const marks = node ? differences(spec, node, failure, this.#level) : new Map();
    const lines = this.#timeline.lines(step);
    const own = argument(lines[0], "p") === process ? lines : [];
    const atIssue = [...marks].filter(([, mark]) => mark.atIssue).map(([id]) => id);
    const told = isFailure ? (failure.reasons.join(" ").match(VERTEX_NAME) ?? []) : [];
    const explained = [...told.map((name) => this.vertices.named(name)?.id), ...own.flatMap(cited)];
    const suspects = this.protocol.hasWaves
      ? [...explained, ...atIssue]
      : [...atIssue, ...explained];
    return {
      process,
      spec,
      node,
      marks,
      atIssue,
      explained,
      selected,
      reasonFor: (slot) => this.#reasons.get(`${process} ${slot}`),
      level: this.#level,
      isExact: this.#level === "exact",
      faulty: new Set(valuesOf(state.get("faulty"))),
      current: own[0]?.refused ? undefined : argument(own[0], "id"),
      candidate: [selected, ...suspects].find((id) => spec.isCandidate(id)),
    };
  }
}

function cited(line) {
  return valuesOf(note(line, "reason"))
    .filter((fragment) => fragment instanceof TlaFunction)
    .map((fragment) => fragment.get("id"));
}
