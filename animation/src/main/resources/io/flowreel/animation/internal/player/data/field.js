/** @import { PackedField } from "./types.js" */
import { countUpTo } from "./series.js";

/** One column's value for each entity over time. */
export class Field {
  /**
   * @param {PackedField} packed
   * @param {Float64Array} times
   */
  constructor(packed, times) {
    this.values = packed.values;
    this.first = packed.first;
    /** @type {Map<number, {times: number[], values: number[]}>} */
    this.changes = new Map();
    for (let i = 0; i < packed.changes.length; i += 3) {
      const own = this.changes.get(packed.changes[i]) ?? { times: [], values: [] };
      own.times.push(times[packed.changes[i + 1]]);
      own.values.push(packed.changes[i + 2]);
      this.changes.set(packed.changes[i], own);
    }
  }

  /**
   * @param {number} entity
   * @param {number} time
   */
  at(entity, time) {
    const own = this.changes.get(entity);
    return this.values[(own?.values[countUpTo(own.times, time) - 1] ?? this.first[entity]) - 1] ?? "";
  }
}
