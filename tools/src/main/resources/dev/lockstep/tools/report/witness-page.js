// The page of a search at the level safety: the orders of one DAG, side by side.

import { el } from "./dom.js";
import { explanation, subject } from "./explanation.js";
import { command, pageData, showPage, titleBar } from "./frame.js";
import { arrival } from "./witness.js";

const { name, summary, repeat, result, failure, witness } = pageData();

function verdict() {
  const evidence = el("span", { class: "caveat" }, result.evidence.replace("\n", "; "));
  if (!failure) {
    const title = el("h2", {}, "✓ Passed at level safety");
    const line = el("div", { class: "headline" }, title, evidence, command(repeat));
    return el("section", { class: "verdict passed" }, line);
  }
  const title = el("h2", {}, `✕ ${failure.cause[0].toUpperCase()}${failure.cause.slice(1)}`);
  const problem = witness ? `${witness.problem}\n${witness.heading}` : failure.problem;
  return el(
    "section",
    { class: "verdict failed" },
    el(
      "div",
      { class: "headline" },
      title,
      el("span", { class: "subject" }, subject(failure)),
      evidence,
    ),
    explanation({ ...failure, problem }, repeat),
  );
}

function key() {
  return el(
    "p",
    { class: "key" },
    "The number in a vertex is when it arrived. Filled: delivered. Ringed: an anchor. Dashed: ",
    "never arrived. Red: where the outputs part. Point at a vertex to see its parents.",
  );
}

showPage(
  name,
  titleBar(summary, name, [result.protocol, "level safety"]),
  verdict(),
  witness &&
    el(
      "main",
      { class: "orders" },
      witness.orders.map((order) => arrival(witness, order)),
      key(),
    ),
);
