// Two states side by side as one tree, opened down to where they differ.

import { button, count, el, fill } from "./dom.js";
import { Collection, TlaSet, compareKeys, equal, isFieldName, text } from "./values.js";

const MEMBERS_AT_ONCE = 50;
const MOST_OPENED = 400;

export class StateTree {
  /** What the user has opened or closed, by path. It outlasts a change of step. */
  #chosen = new Map();
  #widened = new Map();
  #sides;
  #opened;
  element = el("div", { class: "tree", tabindex: 0 });

  /** `sides` is `{titles, left, right, isFailure, isCompared}`; `isCompared` takes a variable. */
  show(sides) {
    this.#sides = sides;
    this.#opened = 0;
    const { titles, left, right, isFailure, isCompared } = sides;
    const rows = members(left, right).flatMap(({ key, a, b }) =>
      this.#rows({ label: key, path: key, depth: 0, a, b, isCompared: isCompared(key) }),
    );
    const heads = ["Variable", ...titles].map((title) => el("th", { scope: "col" }, title));
    fill(this.element, el("table", { class: isFailure && "failure" }, el("tr", {}, heads), rows));
  }

  #rows(entry) {
    const { path, a, b, isCompared } = entry;
    const differs = isCompared && !equal(a, b);
    const kinds = new Set([a, b].filter((v) => v !== undefined).map((v) => v.constructor));
    const all = kinds.size === 1 && !entry.isElement ? members(a, b) : [];
    const onBothSides = a !== undefined && b !== undefined;
    const isOpen =
      all.length > 0 &&
      (this.#chosen.get(path) ?? (differs && onBothSides && this.#opened < MOST_OPENED));
    const row = this.#row(entry, differs, all.length > 0, isOpen);
    return isOpen ? [row, ...this.#memberRows(entry, all)] : [row];
  }

  /** Of many members, those that differ come into sight first. */
  #memberRows({ path, depth, a, b, isCompared }, all) {
    const room = this.#widened.get(path) ?? MEMBERS_AT_ONCE;
    const changed = all.filter((member) => isCompared && !equal(member.a, member.b));
    const isCrowded = changed.length > 0 && all.length > 12 && !this.#widened.has(path);
    const shown = new Set((isCrowded ? changed : all).slice(0, room));
    const isElement = (a ?? b) instanceof TlaSet;
    this.#opened += shown.size;
    const rows = [...shown].flatMap(({ key, ...values }) => {
      const label = isElement ? "∈" : isFieldName(key) ? `.${key}` : `[${text(key, 60)}]`;
      const below = `${path}\n${text(key)}`;
      return this.#rows({ label, path: below, depth: depth + 1, isCompared, isElement, ...values });
    });
    if (shown.size < all.length) {
      const widen = () => this.#widened.set(path, isCrowded ? MEMBERS_AT_ONCE : room * 4);
      const more = this.#control(
        `${path}\n`,
        widen,
        {},
        count(all.length - shown.size, "other"),
        " …",
      );
      rows.push(el("tr", {}, indented(depth + 1, more), el("td"), el("td")));
    }
    return rows;
  }

  #row({ label, path, depth, a, b, isCompared }, differs, canOpen, isOpen) {
    const sign = a === undefined ? "+" : b === undefined ? "−" : "≠";
    const toggle = () => this.#chosen.set(path, !isOpen);
    const name = canOpen
      ? this.#control(path, toggle, { "aria-expanded": String(isOpen) }, label)
      : el("span", { class: "leaf" }, label);
    const cell = (value) =>
      el(
        "td",
        {},
        value === undefined
          ? !isCompared && this.#sides.isFailure && el("i", {}, "not shown")
          : text(value, 240),
      );
    return el(
      "tr",
      { class: [differs && (isOpen ? "holds" : "differs"), isOpen && "open"] },
      indented(depth, name, differs && el("b", { class: "sign" }, sign)),
      cell(a),
      cell(b),
    );
  }

  #control(path, change, attributes, ...label) {
    const key = encodeURIComponent(JSON.stringify(path));
    const onclick = () => {
      change();
      this.show(this.#sides);
      [...this.element.querySelectorAll("button")].find((b) => b.dataset.key === key)?.focus();
    };
    return button({ ...attributes, "data-key": key, onclick }, label);
  }
}

function indented(depth, ...content) {
  const cell = el("th", { scope: "row" }, content);
  cell.style.setProperty("--depth", depth);
  return cell;
}

function members(a, b) {
  const [left, right] = [a, b].map((v) => (v instanceof Collection ? v.members : new Map()));
  return [...new Set([...left.keys(), ...right.keys()])].sort(compareKeys).map((index) => ({
    key: (left.get(index) ?? right.get(index))[0],
    a: left.get(index)?.[1],
    b: right.get(index)?.[1],
  }));
}
