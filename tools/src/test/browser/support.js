// Runs ./lockstep, and opens what it writes in the machine's own Chromium.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const WORK = mkdtempSync(join(tmpdir(), "lockstep-pages-"));

// Short runs, which are all but generate, end sooner without the optimising compiler.
const QUICK = { LOCKSTEP_JAVA_OPTS: "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", ...process.env };

let browser;

before(async () => {
  const onPath = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  const executablePath = process.env.CHROMIUM ?? onPath;
  assert.ok(executablePath, "put chromium on PATH, or name it in CHROMIUM");
  // Chromium cannot start its sandbox as root.
  const chromiumSandbox = process.getuid?.() !== 0;
  browser = await chromium.launch({ executablePath, chromiumSandbox, args: ["--disable-quic"] });
});

after(async () => {
  await browser?.close();
  rmSync(WORK, { recursive: true });
});

/** Gives stdout and stderr together. */
export function lockstep(status, ...args) {
  const env = args[0] === "generate" ? process.env : QUICK;
  const run = spawnSync(join(ROOT, "lockstep"), args, { cwd: WORK, encoding: "utf8", env });
  assert.equal(run.status, status, run.stdout + run.stderr);
  return run.stdout + run.stderr;
}

/** Verifies a target that must fail. Gives the summary's path, and what the terminal showed. */
export function failingReport(...args) {
  const folder = mkdtempSync(join(WORK, "report-"));
  const printed = lockstep(1, "verify", ...args, "--report", folder);
  return { summary: join(folder, "index.html"), printed };
}

/** Generates one trace, and gives its path. */
export function generate(...args) {
  const out = mkdtempSync(join(WORK, "traces-"));
  lockstep(0, "generate", ...args, "--strategy=random", "--traces=1", "--seed=1", "--out", out);
  return join(out, readdirSync(out)[0]);
}

export function dataOf(file) {
  return JSON.parse(/id="data">(.*?)<\/script>/s.exec(readFileSync(file, "utf8"))[1]);
}

/** Opens a page from disk. The test fails on any console message, dialog or use of the network. */
export async function open(t, file) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    offline: true,
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const page = await context.newPage();
  const problems = [];
  page.on("console", (message) => problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.stack));
  page.on("dialog", (dialog) => problems.push(dialog.message()) && dialog.dismiss());
  page.on("request", (sent) => sent.url().startsWith("file:") || problems.push(sent.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(problems, []);
  });
  await page.goto(pathToFileURL(file).href);
  return page;
}

/** Opens a summary, and follows its link to the first failure. */
export async function openFailure(t, summary) {
  const page = await open(t, summary);
  await page.locator(".cause .open").first().click();
  await page.locator("main.trace, main.orders").waitFor();
  return page;
}

export function texts(page, selector) {
  return page.locator(selector).allTextContents();
}

export async function text(page, selector) {
  return (await texts(page, selector)).join("\n");
}

export async function currentStep(page) {
  return Number(await text(page, '.list [aria-selected="true"] .number'));
}
