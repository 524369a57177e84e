/** @import { Frame } from "./frame.js" */
/** @import { Options, Stage } from "./types.js" */

/** A wait is near its target from this share of it. */
export const NEAR_TARGET = 0.75;
export const WITHIN_COLOUR = "#3b9ad9";
export const NEAR_COLOUR = "#f0a81c";
export const BREACH_COLOUR = "#d81e2c";

/**
 * Whether those at a stage are held to the target.
 * @param {Options} options
 * @param {Stage} stage
 */
export function hasTarget({ waitTarget, waitFrom }, { kind, waits }) {
  return waitTarget !== undefined && (waitFrom === "arrival" ? kind === "queue" || kind === "use" : waits);
}

/**
 * The colour of someone's wait so far; empty if they are not held to the target. Exactly on it is within it.
 * @param {Options} options
 * @param {Frame} frame
 * @param {number} stay
 */
export function waitColour(options, { run, time }, stay) {
  if (stay < 0 || !hasTarget(options, run.stageOf(stay))) return "";
  const since = options.waitFrom === "arrival" ? run.arrival[run.entity[stay]] : run.start[stay];
  const share = (time - since) / (options.waitTarget ?? 1);
  return share > 1 + 1e-9 ? BREACH_COLOUR : share >= NEAR_TARGET ? NEAR_COLOUR : WITHIN_COLOUR;
}

/**
 * How many at some stages are over the target, drawn or not.
 * @param {Options} options
 * @param {Frame} frame
 * @param {number[]} stages
 */
export function breachesAt(options, frame, stages) {
  let count = 0;
  for (const stay of stages.flatMap((stage) => frame.present[stage])) {
    const here = frame.shownAt.get(frame.run.entity[stay]) === stay;
    if (here && waitColour(options, frame, stay) === BREACH_COLOUR) count++;
  }
  return count;
}
