// Draws one order of a witness's DAG: when each vertex arrived, and what was then delivered.

import { el, joined, svg } from "./dom.js";

const COLUMN = 76;
const ROW = 52;
const MARGIN = 46;
const RESTART = 0;

/** A column for each round, or for each step of the longest path; forks get rows of their own. */
function layOut({ vertices, events, n }) {
  const places = new Map();
  const taken = new Map();
  const depths = Array(n + 1).fill(1);
  const least = vertices.reduce((low, { round }) => Math.min(low, round), Infinity);
  for (const { id, creator, round, parents } of vertices) {
    const after = parents.reduce((top, p) => Math.max(top, places.get(p).column + 1), 0);
    const column = events ? after : round - least;
    const fork = taken.get(`${creator} ${column}`) ?? 0;
    taken.set(`${creator} ${column}`, fork + 1);
    depths[creator] = Math.max(depths[creator] ?? 1, fork + 1);
    places.set(id, { creator, column, fork });
  }
  const top = (creator) => depths.slice(1, creator).reduce((sum, depth) => sum + depth, 0);
  let width = 0;
  for (const place of places.values()) {
    place.x = MARGIN + 30 + place.column * COLUMN;
    place.y = 26 + (top(place.creator) + place.fork) * ROW;
    width = Math.max(width, place.x + 40);
  }
  return { places, width, height: top(n + 1) * ROW + 10, row: (p) => 30 + top(p) * ROW };
}

/** The place in the outputs at which they part; past the end of a single one. */
function parting([one, other]) {
  const place = other ? one.delivered.findIndex((id, i) => id !== other.delivered[i]) : -1;
  return place < 0 ? Infinity : place;
}

function drawing(witness, order) {
  const { places, width, height, row } = layOut(witness);
  const parts = order.delivered[parting(witness.orders)];
  const anchors = new Set(order.deliveries.flatMap((delivery) => delivery.anchors));
  const processes = Array.from({ length: witness.n }, (_, i) => i + 1);
  const edges = ({ id, parents }, kind) =>
    parents.map((parent) => {
      const [from, to] = [places.get(id), places.get(parent)];
      const bend = from.column - to.column > 1 ? 22 : 0;
      const middle = `${(from.x + to.x) / 2} ${(from.y + to.y) / 2 - bend}`;
      return svg("path", { class: kind, d: `M${from.x} ${from.y}Q${middle} ${to.x} ${to.y}` });
    });
  const vertex = (v) => {
    const { x, y } = places.get(v.id);
    const when = order.calls.indexOf(v.id) + 1;
    const kinds = [
      "unit",
      when === 0 && "absent",
      order.delivered.includes(v.id) && "delivered",
      anchors.has(v.id) && "anchor",
      v.id === parts && "parts",
    ];
    return svg(
      "g",
      { class: kinds, tabindex: 0 },
      svg("title", {}, `${v.name} (id ${v.id})`),
      edges(v, "own"),
      svg("circle", { cx: x, cy: y, r: 13 }),
      svg("text", { x, y: y + 4 }, when || ""),
      svg("text", { class: "label", x, y: y + 27 }, v.name),
    );
  };
  return svg(
    "svg",
    { width, height, role: "img", "aria-label": `The DAG as node ${order.process} got it` },
    processes.map((p) =>
      svg(
        "text",
        { class: ["process", witness.faulty.includes(p) && "faulty"], x: 0, y: row(p) },
        witness.faulty.includes(p) ? `${p} Byz.` : p,
      ),
    ),
    witness.vertices.map((v) => edges(v, ["link", !order.calls.includes(v.id) && "absent"])),
    witness.vertices.map(vertex),
  );
}

function story(witness, order) {
  const names = new Map(witness.vertices.map(({ id, name }) => [id, name]));
  const name = (id) => (id === RESTART ? "restart" : (names.get(id) ?? `#${id}`));
  const place = parting(witness.orders);
  const output = order.delivered.map((id, i) => (i === place ? el("b", {}, name(id)) : name(id)));
  const ends = [...order.deliveries, { call: order.calls.length - 1 }];
  const rows = ends.map(({ call, end }, i) => {
    const before = ends[i - 1] ?? { call: -1, end: 0 };
    const calls = order.calls.slice(before.call + 1, call + 1).map(name);
    const delivered = end === undefined ? [] : output.slice(before.end, end);
    return (
      calls.length > 0 &&
      el("tr", {}, el("td", {}, calls.join(" ")), el("td", {}, joined(delivered, " ")))
    );
  });
  return el("table", {}, el("tr", {}, el("th", {}, "gets"), el("th", {}, "then delivers")), rows);
}

export function arrival(witness, order) {
  return el(
    "section",
    {},
    el("h2", {}, `Node ${order.process}`),
    el("div", { class: "sheet", tabindex: 0 }, drawing(witness, order)),
    story(witness, order),
  );
}
