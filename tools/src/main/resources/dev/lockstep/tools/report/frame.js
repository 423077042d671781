// What every page has: its data, a title bar, and commands to copy.

import { button, el, fill, visible } from "./dom.js";

export function pageData() {
  return JSON.parse(document.getElementById("data").textContent);
}

export function showPage(title, ...content) {
  document.title = visible(`${title} · Lockstep`);
  document.getElementById("unscripted").replaceWith(...content.filter(Boolean));
}

export function titleBar(summary, title, facts) {
  return el(
    "header",
    { class: "bar" },
    summary
      ? el("a", { class: "brand", href: summary, title: "All traces of this run" }, "‹ Lockstep")
      : el("span", { class: "brand" }, "Lockstep"),
    el("h1", { title }, title),
    el(
      "span",
      { class: "facts" },
      facts.filter(Boolean).map((fact) => el("span", {}, fact)),
    ),
    button({ onclick: switchTheme }, "Light / dark"),
  );
}

function switchTheme() {
  const { dataset } = document.documentElement;
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  dataset.theme = (dataset.theme ?? preferred) === "dark" ? "light" : "dark";
}

export function command(text) {
  const code = el("code", { title: text }, text);
  const copy = button({ "aria-live": "polite", onclick: copyText }, "Copy");
  async function copyText() {
    try {
      await navigator.clipboard.writeText(text);
      fill(copy, "Copied");
    } catch {
      getSelection().selectAllChildren(code);
      fill(copy, "Selected");
    }
    setTimeout(() => fill(copy, "Copy"), 1500);
  }
  return el("div", { class: "command" }, code, copy);
}
