/** @import { Run } from "../data/run.js" */
/** @import { Anchor, Stage } from "../data/types.js" */

/**
 * @typedef {object} Need What a card must have room for.
 * @property {number} index
 * @property {Stage} stage
 * @property {Anchor} at
 * @property {number} most Its longest queue, its units, or the highest that its figure gets.
 * @property {{index: number, name: string}[]} steps The stages that are drawn on it: several if they share a store.
 * @property {"count" | "level" | "passed" | "busy" | "blocked" | "shared"} form What its figure says.
 * @property {boolean} units Whether it draws units.
 * @property {boolean} roster Whether it draws nothing else.
 */

/** @param {Stage} stage */
function isBlocked({ event }) {
  return event.endsWith("_blocked_begins");
}

/**
 * @param {Run} run
 * @param {number} index
 * @returns {Need["form"]}
 */
function formOf({ stages, homes }, index) {
  const { kind, at, pool } = stages[index];
  if (kind === "level") return "level";
  if (kind !== "use") return kind === "queue" ? "count" : "passed";
  if (!at?.showResources) return "count";
  if (homes.cardsOf[pool].length > 1 && homes.stepsOf[index].every((step) => isBlocked(stages[step]))) return "blocked";
  return homes.cardsOf[pool].some((other) => other !== index && !isBlocked(stages[other])) ? "shared" : "busy";
}

/**
 * The cards of a run.
 * @param {Run} run
 * @returns {Need[]}
 */
export function needsOf(run) {
  const { stages, pools, counts, spec, homes } = run;
  const exit = run.placed("exit")?.at;
  return stages.flatMap((stage, index) => {
    const { at, kind, event } = stage;
    const repeated = kind !== "use" && kind !== "queue" && run.placed(event) !== stage;
    if (!at || repeated || homes.cardOf[index] !== index || (event === "depart" && at.label === exit?.label)) return [];
    const units = kind === "use" && at.showResources;
    return {
      index,
      stage,
      at,
      most: units ? pools[stage.pool].size : counts[index].range(spec.from, spec.until).high,
      steps: homes.stepsOf[index].map((step) => ({ index: step, name: stages[step].name })),
      form: formOf(run, index),
      units,
      roster: units && event.endsWith("_units") && counts[index].times.length === 0,
    };
  });
}
