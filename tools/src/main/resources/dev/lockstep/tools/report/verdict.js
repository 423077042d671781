// The banner of a trace page.

import { button, count, el } from "./dom.js";
import { explanation, headline, subject, unobserved } from "./explanation.js";
import { command } from "./frame.js";

const DECISIONS = ["anchors", "committed", "fame", "famous"];

export function verdict({ result, failure, repeat }, timeline, link, goToFailure) {
  if (!result) {
    return null;
  }
  const caveats = [
    unobserved(result.unobserved),
    result.lenient && "compared leniently",
    result.evidence.replace("\n", "; "),
  ];
  const caveat = el("span", { class: "caveat" }, caveats.filter(Boolean).join("; "));
  if (!failure) {
    const title = `✓ Passed ${count(result.steps, "step")} at level ${result.level}`;
    return el(
      "section",
      { class: "verdict passed" },
      el("div", { class: "headline" }, el("h2", {}, title), caveat, command(repeat)),
    );
  }
  return el(
    "section",
    { class: "verdict failed" },
    el(
      "div",
      { class: "headline" },
      el("h2", {}, "✕ ", headline(failure, result.length)),
      el("span", { class: "subject" }, subject(failure)),
      caveat,
      button({ onclick: goToFailure }, "Go to the failure ", el("kbd", {}, "F")),
    ),
    explanation({ ...failure, reasons: reasons(failure, result, timeline) }, repeat, link),
  );
}

/** The spec gives reasons for what it decides, so a node that decides alone has none to read. */
function reasons(failure, { level }, timeline) {
  const isIdle = timeline
    .lines(failure.step)
    .every(({ action }) => !/^De(cide|liver)/.test(action));
  const isDecision = failure.process > 0 && DECISIONS.includes(failure.part) && level === "exact";
  return failure.reasons.length === 0 && isDecision && isIdle
    ? ["nothing is decided or delivered in this step"]
    : failure.reasons;
}
