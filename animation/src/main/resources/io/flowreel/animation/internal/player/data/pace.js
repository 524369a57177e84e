/** @import { Run } from "./run.js" */
import { countUpTo } from "./series.js";

/** A quiet stretch is this many steps long at least, and this many times the mean time between changes. */
const QUIET_STEPS = 15;
const QUIET_GAPS = 25;
/** The steps that are still played after the last change, and before the next. */
const LINGER = 3;
const LEAD_IN = 1;
const OPENING_SAMPLES = 400;
/** A queue is more worth seeing than a full ward, so someone who waits counts as this many. */
const WAITING_WEIGHT = 4;

/**
 * A moment that is worth opening on: the first that is nearly as busy as the run usually gets, or else the busiest in
 * its first two fifths.
 * @param {Run[]} runs
 * @param {number} from
 * @param {number} until
 */
export function busyMoment(runs, from, until) {
  const counts = runs.flatMap((run) =>
    run.stages.flatMap(({ at, kind, waits }, i) =>
      at && (kind === "queue" || kind === "use") ? { series: run.counts[i], weight: waits ? WAITING_WEIGHT : 1 } : [],
    ),
  );
  const samples = Array.from({ length: OPENING_SAMPLES }, (_, i) => {
    const time = from + ((until - from) * i) / OPENING_SAMPLES;
    return { time, present: counts.reduce((sum, { series, weight }) => sum + weight * series.at(time), 0) };
  }).filter(({ present }) => present > 0);
  if (!samples.length) return from;
  const usual = samples.map(({ present }) => present).sort((a, b) => a - b)[Math.floor(samples.length * 0.85)];
  const early = samples.filter(({ time }, i) => i === 0 || time <= from + (until - from) * 0.4);
  const enough = Math.min(usual * 0.85, Math.max(...early.map(({ present }) => present)));
  return (early.find(({ present }) => present >= enough) ?? early[0]).time;
}

/** The long stretches in which nothing changes in any of some runs, such as nights. */
export class Lulls {
  /**
   * @param {Run[]} runs
   * @param {number} from
   * @param {number} until
   * @param {number} every
   */
  constructor(runs, from, until, every) {
    const inside = runs.flatMap(({ times }) =>
      Array.from(times.subarray(countUpTo(times, from), countUpTo(times, until))),
    );
    const times = Float64Array.from([from].concat(inside, until)).sort();
    const changes = times.filter((time, i) => time !== times[i - 1]);
    const least = Math.max(QUIET_STEPS * every, (QUIET_GAPS * (until - from)) / changes.length);
    /** @type {number[]} */
    this.starts = [];
    /** @type {number[]} */
    this.ends = [];
    for (let i = 1; i < changes.length; i++) {
      if (changes[i] - changes[i - 1] <= least) continue;
      this.starts.push(changes[i - 1] + LINGER * every);
      this.ends.push(changes[i] - LEAD_IN * every);
    }
  }

  /**
   * The time that is reached by playing for a while, and how much was skipped on the way.
   * @param {number} from
   * @param {number} played
   */
  after(from, played) {
    let skipped = 0;
    for (let i = countUpTo(this.ends, from); this.starts[i] <= from + played + skipped; i++) {
      skipped += this.ends[i] - Math.max(from, this.starts[i]);
    }
    return { time: from + played + skipped, skipped };
  }

  /**
   * How much is played from one time to another.
   * @param {number} from
   * @param {number} until
   */
  played(from, until) {
    return this.starts.reduce(
      (left, start, i) => left - Math.max(0, Math.min(until, this.ends[i]) - Math.max(from, start)),
      until - from,
    );
  }
}
