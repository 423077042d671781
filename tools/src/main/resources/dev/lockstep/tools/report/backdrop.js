// What lies behind the vertices: lanes, the bands of waves or frames, and the labels at the side.

import { count, svg } from "./dom.js";
import { HEADING } from "./layout.js";
import { push } from "./node-view.js";
import { outputStatus } from "./slots.js";

const SIGNS = { committed: "✓ ", decided: "✓ ", skipped: "✕ " };

export function backdrop(view, rows, { faulty, other, votes, reasonFor }, grid) {
  const { protocol } = view;
  const status = (of, number) => {
    const [here, there] = [view[of](number), other?.[of](number)];
    const differs = here && there && here !== there;
    const text = (differs ? "≠ " : (SIGNS[here] ?? "")) + here;
    return { text, class: ["status", here, differs && "differs"] };
  };
  const layer = (row) => {
    if (protocol.hasSlots) {
      return slotRow(view, row, { other, votes, reasonFor }, grid);
    } else if (protocol.electsHeads) {
      return headRow(view, row, other, grid);
    }
    return protocol.hasWaves
      ? waveRow(view, row, status, votes, grid)
      : frameRow(row, status, grid);
  };
  const layers = protocol.hasRounds ? rows.map(layer) : frames(view, status, grid);
  const lanes = protocol.processes.map((p) =>
    faulty.has(p)
      ? band("byzantine", grid.x(p - 0.5), grid.from, grid.lane, grid.to)
      : svg("path", { class: "lane", d: `M${grid.x(p)} ${grid.from}V${grid.to}` }),
  );
  return {
    bands: [layers.map((layer) => layer.band), lanes],
    labels: layers.map((layer) => layer.labels),
  };
}

function band(kind, x, top, width, bottom) {
  return svg("rect", { class: kind, x, y: top, width, height: Math.max(0, bottom - top) });
}

function sideLabel(y, text, { text: below, ...attributes } = {}) {
  return [
    svg("text", { class: "side", x: 8, y: below ? y - 2 : y + 4 }, text),
    below && svg("text", { x: 8, y: y + 11, ...attributes }, below),
  ];
}

function tally(voters, vertices) {
  const creators = new Set(voters?.map((id) => vertices.get(id).creator));
  return voters ? count(creators.size, "vote") : "leader not in the DAG";
}

function waveRow({ protocol, vertices }, row, status, votes, grid) {
  const wave = protocol.waveOf(row.level);
  const { text, ...attributes } = status("waveStatus", wave);
  return {
    band: wave % 2 === 1 && band("band", 0, row.top, grid.width, row.bottom),
    labels: [
      sideLabel(row.y, row.level === 0 ? "genesis" : `round ${row.level}`),
      row.opensWave &&
        svg(
          "text",
          { class: "heading", x: 8, y: row.top + 15 },
          `Wave ${wave}, led by ${protocol.leaderOf(wave)}`,
          svg("tspan", { dx: 8, ...attributes }, text),
          svg("tspan", { dx: 6, class: "tally" }, `(${tally(votes.inWave(wave), vertices)})`),
        ),
    ],
  };
}

/** Only the spec has verdicts and reasons. A node shows what it has delivered, and no more. */
function slotRow(view, row, { other, votes, reasonFor }, grid) {
  const heading = (slot, i) => {
    const [output, theirs] = [view, other].map((side) => side && outputStatus(side, slot));
    const verdict = view.verdicts.get(slot);
    const here = verdict === undefined ? output : verdict === 0 ? "skipped" : "committed";
    const differs = output && theirs && output !== theirs;
    const waits = here === "committed" && output !== here ? ", behind an undecided slot" : "";
    const why =
      verdict === undefined ? here === "undecided" && votes.slots.tally(slot) : reasonFor(slot);
    return svg(
      "text",
      { class: "heading", x: 8, y: row.top + 15 + i * HEADING },
      `Slot ${slot}, led by ${view.protocol.leaderOf(slot)}`,
      svg(
        "tspan",
        { dx: 8, class: ["status", here, differs && "differs"] },
        (differs ? "≠ " : (SIGNS[here] ?? "")) + here + waits,
      ),
      why && svg("tspan", { dx: 6, class: "tally" }, why),
    );
  };
  const freed = view.floor > 0 && row.level <= view.floor ? { text: "freed", class: "status" } : {};
  return {
    band: row.level % 2 === 1 && band("band", 0, row.top, grid.width, row.bottom),
    labels: [
      sideLabel(row.y, row.level === 0 ? "genesis" : `round ${row.level}`, freed),
      view.protocol.slotsIn(row.level).map(heading),
    ],
  };
}

/** Round 0 is a round like any other, and gives the first batch. */
function headRow(view, row, other, grid) {
  const [here, there] = [view, other].map((side) => side?.headStatus(row.level));
  const differs = here && there && here !== there;
  const kind = here === "undecided" ? here : "decided";
  const status = {
    text: (differs ? "≠ " : "") + here,
    class: ["status", kind, differs && "differs"],
  };
  return {
    band: row.level % 2 === 1 && band("band", 0, row.top, grid.width, row.bottom),
    labels: sideLabel(row.y, `round ${row.level}`, status),
  };
}

function frameRow(row, status, grid) {
  return {
    band: row.level % 2 === 1 && band("band", 0, row.top, grid.width, row.bottom),
    labels:
      row.level === 0
        ? sideLabel(row.y, "genesis")
        : sideLabel(row.y, `frame ${row.level}`, status("frameStatus", row.level)),
  };
}

/** A frame begins at another depth in each lane: at that process's witness. */
function frames(view, status, grid) {
  const lanes = new Map();
  const starts = new Map();
  for (const [id, frame] of view.witnesses) {
    const y = grid.at(id)?.y;
    if (y !== undefined) {
      push(lanes, view.vertices.get(id).creator, { frame, top: y - 18 });
      starts.set(frame, Math.min(y, starts.get(frame) ?? y));
    }
  }
  const bands = [...lanes].flatMap(([process, witnesses]) =>
    witnesses
      .sort((a, b) => a.top - b.top)
      .map(({ frame, top }, i) => ({ frame, top, bottom: witnesses[i + 1]?.top ?? grid.to }))
      .filter(({ frame, top, bottom }) => frame % 2 === 1 && grid.meets(top, bottom))
      .map(({ top, bottom }) => band("band", grid.x(process - 0.5), top, grid.lane, bottom)),
  );
  const word = view.protocol.hasJudges ? "round" : "frame";
  const labels = [...starts]
    .filter(([, y]) => grid.meets(y, y))
    .map(([frame, y]) => sideLabel(y, `${word} ${frame}`, status("frameStatus", frame)));
  return [{ band: bands, labels }];
}
