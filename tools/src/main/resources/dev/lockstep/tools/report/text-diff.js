// Marks the items in which two printed values differ, and folds long stretches where they agree.

import { el } from "./dom.js";

const CONTEXT = 3;
const MOST_CELLS = 1_000_000;
const MOST_ITEMS = 300;

/** Gives the content of both lines. `link` may enrich an item's text. */
export function textDiff(upper, lower, link = (text) => text) {
  if (upper === "none" || lower === "none") {
    return [link(upper), link(lower)];
  }
  const [a, b] = [upper, lower].map(items);
  const [inA, inB] = common(
    a.map((item) => item.text),
    b.map((item) => item.text),
  );
  return [render(a, inA, inB, link), render(b, inB, inA, link)];
}

/** Each item with the brackets and commas before it; the last may be those alone. */
function items(line) {
  const found = [...line.matchAll(/((?:, |<<|>>|[[\]{}()])*)(.*?)(?=, |<<|>>|[[\]{}()]|$)/gs)];
  return found.filter(([all]) => all).map(([, before, text]) => ({ before, text }));
}

/** The indexes, on each side, of a longest common subsequence. */
function common(a, b) {
  let [start, endA, endB] = [0, a.length, b.length];
  const pairs = [];
  for (; start < Math.min(endA, endB) && a[start] === b[start]; start++) {
    pairs.push([start, start]);
  }
  while (Math.min(endA, endB) > start && a[endA - 1] === b[endB - 1]) {
    pairs.push([--endA, --endB]);
  }
  const [n, m] = [endA - start, endB - start];
  if (n * m <= MOST_CELLS) {
    const best = Array.from({ length: n + 1 }, () => new Uint16Array(m + 1));
    const same = (i, j) => a[start + i] === b[start + j];
    for (let i = n - 1; i >= 0; i--) {
      for (let j = m - 1; j >= 0; j--) {
        best[i][j] = same(i, j) ? best[i + 1][j + 1] + 1 : Math.max(best[i + 1][j], best[i][j + 1]);
      }
    }
    for (let i = 0, j = 0; i < n && j < m;) {
      if (same(i, j)) {
        pairs.push([start + i++, start + j++]);
      } else if (best[i + 1][j] >= best[i][j + 1]) {
        i++;
      } else {
        j++;
      }
    }
  }
  return [0, 1].map((side) => pairs.map((pair) => pair[side]).sort((x, y) => x - y));
}

function render(line, shared, sharedOnOtherSide, link) {
  // A shared item is near a difference if either side has a gap within a few shared items of it.
  const isUnbroken = (indexes, k) => indexes[k + CONTEXT] - indexes[k - CONTEXT] === 2 * CONTEXT;
  const isQuiet = (k) => isUnbroken(shared, k) && isUnbroken(sharedOnOtherSide, k);
  const folded = new Set(line.length > 16 ? shared.filter((_, k) => isQuiet(k)) : []);
  const agreed = new Set(shared);
  const content = line.flatMap(({ before, text }, i) => {
    if (folded.has(i)) {
      return folded.has(i - 1) ? [] : [[before, el("span", { class: "fold" }, "…")]];
    }
    return [[before, agreed.has(i) || !text ? link(text) : el("mark", {}, link(text))]];
  });
  return content.length > MOST_ITEMS ? [content.slice(0, MOST_ITEMS), " …"] : content;
}
