// The key to the drawing, made of the same glyphs, for what this protocol can show.

import { el, svg } from "./dom.js";
import { fameBadge, glyph } from "./glyphs.js";

function entry(sample, label, title) {
  const picture = svg("svg", { viewBox: "-33 -20 60 40", "aria-hidden": "true" }, sample);
  return el("li", { title }, picture, label);
}

function vertex(look, label, title) {
  return entry(glyph({ label: "", ...look }), label, title);
}

function edge(kind, label) {
  return entry(svg("path", { class: `edge ${kind}`, d: "M-22 8L22 -8" }), label);
}

function ordering({ hasWaves, hasSlots, hasJudges, electsHeads, hasForks, hasRounds }) {
  if (hasSlots) {
    const which = "Of the selected leader, or else the one at issue";
    return [
      vertex({ candidate: true }, "leader"),
      vertex({ vote: true }, "certificate", which),
      vertex({ vote: false }, "blame", which),
    ];
  } else if (electsHeads) {
    return [
      vertex({ candidate: true }, "candidate", "The selected vertex, or else the one at issue"),
      vertex({ vote: true }, "first vote: yes"),
      vertex({ vote: false }, "first vote: no"),
    ];
  } else if (hasWaves) {
    return [
      vertex({ candidate: true }, "leader"),
      vertex({ vote: true }, hasForks ? "vote: ratifies the leader" : "vote"),
      !hasForks && edge("voting", "a vote's path"),
    ];
  }
  const witness = (fame, label) =>
    vertex({ candidate: !hasRounds, fame: fameBadge(fame, hasRounds ? undefined : 2) }, label);
  return [
    !hasRounds && witness(undefined, `witness of ${hasJudges ? "round" : "frame"} 2, undecided`),
    witness(true, "famous"),
    witness(false, "not famous"),
    !hasJudges &&
      vertex(
        { vote: true },
        "first vote: yes",
        "On the selected witness, or else the one at issue",
      ),
  ];
}

export function legend(protocol, hasFailure) {
  const hasLeaders = protocol.hasWaves || protocol.hasSlots;
  const older = protocol.listsParents ? "older parent" : "weak edge";
  return el(
    "ul",
    { class: "legend", "aria-label": "Legend" },
    ordering(protocol),
    vertex({ candidate: hasLeaders || !protocol.hasRounds, anchor: true }, "anchor"),
    vertex({ batches: [1] }, "delivered in batch 1"),
    vertex({ place: "buffered" }, "buffered"),
    vertex({ place: "absent" }, "not held"),
    protocol.hasForks && vertex({ fork: true }, "fork"),
    entry(svg("rect", { class: "byzantine", x: -20, y: -16, width: 40, height: 32 }), "Byzantine"),
    protocol.hasRounds ? edge("weak", older) : edge("own", "self-parent"),
    vertex({ current: true }, "this step"),
    hasFailure && [
      vertex({ mark: "at-issue" }, "at issue"),
      vertex({ mark: "follows" }, "differs too"),
    ],
  );
}
