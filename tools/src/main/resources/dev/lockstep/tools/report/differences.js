// Finds the vertices on which the spec and a node disagree, and says how in a few words.

import { count } from "./dom.js";
import { otherNode } from "./explanation.js";
import { VERTEX_NAME, allParents } from "./vertices.js";

function inBatches(numbers, words, none) {
  return numbers?.length ? `${words} ${numbers.slice(0, 4).join(" and ")}` : none;
}

function batchesOf(view, id) {
  return view.deliveries.get(id)?.map(({ batch }) => batch) ?? [];
}

/**
 * What a view says of a vertex, with causes before their effects. One missing batch renumbers all
 * later ones, so where there is a `gist`, only that makes a difference worth marking.
 */
const FACETS = [
  { part: "dag", say: (view, id) => (view.dag.has(id) ? "in the DAG" : "not in the DAG") },
  { part: "buffer", say: (view, id) => (view.buffer.has(id) ? "buffered" : "not buffered") },
  {
    part: "witnesses",
    say: ({ witnesses }, id) =>
      witnesses.has(id) ? `witness of frame ${witnesses.get(id)}` : "not a witness",
  },
  {
    part: "fame",
    say: ({ fame }, id) => (fame.has(id) ? `${fame.get(id) ? "" : "not "}famous` : "undecided"),
  },
  {
    part: "famous",
    say: ({ witnesses, famous }, id) =>
      famous.get(witnesses.get(id))?.has(id) ? "listed in famous" : "not listed",
  },
  {
    part: "delivered",
    say: (view, id) => inBatches(view.anchorOf.get(id), "anchor of batch", "not an anchor"),
    gist: (view, id) => view.anchorOf.get(id)?.length,
  },
  {
    part: "committed",
    say: (view, id) => {
      const wave = view.protocol.waveOf(view.vertices.get(id)?.round);
      return view.isCandidate(id) && view.committed.has(wave) ? "committed" : "not committed";
    },
  },
  {
    part: "delivered",
    say: (view, id) => inBatches(batchesOf(view, id), "in batch", "not delivered"),
    gist: (view, id) =>
      batchesOf(view, id)
        .map((batch) => `[${view.batches[batch - 1].anchors}]`)
        .join(),
  },
  {
    part: "delivered",
    say: (view, id) => {
      const { batch, place } = view.deliveries.get(id)?.[0] ?? {};
      return batch ? `place ${place} in batch ${batch}` : "";
    },
    gist: () => "",
  },
];

/**
 * A map from id to `{spec, node, atIssue}`. The vertices at issue are those that the failure is
 * about. The others follow from them, and count only where the level compares whole states.
 */
export function differences(spec, node, failure, level) {
  const other = otherNode(failure);
  if (other) {
    const [upper, lower] = firstParting(failure, spec.vertices);
    const mark = (id, who) => [id, { spec: "", node: `next on ${who}`, atIssue: true }];
    return new Map([mark(lower, "this node"), mark(upper, other)].filter(([id]) => id));
  }
  const all = inStates(spec, node);
  const named = [...failure.problem.matchAll(/\(id (\d+)\)/g)].map((found) => Number(found[1]));
  const made = level === "safety" ? new Map() : inMadeVertices(spec, node);
  const isExact = level === "exact";
  const atIssue = [
    [...made.keys()],
    isExact && failure.problem.includes(" and more") ? alike(named, all) : [],
    named.filter((id) => spec.vertices.get(id)),
    /^(batch|anchors)/.test(failure.part)
      ? firstParting(failure, spec.vertices).filter(Boolean)
      : [],
    isExact ? foremost(all) : [],
  ].find((ids) => ids.length > 0);
  const marks = isExact ? new Map(all) : new Map();
  for (const id of atIssue ?? []) {
    const words =
      made.get(id) ?? (level === "safety" ? integrity(node, id) : contrast(spec, node, id, true));
    marks.set(id, { spec: "", node: "", ...words, atIssue: true });
  }
  return marks;
}

function inStates(spec, node) {
  const idsOf = (view) => [
    ...view.dag,
    ...view.buffer,
    ...view.deliveries.keys(),
    ...view.anchorOf.keys(),
  ];
  const ids = [...new Set([...idsOf(spec), ...idsOf(node)])];
  return new Map(ids.map((id) => [id, contrast(spec, node, id, false)]).filter(([, how]) => how));
}

function contrast(spec, node, id, isStrict) {
  const rank = FACETS.findIndex(({ part, say, gist }) => {
    const measure = (!isStrict && gist) || say;
    return node.parts.has(part) && measure(spec, id) !== measure(node, id);
  });
  const say = FACETS[rank]?.say;
  const [left, right] = [spec, node].map((view) => say?.(view, id));
  return say && { spec: left, node: left === right ? `${right}, other anchors` : right, rank };
}

/** A message names only the first few of many that differ in one way. */
function alike(named, all) {
  const ranks = new Set(named.map((id) => all.get(id)?.rank));
  const others = [...all].filter(([, { rank }]) => ranks.has(rank)).map(([id]) => id);
  return [...new Set([...named, ...others])];
}

function foremost(all) {
  const best = [...all.values()].reduce((least, { rank }) => Math.min(least, rank), Infinity);
  return [...all].filter(([, { rank }]) => rank === best).map(([id]) => id);
}

/** The spec's batches are no measure at `safety`, so only the node's side is put into words. */
function integrity(node, id) {
  const places = node.batches
    .flatMap((batch) => batch.vertices)
    .flatMap((other, i) => (other === id ? [i + 1] : []));
  return { node: inBatches(places, "delivered at place", "not delivered") };
}

function firstParting({ expected, actual }, vertices) {
  const [upper, lower] = [expected, actual].map((line) => line.match(VERTEX_NAME) ?? []);
  const longer = upper.length > lower.length ? upper : lower;
  const at = longer.findIndex((_, i) => upper[i] !== lower[i]);
  return [upper[at], lower[at]].map((name) => vertices.named(name)?.id);
}

/** A vertex that the node made otherwise, and each parent that only one side gave it. */
function inMadeVertices(spec, node) {
  const found = new Map();
  for (const made of node.vertices.all()) {
    const wanted = spec.vertices.get(made.id);
    if (made !== wanted && !spec.dag.has(made.id)) {
      found.set(made.id, {
        spec: "refused",
        node: `made, on ${count(made.parents.length, "parent")}`,
        isRefused: true,
      });
    } else if (made !== wanted) {
      const role = (vertex, id) =>
        allParents(vertex).includes(id)
          ? `${vertex.weak.includes(id) ? "weak " : ""}parent of ${vertex.name}`
          : "not a parent";
      for (const id of new Set([...allParents(wanted), ...allParents(made)])) {
        if (role(wanted, id) !== role(made, id)) {
          found.set(id, { spec: role(wanted, id), node: role(made, id), child: made.id });
        }
      }
      if (found.size === 0) {
        found.set(made.id, { spec: content(wanted, made), node: content(made, wanted) });
      }
    }
  }
  return found;
}

function content(vertex, other) {
  return vertex.block === other.block
    ? `made as ${vertex.name}`
    : `block ${JSON.stringify(vertex.block.slice(0, 16))}`;
}
