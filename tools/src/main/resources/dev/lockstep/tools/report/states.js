// Picks the two states that the tree sets side by side at a step.

import { TlaFunction, clone, decodePairs } from "./values.js";

export function statesAt(step, timeline, { failure, result, partial }) {
  if (step === failure?.step && failure.process === 0 && failure.part && failure.view.length > 0) {
    const shown = decodePairs(failure.view);
    // The harness alone knows what a lenient comparison lets pass.
    const blamed = /^[^[.]*/.exec(failure.part)[0];
    return {
      titles: ["The spec", "Your system"],
      left: timeline.seek(step),
      right: shown,
      isFailure: true,
      isCompared: (name) => (result.lenient ? name === blamed : shown.get(name) !== undefined),
    };
  }
  const before = clone(timeline.seek(Math.max(timeline.first, step - 1)));
  const isFirst = step === timeline.first;
  const whose = partial ? "Last observed" : "The spec";
  return {
    titles: isFirst ? [whose, ""] : [`${whose} before`, `${whose} after step ${step}`],
    left: before,
    right: isFirst ? new TlaFunction([]) : timeline.seek(step),
    isCompared: () => !isFirst,
  };
}
