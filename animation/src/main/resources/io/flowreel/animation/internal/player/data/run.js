/** @import { PackedRun, RunSpec, Stage } from "./types.js" */
import { runningSums, unpackIntervals } from "./decode.js";
import { Field } from "./field.js";
import { Homes } from "./homes.js";
import { Intervals } from "./intervals.js";
import { countUpTo, Series } from "./series.js";

/** One run, indexed so that any instant of it can be worked out. Entities and stays are numbers from 0. */
export class Run {
  /**
   * @param {RunSpec} spec
   * @param {PackedRun} packed
   * @param {Float64Array} times
   */
  constructor(spec, packed, times) {
    this.spec = spec;
    this.fixed = packed.fixed;
    this.stages = packed.stages;
    this.pools = packed.pools;
    this.flows = packed.flows;
    this.minorFlows = packed.minorFlows;
    /** Every instant at which the log has a row. */
    this.times = times;
    this.homes = new Homes(this.stages);
    this.fields = new Map(packed.fields.map((field) => [field.name, new Field(field, times)]));
    this.measures = new Map(
      packed.measures.map(({ name, times: at, values }) => [
        name,
        new Series(
          at.map((i) => times[i]),
          values,
        ),
      ]),
    );

    const lives = unpackIntervals(packed.entities, times);
    this.arrival = lives.start;
    this.departure = lives.end;
    let named = 0;
    this.ids = Array.from(runningSums(packed.entities.numbers), (code) =>
      code ? String(code - 1) : packed.entities.names[named++],
    );
    this.byDeparture = Int32Array.from(this.ids.keys())
      .filter((entity) => lives.end[entity] < Infinity)
      .sort((a, b) => lives.end[a] - lives.end[b] || a - b);
    this.departures = Float64Array.from(this.byDeparture, (entity) => lives.end[entity]);

    const stays = unpackIntervals(packed.stays, times);
    this.start = stays.start;
    this.end = stays.end;
    this.entity = runningSums(packed.stays.entity);
    this.stage = packed.stays.stage;
    this.detail = packed.stays.detail;
    this.priority = packed.stays.priority;
    this.preempted = new Set(packed.stays.preempted);
    this.open = new Intervals(stays.start, stays.end);
    /** Whether any queue is in an order other than that of its stays. */
    this.reordered =
      this.priority.length > 0 || this.detail.some((detail, stay) => detail > 0 && this.stageOf(stay).kind === "queue");

    this.firstStay = new Int32Array(this.ids.length).fill(-1);
    this.nextStay = new Int32Array(this.entity.length);
    for (let stay = this.entity.length - 1; stay >= 0; stay--) {
      this.nextStay[stay] = this.firstStay[this.entity[stay]];
      this.firstStay[this.entity[stay]] = stay;
    }
    this.counts = this.countStages();
    this.states = this.pools.map(() => /** @type {Map<number, {times: number[], states: string[]}>} */ (new Map()));
    for (const [pool, unit, time, state] of packed.states) {
      const own = this.states[pool].get(unit) ?? { times: [], states: [] };
      own.times.push(times[time]);
      own.states.push(state);
      this.states[pool].set(unit, own);
    }
    /** The stages that those who have departed walk through. */
    this.wayOut = ["depart", "exit"].flatMap((event) => this.placed(event) ?? []);
  }

  /** For each stage: how many are there, its level, or how many have passed it. */
  countStages() {
    const rises = this.stages.map(() => /** @type {number[]} */ ([]));
    const falls = this.stages.map(() => /** @type {number[]} */ ([]));
    this.stage.forEach((stage, stay) => {
      rises[stage].push(this.start[stay]);
      falls[stage].push(this.end[stay]);
    });
    return this.stages.map(({ kind, event }, stage) => {
      if (kind === "entrance") return Series.counting(Array.from(this.arrival), []);
      if (kind === "exit") return Series.counting(Array.from(this.departures), []);
      if (kind === "point") return Series.counting(rises[stage], []);
      const here = Series.counting(rises[stage], falls[stage]);
      if (kind === "level") return this.measures.get(event) ?? here;
      const hidden = this.hiddenInTable(event);
      return hidden ? Series.sum([here, hidden]) : here;
    });
  }

  /**
   * How many of a queue a user's table leaves out, over time.
   * @param {string} event
   */
  hiddenInTable(event) {
    return this.fixed ? this.measures.get(`hidden at ${event}`) : undefined;
  }

  /** The pools whose units are, at some time, with an entity that is drawn somewhere else. */
  companionPools() {
    const pools = new Set(
      this.stages.filter(({ at, pool }) => at && !at.showResources && this.homes.cardsOf[pool]).map(({ pool }) => pool),
    );
    this.nextStay.forEach((next, stay) => {
      const { kind, pool, at } = this.stageOf(stay);
      if (kind !== "use" || next < 0) return;
      const overlaps = this.start[next] < Math.min(this.end[stay], this.end[next]) && this.stageOf(next).at;
      if (overlaps || (!at && this.start[next] < this.end[stay])) pools.add(pool);
    });
    return pools;
  }

  /** @param {string} event */
  placed(event) {
    return this.stages.find((stage) => stage.event === event && stage.at);
  }

  /**
   * @param {number} stay
   * @returns {Stage}
   */
  stageOf(stay) {
    return this.stages[this.stage[stay]];
  }

  /** @param {number} entity */
  staysOf(entity) {
    const stays = [];
    for (let stay = this.firstStay[entity]; stay >= 0; stay = this.nextStay[stay]) stays.push(stay);
    return stays;
  }

  /**
   * @param {string | undefined} field
   * @param {number} entity
   * @param {number} time
   */
  value(field, entity, time) {
    return field ? (this.fields.get(field)?.at(entity, time) ?? "") : "";
  }

  /**
   * What the log says of a unit. One that it describes only later is not on shift yet.
   * @param {number} pool
   * @param {number} unit
   * @param {number} time
   */
  unitState(pool, unit, time) {
    const own = this.states[pool].get(unit);
    return own ? (own.states[countUpTo(own.times, time) - 1] ?? "off_shift") : "available";
  }

  /**
   * @param {number} pool
   * @param {number} unit
   */
  unitId(pool, unit) {
    return this.pools[pool].ids[unit - 1] ?? String(unit);
  }
}
