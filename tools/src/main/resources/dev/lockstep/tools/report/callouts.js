// Puts a few words next to the vertices at issue, where they hide least.

import { svg } from "./dom.js";

const MOST_CALLOUTS = 4;
const HEIGHT = 17;
const REACH = 28;

/** `notes` holds `{text, x, y}`, and `vertices` the `{x, y}` of all in sight. No text comes twice. */
export function callouts(notes, vertices, width) {
  const taken = vertices.map(({ x, y }) => ({ x, y, width: 40, height: 20 }));
  const isFree = (box) => taken.every((other) => !overlap(box, other));
  const said = new Set();
  return notes.flatMap((note) => {
    const box =
      !said.has(note.text) && said.size < MOST_CALLOUTS && spots(note, width).find(isFree);
    if (!box) {
      return [];
    }
    said.add(note.text);
    taken.push(box);
    return svg(
      "g",
      { class: "callout" },
      svg("path", { d: box.pointer }),
      svg("rect", {
        x: box.x - box.width / 2,
        y: box.y - HEIGHT / 2,
        width: box.width,
        height: HEIGHT,
        rx: 3,
      }),
      svg("text", { x: box.x, y: box.y + 4 }, note.text),
    );
  });
}

function spots({ text, x, y }, room) {
  const width = 12 + 6.2 * text.length;
  const middle = Math.max(4 + width / 2, Math.min(room - 4 - width / 2, x));
  const vertical = (by) => ({
    x: middle,
    y: y + by * REACH,
    pointer: `M${x} ${y + by * 13}l5 ${by * 8}h-10Z`,
  });
  const sideways = (by) => ({
    x: x + by * (34 + width / 2),
    y,
    pointer: `M${x + by * 27} ${y}l${by * 8} 5v-10Z`,
  });
  return [sideways(1), vertical(1), vertical(-1), sideways(-1)]
    .filter((spot) => spot.x + width / 2 <= room && spot.x >= width / 2 && spot.y > HEIGHT)
    .map((spot) => ({ ...spot, width, height: HEIGHT }));
}

function overlap(a, b) {
  return (
    Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2
  );
}
