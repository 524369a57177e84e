/** @import { Run } from "../data/run.js" */
/** @import { Anchor, PanelSpec, Point, Stage } from "../data/types.js" */
/** @import { Card } from "../picture/cards.js" */
/** @import { View } from "../picture/view.js" */
import { apart, middleOf, nearestOn, piecesOf, placeOf, rectAt } from "../data/geometry.js";
import { Router } from "./arrows.js";
import { Network } from "./corridors.js";

/** The most stages that one walk goes through. Any before those were passed too quickly to be seen. */
const MOST_STOPS = 8;

/**
 * The ways between the stages of one view: along its corridors if it has any, else along its arrows. On a floor plan
 * without corridors they are straight.
 */
export class Ways {
  /**
   * @param {Run} run
   * @param {PanelSpec} spec
   * @param {View} view
   */
  constructor(run, spec, view) {
    this.run = run;
    this.view = view;
    this.hasDots = view.cards.some((card) => card.dots);
    /** @type {Map<Stage, Card>} */
    this.cards = new Map(view.cards.flatMap((card) => card.need.steps.map(({ index }) => [run.stages[index], card])));
    const lines = spec.corridors
      .map(({ points }) => points.map((point) => view.toPixels(point)))
      .filter((line) => line.length > 1);
    const doors = run.stages.flatMap((stage) => (stage.at ? [this.doorOf(stage)] : []));
    this.network = lines.length ? new Network(lines, doors) : null;
    this.router =
      lines.length || spec.background ? null : new Router(view.cards, rectAt(2, 2, view.width - 4, view.height - 4));
    const byEvent = new Map([...this.cards].reverse().map(([stage, card]) => [stage.event, card]));
    const flows = run.flows.flatMap((events) => {
      const [from, to] = events.map((event) => byEvent.get(event));
      return from && to && from !== to ? [{ from, to }] : [];
    });
    this.arrows = this.router?.arrowsFor(flows) ?? [];
    /** Whether some who move have no arrow to show it. */
    this.partial = Boolean(
      this.router && (run.minorFlows || flows.some(({ from, to }) => !this.router?.hasArrow(from, to))),
    );
    /** The stages that people go between, but that no corridors join. */
    this.unjoined = flows
      .map(({ from, to }) => [from.need.stage, to.need.stage])
      .filter(([from, to]) => this.network?.route(this.doorOf(from), this.doorOf(to)) === null);
  }

  /**
   * Where people meet the corridors, in pixels.
   * @param {Stage} stage
   */
  doorOf(stage) {
    const at = /** @type {Anchor} */ (stage.at);
    return this.view.toPixels(at.door ?? at);
  }

  /**
   * Where those who are at a stage but have no icon come from and go to, in the layout's units.
   * @param {Stage} stage
   * @returns {Point}
   */
  crowdAt(stage) {
    const at = /** @type {Anchor} */ (stage.at);
    const card = this.cards.get(stage);
    if (card?.dots) return this.view.toLayout(middleOf(card.zone));
    return placeOf(at, stage.kind === "queue" ? at.maxShown + 1 : 1);
  }

  /**
   * The pixels to pass from one stage to another.
   * @param {Stage} from
   * @param {Stage} to
   * @returns {Point[]}
   */
  between(from, to) {
    const [start, end] = [this.cards.get(from), this.cards.get(to)];
    if (from === to || (start && start === end)) return [];
    if (this.router) return start && end ? this.router.wayBetween(start, end) : [];
    const [out, into] = [this.doorOf(from), this.doorOf(to)];
    if (!this.network || apart(out, into) < 1) return [];
    return [...(from.at?.door ? [out] : []), ...(this.network.route(out, into) ?? []), ...(to.at?.door ? [into] : [])];
  }

  /**
   * Whether someone is seen to pass through a stay. Arrows lead through a queue that took no time, but corridors do not.
   * @param {number} stay
   */
  passes(stay) {
    const { run } = this;
    const { at, kind } = run.stageOf(stay);
    if (!at || kind === "entrance" || kind === "exit") return false;
    if (run.end[stay] === run.start[stay]) return kind === "point" || this.router !== null;
    const next = run.nextStay[stay];
    return next < 0 || run.start[next] > run.start[stay] || !run.stageOf(next).at;
  }

  /**
   * In a room with no door, people leave the corridor where it is nearest to their own place.
   * @param {Point[]} way In pixels, towards the room.
   * @param {{stage: Stage, x?: number, y?: number}} person
   */
  cutAt(way, { stage, x = Number.NaN, y = Number.NaN }) {
    if (!this.network || stage.at?.door || way.length < 2 || Number.isNaN(x + y)) return way;
    const own = this.view.toPixels({ x, y });
    const nearest = piecesOf(way).map(([a, b]) => nearestOn(a, b, own));
    const best = nearest.reduce((a, b) => (apart(b, own) < apart(a, own) ? b : a));
    return [...way.slice(0, nearest.indexOf(best) + 1), best];
  }

  /**
   * The points of the layout that someone passes from one of their stays to another.
   * @param {{stay: number, stage: Stage}} from The stay is -1 for their arrival.
   * @param {{entity: number, stay: number, stage: Stage}} to The stay is -1 for their departure.
   * @returns {Point[]}
   */
  walk(from, to) {
    const { run } = this;
    if (from.stage === to.stage && from.stay === to.stay) return [];
    const passed = [];
    const first = from.stay < 0 ? run.firstStay[to.entity] : run.nextStay[from.stay];
    for (let stay = first; stay >= 0 && (to.stay < 0 || stay < to.stay); stay = run.nextStay[stay]) {
      if (this.passes(stay)) passed.push(run.stageOf(stay));
    }
    const stops = [from.stage, ...passed.slice(-MOST_STOPS), ...(to.stay < 0 ? run.wayOut.slice(0, -1) : []), to.stage];
    return stops.slice(1).flatMap((stage, i) => {
      let pixels = this.between(stops[i], stage);
      if (i === 0) pixels = this.cutAt(pixels.toReversed(), from).toReversed();
      if (i === stops.length - 2) pixels = this.cutAt(pixels, to);
      const way = pixels.map((pixel) => this.view.toLayout(pixel));
      const isThrough = this.router && stage.kind === "queue";
      return i === stops.length - 2 || isThrough || !stage.at ? way : [...way, stage.at];
    });
  }
}
