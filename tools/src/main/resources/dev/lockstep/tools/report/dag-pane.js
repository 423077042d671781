// The spec's drawing and the node's in one scrolling area, so that their rows stay level.

import { el, fill, svg } from "./dom.js";
import { Drawing, GUTTER } from "./drawing.js";

const NARROWEST_LANE = 52;
const WIDEST_LANE = 130;
const MARGIN = 300;
const ZOOMS = [0.5, 0.65, 0.8, 1, 1.25];

export class DagPane {
  #dag;
  #select;
  #scene;
  #drawings = new Map();
  #heads = el("div", { class: "heads" });
  #canvases = el("div", { class: "canvases" });
  #zoom = 1;
  #drawnAt = 0;

  constructor(dag, select) {
    this.#dag = dag;
    this.#select = select;
    this.element = el(
      "div",
      {
        class: "dag",
        tabindex: 0,
        role: "group",
        "aria-label": "The DAG. The up and down arrows select a vertex.",
        onscroll: () => this.#onScroll(),
        onkeydown: (event) => this.#onKey(event),
      },
      this.#heads,
      this.#canvases,
    );
    this.#canvases.addEventListener("click", ({ target }) => {
      const id = target.closest("[data-id]")?.dataset.id;
      select(id === undefined || Number(id) === this.#scene.selected ? undefined : Number(id));
    });
    new ResizeObserver(() => this.#scene && this.#draw()).observe(this.element);
  }

  show(scene, hasMoved) {
    this.#scene = scene;
    const sides = scene.node ? ["spec", "node"] : ["spec"];
    this.#drawings = new Map(sides.map((s) => [s, new Drawing(s, scene, this.#dag.layout)]));
    this.#resize();
    if (!hasMoved) {
      this.#reveal([scene.selected]);
    } else if (scene.node) {
      this.#reveal([...scene.atIssue, scene.current, ...scene.explained], true);
    } else {
      this.#reveal([scene.current ?? this.#drawings.get("spec").ids().at(-1), ...scene.explained]);
    }
    this.#draw();
  }

  zoom(by) {
    const middle = (this.element.scrollTop + this.#room() / 2) / this.#zoom;
    this.#zoom = ZOOMS[ZOOMS.indexOf(this.#zoom) + by] ?? this.#zoom;
    this.#resize();
    this.element.scrollTop = middle * this.#zoom - this.#room() / 2;
    this.#draw();
  }

  #room() {
    return this.element.clientHeight - this.#heads.offsetHeight;
  }

  /** Scrolls so that the first vertex is in sight, with as many of the others as fit. */
  #reveal(ids, isCentred = false) {
    const [room, pad] = [this.#room(), 45 * this.#zoom];
    let [top, bottom] = [Infinity, -Infinity];
    for (const id of ids) {
      const y = [...this.#drawings.values()].map((d) => d.y(id)).find(Boolean) * this.#zoom;
      const [above, below] = [Math.min(top, y - pad), Math.max(bottom, y + pad)];
      if (below - above <= room) {
        [top, bottom] = [above, below];
      }
    }
    const { scrollTop } = this.element;
    if (top < bottom && (isCentred || top < scrollTop || bottom > scrollTop + room)) {
      this.element.scrollTop = (top + bottom - room) / 2;
    }
  }

  /** Sets the size and the headings, and gives the size of one drawing before zooming. */
  #resize() {
    const lanes = this.#dag.protocol.processes.length;
    const fitting = (this.element.clientWidth / this.#drawings.size - 1) / this.#zoom;
    const [least, most] = [NARROWEST_LANE, WIDEST_LANE].map((lane) => GUTTER + 8 + lanes * lane);
    const width = Math.floor(Math.max(least, Math.min(most, fitting)));
    const bottom = Math.max(...[...this.#drawings.values()].map((drawing) => drawing.bottom));
    const height = Math.max(bottom + 50, Math.floor(this.#room() / this.#zoom));
    const { style } = this.element;
    style.setProperty("--width", `${width * this.#zoom}px`);
    style.setProperty("--height", `${height * this.#zoom}px`);
    style.setProperty("--zoom", this.#zoom);
    fill(
      this.#heads,
      [...this.#drawings.keys()].map((side) => heading(side, this.#scene)),
    );
    return { width, height };
  }

  #draw() {
    const { width, height } = this.#resize();
    this.#drawnAt = this.element.scrollTop;
    const from = Math.max(0, (this.#drawnAt - MARGIN) / this.#zoom);
    const to = Math.min(height, (this.#drawnAt + this.#room() + MARGIN) / this.#zoom);
    const viewBox = `0 0 ${width} ${height}`;
    fill(
      this.#canvases,
      [...this.#drawings].map(([side, drawing]) =>
        svg("svg", { class: side, viewBox, "aria-hidden": "true" }, drawing.draw(width, from, to)),
      ),
    );
  }

  #onScroll() {
    if (Math.abs(this.element.scrollTop - this.#drawnAt) > MARGIN / 2) {
      this.#draw();
    }
  }

  #onKey(event) {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by) {
      event.preventDefault();
      const ids = [...this.#drawings.values()].at(-1).ids();
      const { selected, atIssue, current } = this.#scene;
      const at = ids.indexOf(selected);
      this.#select(at < 0 ? (atIssue[0] ?? current ?? ids.at(-1)) : (ids[at + by] ?? selected));
    }
  }
}

function heading(side, { process, node, spec, faulty, level, candidate }) {
  let remark = faulty.has(process) ? "as it was when it turned Byzantine" : "";
  if (side === "node" && !node.parts.has("dag")) {
    remark = "its batches, on the spec's DAG";
  } else if (side === "spec" && node && level === "safety") {
    remark = "for reference: safety does not compare with it";
  } else if (
    !remark &&
    candidate !== undefined &&
    !spec.protocol.hasWaves &&
    !spec.protocol.hasJudges
  ) {
    const marks = spec.protocol.hasSlots ? "certificates and blames of" : "first votes on";
    remark = `with the ${marks} ${spec.vertices.name(candidate)}`;
  }
  return el(
    "div",
    { class: ["head", side] },
    el(
      "h2",
      {},
      side === "spec" ? `The spec's node ${process}` : `Your node ${process}`,
      el("small", {}, remark),
    ),
    el(
      "div",
      { class: "lanes" },
      spec.protocol.processes.map((p) =>
        el(
          "span",
          { class: [faulty.has(p) && "byzantine", p === process && "own"] },
          faulty.has(p) ? `${p} Byz.` : p,
        ),
      ),
    ),
  );
}
