// Beside the drawing: the selected vertex, what differs, and the node's state part by part.

import { button, count, el, joined } from "./dom.js";
import { equal, text, valuesOf } from "./values.js";
import { isMalformed } from "./vertices.js";

const MOST_LISTED = 8;
const MOST_NAMED = 40;

export function nodeDetails(scene, select) {
  const views = [scene.spec, scene.node].filter(Boolean);
  const name = (view, id) =>
    button({ class: "name", title: `id ${id}`, onclick: () => select(id) }, view.vertices.name(id));
  const names = (view, ids) =>
    ids.length === 0
      ? "none"
      : [
          joined(ids.slice(0, MOST_NAMED).map((id) => name(view, id))),
          ids.length > MOST_NAMED && " …",
        ];
  return [
    scene.selected !== undefined && selection(scene.selected, views, names),
    scene.marks.size > 0 && marked(scene, name),
    parts(scene, views, names),
  ];
}

function table(kind, title, views, rows) {
  const heads = views.length > 1 && ["", "spec", "node"].map((h) => el("th", { scope: "col" }, h));
  return el(
    "section",
    { class: kind },
    el("h2", {}, title),
    el("table", {}, heads && el("tr", {}, heads), rows),
  );
}

function row(label, cells, differs) {
  return el(
    "tr",
    { class: differs && "differs" },
    el("th", { scope: "row" }, differs && "≠ ", label),
    cells.map((cell) => el("td", { colspan: cells.length === 1 && 2 }, cell)),
  );
}

function marked({ marks, spec, node }, name) {
  const depth = (id) => node.vertices.get(id)?.depth ?? 0;
  const all = [...marks].sort(
    ([x, a], [y, b]) => Boolean(b.atIssue) - Boolean(a.atIssue) || depth(x) - depth(y),
  );
  const rows = all.slice(0, MOST_LISTED).map(([id, mark]) =>
    el(
      "tr",
      { class: mark.atIssue && "differs" },
      el("th", { scope: "row" }, name(node.vertices.get(id) ? node : spec, id)),
      [mark.spec, mark.node].map((words) => el("td", {}, words)),
    ),
  );
  const more = all.length > MOST_LISTED && row("", [`and ${all.length - MOST_LISTED} more`]);
  return table("marked", "Marked vertices", [spec, node], [rows, more]);
}

function selection(id, views, names) {
  const view = views.findLast(({ vertices }) => vertices.get(id)) ?? views[0];
  const vertex = view.vertices.get(id);
  if (!vertex) {
    return table("selection", `#${id}`, [], row("id", ["no vertex of the trace has it"]));
  }
  const { hasRounds, listsParents } = view.protocol;
  const facts = (side) => {
    const { parents, weak, block } = side.vertices.get(id) ?? vertex;
    const places = side.deliveries.get(id)?.map((d) => `batch ${d.batch}, place ${d.place}`);
    return [
      ["id", id],
      ["block", text(block, 200)],
      vertex.birthRound !== undefined && ["birth round", vertex.birthRound],
      isMalformed(vertex) && ["sent by", vertex.sender],
      [hasRounds ? "parents" : "self, other", names(side, parents)],
      hasRounds && !listsParents && ["weak", names(side, weak)],
      ["history", count(side.vertices.history(id).size, "vertex", "vertices")],
      ["place", place(side, id, names)],
      view.forks.has(id) && ["forks with", names(side, side.forks.get(id) ?? [])],
      ["delivered", places?.slice(0, 4).join("; ") ?? "no"],
    ].filter(Boolean);
  };
  const columns = views.map(facts);
  const rows = columns[0].map(([label], i) => {
    const cells = columns.map((column) => el("span", {}, column[i][1]));
    const differs = cells.some((cell) => cell.textContent !== cells[0].textContent);
    return row(label, differs ? cells : cells.slice(0, 1), differs);
  });
  return table("selection", `Selected: ${vertex.name}`, [], rows);
}

function place(view, id, names) {
  if (view.dag.has(id) || !view.buffer.has(id)) {
    return view.dag.has(id) ? "in the DAG" : view.isFreed(id) ? "freed" : "not held";
  }
  const waiting = view.missingParents(id);
  return ["buffered", waiting.length > 0 && ["; has not received ", names(view, waiting)]];
}

function parts({ process, spec, node, isExact }, views, names) {
  const brief = {
    dag: (view) => count(view.dag.size, "vertex", "vertices"),
    buffer: (view) => names(view, [...view.buffer]),
    committed: (view) => (view.committed.size > 0 ? "wave " : "") + last([...view.committed]),
    witnesses: (view) => view.witnesses.size,
    fame: (view) => `${view.fame.size} decided`,
    famous: (view) => count(view.famous.size, "frame"),
    delivered: (view) => count(view.batches.length, "batch", "batches"),
    queue: (view) => last(valuesOf(view.parts.get("queue")).map((block) => text(block, 30))),
    round: (view) => text(view.parts.get("round")),
  };
  const rows = [...spec.parts].map(([part, value]) =>
    row(
      part,
      views.map((view) => (view.parts.has(part) ? brief[part](view) : el("i", {}, "not shown"))),
      isExact && node?.parts.has(part) && !equal(value, node.parts.get(part)),
    ),
  );
  return table("parts", `State of node ${process}`, views, rows);
}

function last(items) {
  return (
    (items.length > MOST_LISTED ? "… " : "") + (items.slice(-MOST_LISTED).join(", ") || "none")
  );
}
