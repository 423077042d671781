import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  WORK,
  currentStep,
  dataOf,
  failingReport,
  lockstep,
  open,
  openFailure,
  text,
  texts,
} from "./support.js";

function mutant(name, ...more) {
  return failingReport("--mutant", name, ...more);
}

/** Steps through the failure with the arrow key, and gives the steps at which a vertex is marked. */
async function markedSteps(page, failure) {
  await page.getByRole("slider").fill(String(failure - 10));
  const marked = [];
  for (let i = 0; i < 12; i++) {
    await page.keyboard.press("ArrowRight");
    if ((await page.locator(".canvases .at-issue").count()) > 0) {
      marked.push(await currentStep(page));
    }
  }
  return marked;
}

async function assertMarkedOnlyAtFailure(page, printed) {
  const step = Number(/diverged at step (\d+)/.exec(printed)[1]);
  const [, name] = /(\d+@\d+'*) \(id/.exec(printed);
  assert.equal(await currentStep(page), step);
  for (const side of ["spec", "node"]) {
    const marked = page.locator(`svg.${side} .at-issue .label`).getByText(name, { exact: true });
    const [box, pane] = [await marked.boundingBox(), await page.locator(".dag").boundingBox()];
    assert.ok(box.y > pane.y && box.y < pane.y + pane.height, `${name} is in sight`);
  }
  await page.keyboard.press("ArrowLeft");
  assert.equal(await currentStep(page), step - 1);
  assert.deepEqual(await markedSteps(page, step), [step]);
  await page.keyboard.press("f");
  assert.equal(await currentStep(page), step);
}

test("a GPC mutant's page marks the anchor that it commits too early", async (t) => {
  const { summary, printed } = mutant("bullshark-low-commit-threshold");
  const page = await openFailure(t, summary);

  await assertMarkedOnlyAtFailure(page, printed);
  assert.deepEqual(await texts(page, "svg.spec .callout"), ["not an anchor"]);
  assert.match(await text(page, "svg.node .callout"), /^anchor of batch \d+$/);
  assert.match(await text(page, ".verdict .reason"), /wave \d+ is not decided: \d of \d needed/);
  await page.getByRole("button", { name: "Copy" }).click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, /repeat: (.*)/.exec(printed)[1]);
});

test("a VV mutant's page marks the witness whose fame it decides too early", async (t) => {
  const { summary, printed } = mutant("hashgraph-majority-decides");
  const page = await openFailure(t, summary);

  await assertMarkedOnlyAtFailure(page, printed);
  assert.deepEqual(await texts(page, "svg.spec .callout"), ["undecided"]);
  assert.match(await text(page, "svg.node .callout"), /famous/);
});

test("a page of elected heads names each side's head of the round", async (t) => {
  const page = await openFailure(t, mutant("aleph-bft-candidates-by-creator").summary);

  const [spec, node] = await Promise.all(
    ["spec", "node"].map((side) => texts(page, `svg.${side} .status.differs`)),
  );
  assert.match(spec[0], /^≠ (head \d+@\d+'*|undecided)$/);
  assert.match(node[0], /^≠ (head \d+@\d+'*|undecided)$/);
  assert.notEqual(spec[0], node[0]);
  assert.doesNotMatch(await text(page, "svg .side"), /genesis|frame/);
});

test("a vertex made with other parents is drawn as the node made it", async (t) => {
  const page = await openFailure(t, mutant("dag-rider-no-weak-edges").summary);

  assert.equal(await page.locator("svg.spec .edge.weak.at-issue").count(), 1);
  assert.equal(await page.locator("svg.node .edge.at-issue").count(), 0);
  assert.deepEqual(await texts(page, "svg.node .callout"), ["not a parent"]);
});

test("a step that the node should have refused shows the vertex that it made", async (t) => {
  const page = await openFailure(t, mutant("dag-rider-advances-on-2f-plus-1").summary);

  assert.deepEqual(await texts(page, "svg.spec .callout"), ["refused"]);
  assert.match(await text(page, "svg.node .callout"), /^made, on \d parents$/);
});

test("a breach of total order sets the node against the other node", async (t) => {
  const { summary } = mutant("bullshark-low-commit-threshold", "--expect", "safety");
  const page = await openFailure(t, summary);

  assert.match(await text(page, ".explanation dt"), /^node \d\nnode \d\n/);
  assert.match(await text(page, ".marked"), /next on this node.*next on node \d/);
  assert.match(await text(page, ".caveat"), /not observed: queue/);
});

test("the two orders of a witness are drawn side by side", async (t) => {
  const target = ["--mutant", "bullshark-low-commit-threshold", "--expect", "safety"];
  lockstep(1, "fuzz", ...target, "--seed", "1", "--report", "witness");
  const page = await openFailure(t, join(WORK, "witness", "index.html"));

  assert.match(await text(page, ".explanation dt"), /^node \d\nnode \d\n/);
  assert.equal((await texts(page, ".orders h2")).length, 2);
  const parting = await texts(page, ".orders .parts .label");
  assert.equal(new Set(parting).size, 2);
  assert.deepEqual(await texts(page, ".orders td b"), parting);
});

test("the votes that are drawn are those that TLC counted", async (t) => {
  lockstep(0, "verify", "--report", "all");
  const folder = join(WORK, "all", "pages");
  const page = await open(t, join(WORK, "all", "index.html"));
  assert.match(await text(page, ".verdict h2"), /^✓ \d+ traces passed at level exact$/);
  assert.ok((await texts(page, ".chips .chip")).some((chip) => chip.startsWith("skipped-leader")));

  for (const protocol of ["dag-rider", "bullshark", "cordial-miners"]) {
    let compared = 0;
    for (const name of readdirSync(folder)
      .filter((n) => n.startsWith(protocol))
      .slice(0, 2)) {
      const { steps } = dataOf(join(folder, name));
      const deciding = steps.flatMap(({ lines }, i) =>
        lines.some((line) => line.action === "Decide") ? [i + 1] : [],
      );
      for (const step of deciding.slice(0, 5)) {
        await page.goto(`${pathToFileURL(join(folder, name))}#step=${step}`);
        await page.getByText(`Step ${step}, in the spec`).waitFor();
        const [, wave, votes] = /wave (\d+) is decided: (\d+) /.exec(await text(page, "aside"));
        const heading = new RegExp(`Wave ${wave},.*committed\\(${votes} votes\\)`);
        assert.match(await text(page, ".heading"), heading, `${name}, step ${step}`);
        compared++;
      }
    }
    assert.ok(compared > 0, protocol);
  }
});
