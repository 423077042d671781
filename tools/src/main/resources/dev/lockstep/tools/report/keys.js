// The keyboard, and the list that explains it.

import { el } from "./dom.js";

/** `actions` maps a key, with "Shift+" before an arrow, to what it does. */
export function bindKeys(actions) {
  document.addEventListener("keydown", (event) => {
    const { key, shiftKey, target } = event;
    const isArrow = key.startsWith("Arrow");
    const isVertical = key === "ArrowUp" || key === "ArrowDown";
    const isTaken =
      event.defaultPrevented ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (isVertical && target.matches("select, pre, .tree, .tree *"));
    const action = actions.get(shiftKey && isArrow ? `Shift+${key}` : key);
    if (action && !isTaken) {
      event.preventDefault();
      action();
    }
  });
}

export function keyHelp(hasDag, hasFailure) {
  const keys = [
    ["← →", "previous or next listed step"],
    ["Shift ← →", "previous or next marked step"],
    ["Home End", "first or last step"],
    hasFailure && ["F", "the failure"],
    hasDag && ["1 … 9", "a node"],
    hasDag && ["↑ ↓", "in the drawing: select a vertex"],
    hasDag && ["Esc", "select none"],
    hasDag && ["− +", "zoom"],
  ];
  return el(
    "details",
    { class: "keys" },
    el("summary", {}, "Keys"),
    keys.filter(Boolean).map(([key, effect]) => el("div", {}, el("kbd", {}, key), " ", effect)),
  );
}
