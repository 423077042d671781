// The slider and the list of steps. Only the rows in sight exist.

import { button, el, fill, svg } from "./dom.js";
import { argument } from "./timeline.js";
import { call } from "./words.js";

const ROW = 24;
const SPARE_ROWS = 10;

export class StepList {
  #timeline;
  #vertices;
  #failedAt;
  #go;
  #place = {};
  #listed = [];
  #rows = el("div", { class: "rows" });
  #position = el("output");
  #filter = el("select", { "aria-label": "Steps to list", onchange: () => this.#refilter() });
  #slider;
  #list;

  /** `go` takes the parts of the page's place that are to change. */
  constructor(timeline, vertices, failedAt, go) {
    this.#timeline = timeline;
    this.#vertices = vertices;
    this.#failedAt = failedAt;
    this.#go = go;
    const { first, last } = timeline;
    this.all = Array.from({ length: last - first + 1 }, (_, i) => first + i);
    this.notable = this.all.filter((step) => this.#sign(step));
    this.#slider = el("input", {
      type: "range",
      min: first,
      max: last,
      "aria-label": "Step",
      oninput: () => go({ step: this.#slider.valueAsNumber }),
    });
    this.#list = el(
      "div",
      { class: "list", role: "listbox", tabindex: 0, "aria-label": "Steps" },
      this.#rows,
    );
    this.#list.addEventListener("scroll", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(this.#list);
    fill(
      this.#filter,
      el("option", { value: "all" }, "All steps"),
      vertices && el("option", { value: "node" }, "This node's"),
      el("option", { value: "notable" }, "Marked"),
    );
    this.element = el("nav", { class: "steps" }, this.#controls(), this.#list);
  }

  #controls() {
    const arrow = (by, sign, label) =>
      button({ "aria-label": label, title: label, onclick: () => this.move(by) }, sign);
    const { first, last } = this.#timeline;
    const x = (step) => ((step - first) / Math.max(1, last - first)) * 1000;
    const ticks = (kind, steps) =>
      svg("path", { class: kind, d: steps.map((step) => `M${x(step)} 0V8`).join("") });
    return el(
      "div",
      { class: "controls" },
      el(
        "div",
        { class: "buttons" },
        arrow(-1, "←", "Previous step"),
        arrow(1, "→", "Next step"),
        this.#position,
        this.#filter,
      ),
      this.#slider,
      svg(
        "svg",
        {
          class: "ticks",
          viewBox: "0 0 1000 8",
          preserveAspectRatio: "none",
          "aria-hidden": "true",
        },
        ticks("notable", this.notable),
        this.#failedAt !== undefined && ticks("failure", [this.#failedAt]),
      ),
    );
  }

  /** To the next or previous of these steps: by default, of those that are listed. */
  move(by, steps = this.#listed) {
    const { step: now } = this.#place;
    const step = by > 0 ? steps.find((s) => s > now) : steps.findLast((s) => s < now);
    if (step !== undefined) {
      this.#go({ step });
    }
  }

  show(place) {
    this.#place = place;
    this.#slider.value = place.step;
    fill(this.#position, `${place.step} / ${this.#timeline.last}`);
    this.#refilter();
  }

  #refilter() {
    const { step, node } = this.#place;
    const filters = {
      all: () => this.all,
      node: () => this.all.filter((s) => this.#process(s) === node),
      notable: () => this.notable,
    };
    this.#listed = filters[this.#filter.value]();
    this.#rows.style.height = `${this.#listed.length * ROW}px`;
    const top = this.#listed.findLastIndex((s) => s <= step) * ROW;
    const { scrollTop, clientHeight } = this.#list;
    if (top < scrollTop || top + ROW > scrollTop + clientHeight) {
      this.#list.scrollTop = top - clientHeight * 0.6;
    }
    this.#draw();
  }

  #draw() {
    const start = Math.max(0, Math.floor(this.#list.scrollTop / ROW) - SPARE_ROWS);
    const end = start + Math.ceil(this.#list.clientHeight / ROW) + 2 * SPARE_ROWS;
    this.#rows.style.paddingTop = `${start * ROW}px`;
    fill(
      this.#rows,
      this.#listed.slice(start, end).map((step) => this.#row(step)),
    );
    this.#list.setAttribute("aria-activedescendant", `step-${this.#place.step}`);
  }

  #row(step) {
    const [line] = this.#timeline.lines(step);
    const process = this.#process(step);
    const start = step === 0 ? "Initial state" : "State so far";
    const words = line ? call(line, this.#vertices) + (line.refused ? " refused" : "") : start;
    const [sign, title] = this.#sign(step) ?? [];
    return el(
      "div",
      {
        id: `step-${step}`,
        role: "option",
        "aria-selected": String(step === this.#place.step),
        class: [
          step === this.#failedAt && "failure",
          step > this.#failedAt && "unplayed",
          process !== undefined && process !== this.#place.node && "elsewhere",
        ],
        onclick: () => this.#go({ step, node: process ?? this.#place.node }),
      },
      el("span", { class: "number" }, step),
      el("span", { class: "call", title: words }, words),
      el("span", { class: "sign", title }, sign),
    );
  }

  #process(step) {
    return this.#vertices && argument(this.#timeline.lines(step)[0], "p");
  }

  #sign(step) {
    const lines = this.#timeline.lines(step);
    if (step === this.#failedAt) {
      return ["✕", "The failure"];
    } else if (this.#vertices && lines.some((line) => line.action === "Deliver")) {
      return ["◆", "Delivers a batch"];
    } else if (lines.some((line) => line.notes)) {
      return ["◇", "The spec gives a reason"];
    }
    return lines.some((line) => line.situations) ? ["•", "Reaches a situation"] : undefined;
  }
}
