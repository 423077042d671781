import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  ROOT,
  WORK,
  currentStep,
  failingReport,
  generate,
  lockstep,
  open,
  openFailure,
  text,
  texts,
} from "./support.js";

const MARKUP = `</script><!--<img src=x onerror="alert(1)">\u001b[31m\u202e`;
const AS_SHOWN = String.raw`</script><!--<img src=x onerror="alert(1)">\u001b[31m\u202e`;

const LONG = generate("--protocol", "bullshark", "--depth", "5000");

/** The option for a child process that answers each request with what this function gives. */
function child(reply) {
  writeFileSync(
    join(WORK, "child.cjs"),
    `const MARKUP = ${JSON.stringify(MARKUP)};
     require("readline").createInterface(process.stdin).on("line", (line) => {
       const request = JSON.parse(line);
       console.log(JSON.stringify({ seq: request.seq, ...(${reply})(request) }));
     });`,
  );
  return ["--exec", `'${process.execPath}' child.cjs`];
}

test("a page of 5,000 steps is small, and holds only what is near the viewport", async (t) => {
  lockstep(0, "show", LONG, "--html", "long.html");
  assert.ok(statSync(join(WORK, "long.html")).size < 2_000_000);
  const page = await open(t, join(WORK, "long.html"));

  assert.equal(await currentStep(page), 5000);
  const [held] = /\d+(?= vertices)/.exec((await text(page, ".parts")).replace(",", ""));
  const last = await texts(page, ".canvases .label");
  assert.ok(last.length > 10 && last.length < held / 3, `${last.length} of ${held} are drawn`);
  assert.ok((await page.locator("*").count()) < 2000);

  await page.locator(".dag").evaluate((pane) => pane.scrollTo(0, 0));
  await page.locator(".canvases").getByText("1@0", { exact: true }).waitFor();
  await page.getByRole("slider").fill("2500");
  assert.equal(await currentStep(page), 2500);
  await page.keyboard.press("End");
  assert.deepEqual(
    await texts(page, ".canvases .label"),
    last,
    "going back and forth loses nothing",
  );
});

test("selecting a vertex lights up its causal history, and nothing else", async (t) => {
  lockstep(0, "show", LONG, "--steps", "..100", "--html", "start.html");
  const page = await open(t, join(WORK, "start.html"));
  assert.match(await text(page, ".facts"), /only steps 0 to 100 of 5000/);

  await page.locator(".canvases").getByText("1@1", { exact: true }).click();
  const lit = await texts(page, ".canvases .vertex:not(.faded) .label");
  assert.deepEqual(lit.sort(), ["1@0", "1@1", "2@0", "3@0", "4@0"]);
  await page.keyboard.press("ArrowUp");
  assert.equal(await text(page, ".selection h2"), "Selected: 4@0");
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(".faded").count(), 0);
});

test("markup and escapes in a block, a name and a crashed node's stderr stay text", async (t) => {
  const name = `<img src=x onerror="alert(1)">\u001b[31m.trace.jsonl`;
  const renamed = readFileSync(LONG, "utf8").replaceAll(/"tx-\w"/g, JSON.stringify(MARKUP));
  writeFileSync(join(WORK, name), renamed);
  const node = child(({ op }) => {
    if (op === "propose") {
      console.error(MARKUP);
      process.exit(3);
    }
    const hello = { version: 1, kind: "node", protocols: ["bullshark"], shows: ["buffer"] };
    return op === "hello" ? hello : {};
  });
  const { summary, printed } = failingReport(name, ...node);
  assert.ok(printed.includes(AS_SHOWN) && !printed.includes("\u001b"), printed);

  for (const page of [await open(t, summary), await openFailure(t, summary)]) {
    assert.equal(await text(page, ".stderr"), AS_SHOWN);
    const whole = await page.locator("body").innerText();
    assert.ok(whole.includes(String.raw`<img src=x onerror="alert(1)">\u001b[31m.trace.jsonl`));
    assert.match(
      whole,
      /Crashed at step \d+ of 5,000: Propose\(p = \d, block = "<\/script><!--<img/,
    );
    assert.ok(!whole.includes("\u001b") && !whole.includes("\u202e"));
    assert.equal(await page.locator("img").count(), 0);
  }
});

test("another spec gets a state tree, with its changes and the difference marked", async (t) => {
  const trace = generate("--spec", join(ROOT, "examples/job-queue/JobQueue.tla"));
  const stuck = child(({ op }) =>
    op === "hello"
      ? { version: 1, kind: "spec" }
      : { state: { idle: [1, 2], done: { "#set": [] } } },
  );
  const page = await openFailure(t, failingReport(trace, ...stuck).summary);

  assert.equal(await page.locator(".dag").count(), 0);
  assert.deepEqual(await texts(page, '.tree [scope="col"]'), [
    "Variable",
    "The spec",
    "Your system",
  ]);
  assert.deepEqual(await texts(page, ".tree .holds button"), ["idle"]);
  assert.match(await text(page, ".tree"), /running.*not shown/);

  await page.keyboard.press("End");
  assert.deepEqual(await texts(page, ".tree .holds button"), ["done", "idle", "running"]);
  assert.ok((await texts(page, ".tree .differs .sign")).includes("+"));
});
