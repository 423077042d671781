// Draws one view of a DAG, as far as it lies between two heights.

import { backdrop } from "./backdrop.js";
import { callouts } from "./callouts.js";
import { svg } from "./dom.js";
import { fameBadge, glyph } from "./glyphs.js";
import { allParents, isMalformed } from "./vertices.js";
import { Votes } from "./votes.js";

export const GUTTER = 66;

export class Drawing {
  #view;
  #side;
  #scene;
  #layout;
  #votes;
  #history;
  #placed = new Map();

  /** `side` is "spec" or "node"; `scene` is what `Dag.scene` gives. */
  constructor(side, scene, layout) {
    const view = scene[side];
    this.#view = view;
    this.#side = side;
    this.#scene = scene;
    this.#layout = layout;
    this.#votes = new Votes(view);
    const shown = [
      view.dag,
      view.buffer,
      view.awaited,
      view.anchorOf,
      view.deliveries,
      scene.marks,
    ];
    for (const id of shown.flatMap((ids) => [...ids.keys()])) {
      const vertex = view.vertices.get(id) ?? scene.node?.vertices.get(id);
      const slot = this.#placed.has(id) ? undefined : layout.slot(vertex);
      if (slot) {
        this.#placed.set(id, { vertex, ...slot });
      }
    }
    this.#history = this.#placed.has(scene.selected) && view.vertices.history(scene.selected);
    this.bottom = [...this.#placed.values()].reduce((most, { y }) => Math.max(most, y), 0);
  }

  y(id) {
    return this.#placed.get(id)?.y;
  }

  /** In reading order. */
  ids() {
    return [...this.#placed].sort(([, a], [, b]) => a.y - b.y || a.lane - b.lane).map(([id]) => id);
  }

  draw(width, from, to) {
    const lane = (width - GUTTER - 8) / this.#view.protocol.processes.length;
    const grid = {
      width,
      from,
      to,
      lane,
      x: (position) => GUTTER + (position - 0.5) * lane,
      at: (id) => this.#placed.get(id),
      meets: (top, bottom) => bottom >= from && top <= to,
    };
    const { faulty, spec, node, isExact, reasonFor } = this.#scene;
    const other = isExact ? (this.#side === "spec" ? node : spec) : undefined;
    const rows = this.#layout.rows.filter((r) => grid.meets(r.top, r.bottom) && r.y <= this.bottom);
    const { bands, labels } = backdrop(
      this.#view,
      rows,
      { faulty, other, votes: this.#votes, reasonFor },
      grid,
    );
    const near = [...this.#placed.values()].filter(({ y }) => grid.meets(y, y));
    const glyphs = near.map(({ vertex, lane: position, y }) =>
      glyph(this.#look(vertex), {
        transform: `translate(${grid.x(position)} ${y})`,
        "data-id": vertex.id,
      }),
    );
    return [bands, this.#edges(grid), labels, glyphs, this.#callouts(near, grid)];
  }

  #look(vertex) {
    const view = this.#view;
    const { id } = vertex;
    const { marks, selected, current } = this.#scene;
    const frame = view.witnesses.get(id);
    // Where every vertex is the witness of its round, only its fame is news.
    const isPlain = view.protocol.hasRounds && frame === vertex.round;
    // Once a round has its judges, nobody keeps the fame of its witnesses.
    const isPast = view.protocol.hasJudges && frame <= view.batches.length;
    const hasBadge = isPlain ? view.fame.has(id) : frame !== undefined && !isPast;
    const mark = marks.get(id);
    const isMarked = mark && (mark[this.#side] || !mark.node);
    return {
      // A long time would run into the next lane.
      label: vertex.name.replace("malformed ", "").replace(/@\d{3,}(\d{3})/, "@…$1"),
      place: !view.dag.has(id) && (view.buffer.has(id) ? "buffered" : "absent"),
      candidate: view.protocol.electsHeads
        ? id === this.#scene.candidate
        : view.isCandidate(id) && !isPlain,
      anchor: view.anchorOf.has(id),
      batches: view.deliveries.get(id)?.map(({ batch }) => batch),
      vote: this.#vote(vertex),
      fame: hasBadge && fameBadge(view.fame.get(id), isPlain ? undefined : frame),
      fork: view.forks.has(id),
      malformed: isMalformed(vertex),
      current: id === current,
      mark: isMarked && (mark.atIssue ? "at-issue" : "follows"),
      selected: id === selected,
      faded: this.#history && !this.#history.has(id),
    };
  }

  #vote(vertex) {
    if (this.#view.protocol.hasWaves) {
      const wave = this.#view.protocol.waveOf(vertex.round);
      return this.#votes.inWave(wave)?.includes(vertex.id) || undefined;
    }
    const { yes, no } = this.#votes.on(this.#scene.candidate);
    return yes.has(vertex.id) || no.has(vertex.id) ? yes.has(vertex.id) : undefined;
  }

  /** One path for each kind of edge, with the kinds that stand out drawn last. */
  #edges(grid) {
    const paths = new Map();
    for (const child of this.#placed.values()) {
      const { vertex } = child;
      const isWhole = this.#view.holds(vertex.id) || this.#view.wasFreed(vertex.id);
      if (child.y < grid.from || !isWhole) {
        continue;
      }
      for (const id of allParents(vertex)) {
        const parent = this.#placed.get(id);
        if (parent && parent.y <= grid.to) {
          const kind = this.#edgeKind(vertex, id);
          paths.set(kind, (paths.get(kind) ?? "") + edge(child, parent, kind, grid));
        }
      }
    }
    const weight = (kind) => ["voting", "lit", "at-issue"].findIndex((k) => kind.includes(k));
    return [...paths]
      .sort(([a], [b]) => weight(a) - weight(b))
      .map(([kind, d]) => svg("path", { class: `edge ${kind}`, d }));
  }

  #edgeKind(vertex, parent) {
    const isOwn = !this.#view.protocol.hasRounds && vertex.parents[0] === parent;
    const isOlder =
      this.#view.protocol.listsParents && this.#placed.get(parent).vertex.round < vertex.round - 1;
    const kind = vertex.weak.includes(parent) || isOlder ? "weak" : isOwn ? "own" : "strong";
    const { marks } = this.#scene;
    const isInvalid =
      marks.get(vertex.id)?.isRefused || (marks.has(vertex.id) && isMalformed(vertex));
    if (isInvalid || marks.get(parent)?.child === vertex.id) {
      return `${kind} at-issue`;
    } else if (this.#history) {
      return `${kind} ${this.#history.has(vertex.id) ? "lit" : "faded"}`;
    }
    const isVoting = this.#votes.on(this.#scene.candidate).via.get(vertex.id) === parent;
    return isVoting ? `${kind} voting` : kind;
  }

  #callouts(near, grid) {
    const points = near.map(({ vertex, lane, y }) => {
      const mark = this.#scene.marks.get(vertex.id);
      return { x: grid.x(lane), y, text: mark?.atIssue && mark[this.#side] };
    });
    const notes = points.filter(({ text }) => text).sort((a, b) => a.y - b.y || a.x - b.x);
    return callouts(notes, points, grid.width);
  }
}

function edge(child, parent, kind, grid) {
  const [x, toX] = [grid.x(child.lane), grid.x(parent.lane)];
  if (!kind.startsWith("weak")) {
    const inset = Math.min(9, Math.abs(child.y - parent.y) / 4);
    return `M${x} ${child.y - inset}L${toX} ${parent.y + inset}`;
  }
  // Bent, so that it does not run through the vertices between.
  const bend = (x + toX) / 2 + grid.lane * (x < toX ? -0.8 : 0.8);
  return `M${x} ${child.y}Q${bend} ${(child.y + parent.y) / 2} ${toX} ${parent.y}`;
}
