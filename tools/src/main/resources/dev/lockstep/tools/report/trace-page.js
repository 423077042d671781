// The page of one trace. It keeps one place (step, node, selection, tab), which every part shows.

import { DagPane } from "./dag-pane.js";
import { Dag } from "./dag.js";
import { count, el, fill } from "./dom.js";
import { pageData, showPage, titleBar } from "./frame.js";
import { hatching } from "./glyphs.js";
import { bindKeys, keyHelp } from "./keys.js";
import { legend } from "./legend.js";
import { nodeDetails } from "./node-details.js";
import { StateTree } from "./state-tree.js";
import { statesAt } from "./states.js";
import { stepDetails } from "./step-details.js";
import { StepList } from "./step-list.js";
import { Timeline } from "./timeline.js";
import { Toolbar } from "./toolbar.js";
import { decode, text } from "./values.js";
import { verdict } from "./verdict.js";
import { linker } from "./words.js";

const data = pageData();
const { failure } = data;
const timeline = new Timeline(data);
const dag = Dag.of(data, timeline);
const vertices = dag?.vertices;
const processes = dag?.protocol.processes ?? [];
const select = (selected) => go({ selected, tab: "dag" });
const link = linker(vertices, select);

const steps = new StepList(timeline, vertices, failure?.step, go);
const tree = new StateTree();
const pane = dag && new DagPane(dag, select);
const toolbar = dag && new Toolbar(processes, failure?.process, go, (by) => pane.zoom(by));
const drawing =
  dag && el("div", { class: "drawing" }, pane.element, legend(dag.protocol, !!failure));
const details = el("div");

const opening = {
  step: failure?.step ?? timeline.last,
  node: dag?.firstNode(),
  selected: undefined,
  tab: dag && !(failure?.process === 0 && failure.part) ? "dag" : "state",
};
let place = {};

function go(change) {
  const hasMoved = ["step", "node"].some((key) => key in change && change[key] !== place[key]);
  place = { ...place, ...change };
  steps.show(place);
  tree.element.hidden = place.tab !== "state";
  const scene = dag?.scene(place);
  fill(
    details,
    stepDetails(place.step, timeline, { vertices, link, failedAt: failure?.step }),
    scene && nodeDetails(scene, select),
  );
  if (scene) {
    const wasHidden = drawing.hidden;
    drawing.hidden = place.tab !== "dag";
    toolbar.show(place, scene.faulty);
    pane.show(scene, hasMoved || wasHidden || change === opening);
  }
  if (place.tab === "state") {
    tree.show(statesAt(place.step, timeline, data));
  }
}

/** The address may end in `#step=41&node=2`, or in `#situation=NAME`. */
function addressed() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const reaches = (line) => line.situations?.includes(asked.get("situation"));
  const step = steps.all.find(
    (s) => String(s) === asked.get("step") || timeline.lines(s).some(reaches),
  );
  const actor = timeline.lines(step)[0]?.args.find(([name]) => name === "p")?.[1];
  const node = processes.find((p) => p === Number(asked.get("node") ?? actor));
  return { ...opening, step: step ?? opening.step, node: node ?? opening.node };
}

function facts() {
  const constants = data.constants
    .filter(([name]) => !dag || !["Batches", "DecideAnyTime"].includes(name))
    .map(([name, json]) => `${name} = ${text(decode(json), 30)}`);
  const isWhole = timeline.first === 0 && timeline.last === data.length;
  return [
    !isWhole &&
      el("b", {}, `only steps ${timeline.first} to ${timeline.last} of ${data.length} are here`),
    data.protocol ?? data.spec,
    data.result ? `level ${data.result.level}` : count(data.length, "step"),
    data.loop !== null && `then returns to state ${data.loop}`,
    constants.join(", "),
    dag && `quorum ${dag.protocol.quorum}`,
  ];
}

showPage(
  data.name,
  titleBar(data.summary, data.name, facts()),
  verdict(data, timeline, link, () => go(opening)),
  el(
    "main",
    { class: "trace" },
    steps.element,
    el("div", { class: "stage" }, toolbar?.element, drawing, tree.element),
    el("aside", {}, details, keyHelp(Boolean(dag), Boolean(failure))),
  ),
  hatching(),
);

bindKeys(
  new Map([
    ...["ArrowLeft", "ArrowUp"].map((key) => [key, () => steps.move(-1)]),
    ...["ArrowRight", "ArrowDown"].map((key) => [key, () => steps.move(1)]),
    ["Shift+ArrowLeft", () => steps.move(-1, steps.notable)],
    ["Shift+ArrowRight", () => steps.move(1, steps.notable)],
    ["Home", () => go({ step: timeline.first })],
    ["End", () => go({ step: timeline.last })],
    ["Escape", () => go({ selected: undefined })],
    ...["f", "F"].map((key) => [key, failure && (() => go(opening))]),
    ["-", () => pane?.zoom(-1)],
    ...["+", "="].map((key) => [key, () => pane?.zoom(1)]),
    ...processes.map((node) => [String(node), () => go({ node })]),
  ]),
);
addEventListener("hashchange", () => go(addressed()));
go(addressed());
