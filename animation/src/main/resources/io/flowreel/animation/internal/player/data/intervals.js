import { countUpTo } from "./series.js";

const LEAST_STRIDE = 64;

/**
 * Finds the intervals that are going on at a time, at a cost that follows how many those are and not how many there
 * are in all. Checkpoints list what is open, and lie at least as far apart as their lists are long.
 */
export class Intervals {
  /**
   * @param {Float64Array} start In order.
   * @param {Float64Array} end
   */
  constructor(start, end) {
    this.start = start;
    this.end = end;
    /** @type {{next: number, open: number[]}[]} */
    this.checkpoints = [{ next: 0, open: [] }];
    this.times = [-Infinity];
    for (let next = LEAST_STRIDE; next < start.length; ) {
      const open = this.openSince(this.checkpoints[this.checkpoints.length - 1], next, start[next - 1]);
      this.checkpoints.push({ next, open });
      this.times.push(start[next - 1]);
      next += Math.max(LEAST_STRIDE, open.length);
    }
  }

  /**
   * The indexes of the intervals with start <= time < end, in order.
   * @param {number} time
   */
  at(time) {
    return this.openSince(this.checkpoints[countUpTo(this.times, time) - 1], this.start.length, time);
  }

  /**
   * @param {{next: number, open: number[]}} checkpoint
   * @param {number} limit
   * @param {number} time
   */
  openSince(checkpoint, limit, time) {
    const { start, end } = this;
    const open = checkpoint.open.filter((i) => end[i] > time);
    for (let i = checkpoint.next; i < limit && start[i] <= time; i++) {
      if (end[i] > time) open.push(i);
    }
    return open;
  }
}
