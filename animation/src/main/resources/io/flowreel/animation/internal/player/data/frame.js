/** @import { Run } from "./run.js" */
/** @import { Anchor, Stage } from "./types.js" */
import { placeOf } from "./geometry.js";
import { countUpTo } from "./series.js";

/**
 * @typedef {object} Mark Where an entity is, in the layout's units.
 * @property {number} entity
 * @property {number} stay -1 for someone who has just departed.
 * @property {Stage} stage
 * @property {number} rank The place in a queue, or the unit.
 * @property {number} x
 * @property {number} y
 */

/** One instant of a run. It depends on nothing but the time, and agrees with Snapshots.java and Placer.java. */
export class Frame {
  /**
   * @param {Run} run
   * @param {number} time
   * @param {number} every Those who departed less than this long ago are at the exit.
   */
  constructor(run, time, every) {
    this.run = run;
    this.time = time;
    /** @type {Mark[]} */
    this.marks = [];
    /** The stay that decides where each entity is, drawn or hidden. */
    this.shownAt = /** @type {Map<number, number>} */ (new Map());
    /** How many are past the cap at each stage. */
    this.hidden = run.stages.map(({ event }) => run.hiddenInTable(event)?.at(time) ?? 0);
    /** For each pool, the stay on each busy unit. */
    this.holders = run.pools.map(() => /** @type {Map<number, number>} */ (new Map()));
    /** The uses whose holders are drawn away from the unit, as a nurse's are. */
    this.companions = /** @type {number[]} */ ([]);
    /** The stays at each stage, a queue's in its order. */
    this.present = run.stages.map(() => /** @type {number[]} */ ([]));
    this.addStays(run.open.at(time));
    this.addLeavers(Number((time - every).toPrecision(14)));
  }

  /** @param {number[]} open */
  addStays(open) {
    const { run, shownAt } = this;
    for (const stay of open) {
      if (run.stageOf(stay).at) shownAt.set(run.entity[stay], stay);
    }
    for (const stay of open) this.present[run.stage[stay]].push(stay);
    this.present.forEach((stays, index) => {
      if (run.stages[index].kind !== "queue") this.addOthers(stays, run.stages[index]);
    });
    this.present.forEach((stays, index) => {
      if (run.stages[index].kind === "queue") this.addQueue(stays, index);
    });
  }

  /**
   * At a step that shows no units, people stand in the order in which they began.
   * @param {number[]} stays
   * @param {Stage} stage
   */
  addOthers(stays, stage) {
    const { run } = this;
    const inTurn = stage.kind === "use" && stage.at?.showResources === false;
    if (inTurn) stays.sort((a, b) => run.start[a] - run.start[b] || run.detail[a] - run.detail[b] || a - b);
    stays.forEach((stay, i) => {
      const unit = stage.kind === "use" ? run.detail[stay] : 0;
      const here = this.shownAt.get(run.entity[stay]) === stay;
      if (unit) this.holders[stage.pool].set(unit, Math.max(stay, this.holders[stage.pool].get(unit) ?? 0));
      if (here && !stage.at?.dots) this.add(run.entity[stay], stay, stage, inTurn ? i + 1 : unit);
      if (unit && (!here || (inTurn && run.homes.cardsOf[stage.pool]))) this.companions.push(stay);
    });
  }

  /**
   * @param {number[]} queue
   * @param {number} index
   */
  addQueue(queue, index) {
    const { run } = this;
    const { priority, detail } = run;
    const stage = run.stages[index];
    if (run.reordered) queue.sort((a, b) => (priority[a] ?? 0) - (priority[b] ?? 0) || a - detail[a] - (b - detail[b]));
    if (!stage.at || stage.at.dots) return;
    const shown = run.fixed ? queue.length : Math.min(queue.length, stage.at.maxShown);
    for (let i = 0; i < shown; i++) this.add(run.entity[queue[i]], queue[i], stage, i + 1);
    this.hidden[index] += queue.length - shown;
  }

  /** @param {number} after */
  addLeavers(after) {
    const { departures, byDeparture, wayOut } = this.run;
    const exit = wayOut.at(-1);
    for (let i = countUpTo(departures, after); exit && departures[i] <= this.time; i++) {
      this.add(byDeparture[i], -1, exit, 0);
    }
  }

  /**
   * @param {number} entity
   * @param {number} stay
   * @param {Stage} stage
   * @param {number} rank
   */
  add(entity, stay, stage, rank) {
    const { run, time } = this;
    const { x, y } = run.fixed
      ? { x: Number(run.value("x", entity, time)), y: Number(run.value("y", entity, time)) }
      : placeOf(/** @type {Anchor} */ (stage.at), Math.max(1, rank));
    this.marks.push({ entity, stay, stage, rank, x, y });
  }

  /**
   * How many units of a pool are in use, and how many are on duty; those working past their shift count as both.
   * @param {number} pool
   */
  usage(pool) {
    const busy = this.holders[pool];
    let total = this.run.pools[pool].size;
    for (const unit of this.run.states[pool].keys()) {
      if (!busy.has(unit) && this.run.unitState(pool, unit, this.time) === "off_shift") total--;
    }
    return { busy: busy.size, total };
  }

  /** @param {number} pool */
  freeUnits(pool) {
    const stopped = [...this.run.states[pool].keys()].filter(
      (unit) => !this.holders[pool].has(unit) && this.run.unitState(pool, unit, this.time) !== "available",
    );
    return this.run.pools[pool].size - this.holders[pool].size - stopped.length;
  }
}
