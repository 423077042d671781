// Above the drawing: which node, drawing or state tree, and zoom.

import { button, el } from "./dom.js";

export class Toolbar {
  #nodes;
  #tabs;

  constructor(processes, failedNode, go, zoom) {
    this.#nodes = new Map(
      processes.map((node) => [
        node,
        button({ onclick: () => go({ node, tab: "dag" }) }, node, node === failedNode && " ✕"),
      ]),
    );
    this.#tabs = new Map([
      ["dag", button({ onclick: () => go({ tab: "dag" }) }, "DAG")],
      ["state", button({ onclick: () => go({ tab: "state" }) }, "Variables")],
    ]);
    const group = (label, buttons) =>
      el("span", { class: "group", role: "group", "aria-label": label }, [...buttons]);
    this.element = el(
      "div",
      { class: "toolbar" },
      "Node",
      group("Node", this.#nodes.values()),
      el("span", { class: "gap" }),
      group("View", this.#tabs.values()),
      group("Zoom", [
        button({ "aria-label": "Zoom out", onclick: () => zoom(-1) }, "−"),
        button({ "aria-label": "Zoom in", onclick: () => zoom(1) }, "+"),
      ]),
    );
  }

  show({ node, tab }, faulty) {
    this.#nodes.forEach((each, process) => {
      each.setAttribute("aria-pressed", process === node);
      each.classList.toggle("byzantine", faulty.has(process));
      each.title = faulty.has(process) ? "Byzantine" : "";
    });
    this.#tabs.forEach((each, name) => each.setAttribute("aria-pressed", name === tab));
  }
}
