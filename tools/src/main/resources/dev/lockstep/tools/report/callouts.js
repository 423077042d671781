// Puts a few words next to the vertices at issue, where they hide least.

import { svg } from "./dom.js";

const MOST_CALLOUTS = 4;
const HEIGHT = 17;

/** `notes` holds `{text, x, y}`, and `vertices` the `{x, y}` of all in sight. No text comes twice. */
export function callouts(notes, vertices, room) {
  const taken = vertices.map(({ x, y }) => ({ x, y, width: 42, height: 20 }));
  const hidden = (box) => taken.reduce((area, other) => area + overlap(box, other), 0);
  return [...new Set(notes.map(({ text }) => text))].slice(0, MOST_CALLOUTS).map((text) => {
    const box = notes
      .filter((note) => note.text === text)
      .slice(0, 3)
      .flatMap((note) => spots(note, room))
      .reduce((best, next) => (hidden(next) < hidden(best) ? next : best));
    taken.push(box);
    const { x, y, width, pointer } = box;
    return svg(
      "g",
      { class: "callout" },
      svg("path", { d: pointer }),
      svg("rect", { x: x - width / 2, y: y - HEIGHT / 2, width, height: HEIGHT, rx: 3 }),
      svg("text", { x, y: y + 4 }, text),
    );
  });
}

/** The places around a vertex, best first. Below it always fits. */
function spots({ text, x, y }, room) {
  const width = 12 + 6.2 * text.length;
  const over = (by) => ({
    x: Math.max(4 + width / 2, Math.min(room - 4 - width / 2, x)),
    y: y + by * 28,
    pointer: `M${x} ${y + by * 13}l5 ${by * 8}h-10Z`,
  });
  const beside = (by, drop) => ({
    x: x + by * (34 + width / 2),
    y: y + drop,
    pointer: `M${x + by * 25} ${y + drop / 3}L${x + by * 35} ${y + drop + 5}v-10Z`,
  });
  const fits = (spot) => spot.x + width / 2 <= room && spot.x >= width / 2 && spot.y > HEIGHT;
  const others = [over(-1), beside(-1, 0), beside(1, 18), beside(-1, 18)];
  return [...[beside(1, 0)].filter(fits), over(1), ...others.filter(fits)].map((spot) => ({
    ...spot,
    width,
    height: HEIGHT,
  }));
}

function overlap(a, b) {
  const shared = (axis, size) => Math.max(0, (a[size] + b[size]) / 2 - Math.abs(a[axis] - b[axis]));
  return shared("x", "width") * shared("y", "height");
}
