// Draws one vertex around the origin. Each fact has a shape, a fill or a badge, besides its colour.

import { svg } from "./dom.js";

const HALF_HEIGHT = 10;

function outline(isPointed, halfWidth, halfHeight, kind) {
  if (!isPointed) {
    const [width, height] = [2 * halfWidth, 2 * halfHeight];
    return svg("rect", {
      class: kind,
      x: -halfWidth,
      y: -halfHeight,
      width,
      height,
      rx: halfHeight,
    });
  }
  const [tip, side] = [halfWidth + 4, halfWidth - halfHeight / 2];
  const d = `M${-tip} 0L${-side} ${-halfHeight}H${side}L${tip} 0L${side} ${halfHeight}H${-side}Z`;
  return svg("path", { class: kind, d });
}

function badge(kind, x, y, label) {
  const width = Math.max(13, 5 + 5.6 * label.length);
  return svg(
    "g",
    { class: ["badge", kind], transform: `translate(${x} ${y})` },
    svg("rect", { x: -width / 2, y: -6.5, width, height: 13, rx: kind === "batch" ? 2 : 6.5 }),
    kind === "fork" ? svg("path", { d: "M0 -4V0L-3 4M0 0L3 4" }) : svg("text", { y: 3.2 }, label),
  );
}

/**
 * `look` holds the `label`, and whichever apply of: `place` ("buffered" or "absent"), `candidate`,
 * `anchor`, `batches`, `vote` (true or false), `fame`, `fork`, `malformed`, `current`, `mark`
 * ("at-issue" or "follows"), `selected`, `faded`.
 */
export function glyph(look, attributes = {}) {
  const { label, candidate, batches = [] } = look;
  const half = Math.max(17, 4 + 3.2 * label.length);
  const around = (gap, kind) => outline(candidate, half + gap, HALF_HEIGHT + gap, kind);
  const flags = ["candidate", "anchor", "malformed", "selected", "faded"].filter((f) => look[f]);
  const tint = batches.length > 0 && (batches[0] % 2 ? "delivered" : "delivered even");
  return svg(
    "g",
    { class: ["vertex", look.place, look.mark, tint, ...flags], ...attributes },
    look.mark && around(look.mark === "at-issue" ? 6 : 4, "ring"),
    look.selected && around(4, "halo"),
    around(0, "body"),
    svg("text", { class: "label", y: 3.8 }, label),
    look.malformed && svg("path", { class: "strike", d: `M${-half} 9L${half} -9` }),
    look.current && svg("path", { class: "current", d: `M${-half - 15} -6l9 6l-9 6Z` }),
    look.vote !== undefined &&
      badge(look.vote ? "vote" : "vote against", 2 - half, -11, look.vote ? "✓" : "no"),
    look.fame && badge(`fame ${look.fame.kind}`, half - 2, -13, look.fame.label),
    look.fork && badge("fork", 2 - half, 11, ""),
    batches.length > 0 && badge("batch", half - 1, 10, batches.slice(0, 3).join(",")),
  );
}

export function fameBadge(fame, frame) {
  const [kind, sign] = { true: ["famous", "★"], false: ["obscure", "✕"] }[fame] ?? ["open", "?"];
  return { kind, label: frame === undefined ? sign : `F${frame} ${sign}` };
}

export function hatching() {
  return svg(
    "svg",
    { class: "definitions", "aria-hidden": "true" },
    svg(
      "pattern",
      {
        id: "hatch",
        width: 8,
        height: 8,
        patternUnits: "userSpaceOnUse",
        patternTransform: "rotate(45)",
      },
      svg("path", { d: "M4 0V8" }),
    ),
  );
}
