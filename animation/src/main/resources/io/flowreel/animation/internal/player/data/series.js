/**
 * How many of some numbers in order are at most a limit.
 * @param {ArrayLike<number>} sorted
 * @param {number} limit
 */
export function countUpTo(sorted, limit) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A value that changes at instants and holds in between. It is 0 before the first. */
export class Series {
  /**
   * @param {number[]} times In order; of equal times the last counts.
   * @param {number[]} values
   */
  constructor(times, values) {
    const lasts = (/** @type {number} */ _, /** @type {number} */ i) => times[i] !== times[i + 1];
    this.times = times.filter(lasts);
    this.values = values.filter(lasts);
  }

  /**
   * The running total of some changes.
   * @param {number[]} rises The times of each step up, in order.
   * @param {number[]} falls The times of each step down.
   */
  static counting(rises, falls) {
    const ends = Float64Array.from(falls).sort();
    const times = [];
    const values = [];
    for (let up = 0, down = 0; up < rises.length || ends[down] < Infinity; ) {
      times.push(up < rises.length && !(ends[down] < rises[up]) ? rises[up++] : ends[down++]);
      values.push(up - down);
    }
    return new Series(times, values);
  }

  /** @param {Series[]} parts */
  static sum(parts) {
    if (parts.length === 1) return parts[0];
    const times = Array.from(Float64Array.from(parts.flatMap((part) => part.times)).sort());
    return new Series(
      times,
      times.map((time) => parts.reduce((total, part) => total + part.at(time), 0)),
    );
  }

  /** @param {number} time */
  at(time) {
    return this.values[countUpTo(this.times, time) - 1] ?? 0;
  }

  /**
   * The least and greatest value from one time to another.
   * @param {number} from
   * @param {number} until
   */
  range(from, until) {
    let low = this.at(from);
    let high = low;
    for (let i = countUpTo(this.times, from); this.times[i] <= until; i++) {
      low = Math.min(low, this.values[i]);
      high = Math.max(high, this.values[i]);
    }
    return { low, high };
  }
}
