// A failure in words: the two values, what is wrong, the spec's reason, and how to repeat it.

import { el } from "./dom.js";
import { command } from "./frame.js";
import { textDiff } from "./text-diff.js";

const VERBS = { diverged: "Diverged", crashed: "Crashed", hung: "Hung" };

export function headline({ kind, step, call }, length) {
  const place = `at step ${step.toLocaleString("en")} of ${length.toLocaleString("en")}`;
  return step === 0
    ? `${VERBS[kind]} in the initial state`
    : [`${VERBS[kind]} ${place}: `, el("code", {}, call)];
}

export function subject({ process, part }) {
  return [process > 0 && `node ${process}`, part].filter(Boolean).join(", ");
}

/** Such as "node 3", if the failure sets the node against another and not against the spec. */
export function otherNode({ other }) {
  return other > 0 ? `node ${other}` : undefined;
}

function row(kind, label, ...content) {
  return [el("dt", {}, label), el("dd", { class: kind }, content)];
}

export function explanation(failure, repeat, link = (text) => text) {
  const { expected, actual, problem, reasons, stderr, process } = failure;
  const [upper, lower] = textDiff(expected, actual, link);
  const isOutput = failure.kind !== "diverged";
  return el(
    "dl",
    { class: "explanation" },
    expected !== "" && [
      row("value", otherNode(failure) ?? "spec", upper),
      row("value", process ? `node ${process}` : "system", lower),
    ],
    problem !== "" &&
      (isOutput
        ? row("problem", "problem", el("pre", { tabindex: 0 }, problem))
        : row("problem", "problem", link(process ? problem.replaceAll("\n", "; ") : problem))),
    reasons.length > 0 &&
      !isOutput &&
      row(
        "reason",
        "in the spec",
        reasons.map((reason) => el("div", {}, link(reason))),
      ),
    stderr.trim() !== "" &&
      row("stderr", "its stderr", el("pre", { tabindex: 0 }, stderr.trimEnd())),
    row("repeat", "repeat", command(repeat)),
  );
}

export function unobserved(parts) {
  return parts.length > 0 && `not observed: ${parts.join(", ")}`;
}
