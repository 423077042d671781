// What happens in one step, in the spec: the call, the internal steps, and the reasons.

import { count, el, joined } from "./dom.js";
import { argument } from "./timeline.js";
import { decode, text, valuesOf } from "./values.js";
import { call, meaning, reason } from "./words.js";

const MOST_LINES = 60;

export function stepDetails(step, timeline, { vertices, link, failedAt }) {
  const lines = timeline.lines(step);
  const [external, ...internal] = lines;
  const adds = vertices ? internal.filter((line) => line.action === "Add") : [];
  const rest = internal.filter((line) => !adds.includes(line));
  const situations = lines.flatMap((line) => line.situations ?? []);
  const added = adds.slice(0, MOST_LINES).map((line) => vertices.name(argument(line, "id")));
  const item = (words, line) => el("li", {}, link(words), line && notes(line, vertices, link));
  const opening = (line) =>
    (vertices && meaning(line, vertices)) ??
    call(line) + (line.refused ? " is disabled, and must be refused." : "");
  const internalItem = (line) =>
    vertices && line.action === "Deliver"
      ? item(delivery(line, lines, timeline.seek(step), vertices))
      : item(vertices && line.notes ? "" : call(line, vertices), line);
  return el(
    "section",
    { class: "step-details" },
    el("h2", {}, step === 0 ? "Initial state" : `Step ${step}, in the spec`),
    step > failedAt && el("p", { class: "remark" }, "After the failure, so it was not replayed."),
    el(
      "ul",
      {},
      external && item(opening(external), external),
      adds.length > 0 &&
        item(`Adds ${added.join(", ")}${adds.length > MOST_LINES ? " …" : ""} to its DAG.`),
      rest.slice(0, MOST_LINES).map(internalItem),
      rest.length > MOST_LINES && item(`… and ${count(rest.length - MOST_LINES, "more step")}`),
    ),
    situations.length > 0 &&
      el(
        "p",
        { class: "situations" },
        "First reaches ",
        joined(
          situations.map((name) => el("span", { class: "chip" }, name)),
          " ",
        ),
      ),
  );
}

/** The step's deliveries are the last batches of the state after it. */
function delivery(line, lines, state, vertices) {
  const batches = valuesOf(state.get("delivered").get(argument(line, "p")));
  const later = lines.slice(lines.indexOf(line)).filter((other) => other.action === "Deliver");
  const index = batches.length - later.length;
  const anchors = valuesOf(batches[index]?.get("anchors")).map((id) => vertices.name(id));
  const size = count(valuesOf(batches[index]?.get("vertices")).length, "vertex", "vertices");
  return `Delivers batch ${index + 1}: ${size}, anchored by ${anchors.join(", ") || "none"}.`;
}

function notes(line, vertices, link) {
  return line.notes?.map(([name, json]) =>
    el(
      "div",
      { class: "reason" },
      name === "reason"
        ? link(reason(decode(json), vertices))
        : `${name}: ${text(decode(json), 200)}`,
    ),
  );
}
