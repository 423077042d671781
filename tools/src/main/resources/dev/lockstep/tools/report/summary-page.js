// The page of a whole run: the verdict, one failure for each cause, the protocols and the traces.

import { count, el, joined } from "./dom.js";
import { explanation, headline, subject } from "./explanation.js";
import { pageData, showPage, titleBar } from "./frame.js";

const OTHERS_NAMED = 8;
const MOST_ROWS = 2000;

const LEVELS = {
  exact: "After every step, all that the implementation shows must equal the spec's state.",
  order:
    "Nodes must deliver the spec's batches, neither later than it nor before they are justified.",
  safety: "Nodes must deliver only what was sent, nothing twice, and all in one order.",
};

const { results, causes } = pageData();
const failed = results.filter((result) => result.failure);
const { level } = results[0];

const protocolOf = (result) => result.protocol || "spec";
const total = (some, field) => some.reduce((sum, result) => sum + result[field], 0);
const number = (value) => el("td", { class: "number" }, value.toLocaleString("en"));
const mark = (isGood, words) =>
  el("span", { class: isGood ? "good" : "bad" }, isGood ? "✓ " : "✕ ", words);

function traceLink({ page, trace }) {
  return page ? el("a", { href: page }, trace) : trace;
}

function table(heads, rows) {
  const head = (title) =>
    el("th", { scope: "col", class: ["Traces", "Steps"].includes(title) && "number" }, title);
  return el("table", {}, el("thead", {}, el("tr", {}, heads.map(head))), el("tbody", {}, rows));
}

function banner() {
  const traces = count(results.length, "trace");
  const words = failed.length > 0 ? `✕ ${failed.length} of ${traces} failed` : `✓ ${traces} passed`;
  return el(
    "section",
    { class: ["verdict", failed.length > 0 ? "failed" : "passed"] },
    el("h2", {}, `${words} at level ${level}`),
    el("p", {}, `${count(total(results, "steps"), "step")} replayed. ${LEVELS[level]}`),
    results.some((result) => result.lenient) &&
      el("p", {}, "Compared leniently: TLC's JSON does not tell sets from sequences."),
  );
}

function cause(first) {
  const { failure } = first;
  const isAlike = (r) => protocolOf(r) === protocolOf(first) && r.failure.cause === failure.cause;
  const alike = failed.filter(isAlike);
  const others = alike.filter((result) => result.page !== first.page || !first.page);
  return el(
    "article",
    { class: "cause" },
    el(
      "h3",
      {},
      `${protocolOf(first)}: ${failure.cause}`,
      el("small", {}, `in ${count(alike.length, "trace")}`),
      first.page && el("a", { class: "open", href: first.page }, "Open at the failure ›"),
    ),
    el("p", {}, traceLink(first)),
    el("p", {}, headline(failure, first.length), " ", el("b", {}, subject(failure))),
    explanation(failure, first.repeat),
    alike.length > 1 &&
      el(
        "p",
        { class: "others" },
        "Also in ",
        joined(others.slice(0, OTHERS_NAMED).map(traceLink)),
        others.length > OTHERS_NAMED && ` and ${others.length - OTHERS_NAMED} more`,
      ),
  );
}

function protocolRow([name, some]) {
  const bad = some.filter((result) => result.failure).length;
  const idle = some.filter((r) => level === "safety" && !r.failure && r.delivered === 0).length;
  const unobserved = [...new Set(some.flatMap((result) => result.unobserved))].sort();
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, name),
    number(some.length),
    number(total(some, "steps")),
    el(
      "td",
      {},
      mark(bad === 0, bad === 0 ? "passed" : `${bad} failed`),
      idle > 0 && `; nothing delivered in ${idle}`,
    ),
    el("td", { class: unobserved.length === 0 && "quiet" }, unobserved.join(", ") || "nothing"),
  );
}

function situations([name, some]) {
  const names = [...new Set(some.flatMap((result) => result.situations))].sort();
  const chip = (situation) => {
    const reaching = some.filter((result) => result.situations.includes(situation));
    const page = reaching.find((result) => result.page)?.page;
    const href = page && `${page}#situation=${encodeURIComponent(situation)}`;
    const title = `in ${count(reaching.length, "trace")}`;
    return el(
      page ? "a" : "span",
      { class: "chip", href, title },
      situation,
      el("b", {}, reaching.length),
    );
  };
  return [
    el("h3", {}, name, el("small", {}, `${names.length} reached`)),
    el("div", { class: "chips" }, names.map(chip)),
  ];
}

function traceRow(result) {
  const { failure } = result;
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, traceLink(result)),
    number(result.length),
    el("td", {}, mark(!failure, failure ? `${failure.kind} at step ${failure.step}` : "passed")),
    el("td", {}, failure?.cause),
  );
}

function traces() {
  const sorted = [...failed, ...results.filter((result) => !result.failure)];
  return [
    table(["Trace", "Steps", "Verdict", "Cause"], sorted.slice(0, MOST_ROWS).map(traceRow)),
    sorted.length > MOST_ROWS && el("p", {}, `… and ${sorted.length - MOST_ROWS} more.`),
    results.some((result) => !result.page) &&
      el("p", { class: "quiet" }, "To get the page of a trace with no link, verify it alone."),
  ];
}

const protocols = [...new Set(results.map(protocolOf))].map((name) => [
  name,
  results.filter((result) => protocolOf(result) === name),
]);
const section = (title, content) => el("section", {}, el("h2", {}, title), content);

showPage(
  failed.length > 0 ? `${failed.length} failed` : "Passed",
  titleBar(undefined, "Summary", []),
  el(
    "main",
    { class: "summary" },
    banner(),
    table(["Protocol", "Traces", "Steps", "Verdict", "Not observed"], protocols.map(protocolRow)),
    causes.length > 0 && section("Failures, by cause", causes.map(cause)),
    results.some((result) => result.situations.length > 0) &&
      section("Situations in the replayed steps", protocols.map(situations)),
    section("Traces", traces()),
  ),
);
