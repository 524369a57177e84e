/** @import { Point } from "../data/types.js" */
/** @import { Panel } from "../picture/panel.js" */
import { apart, crossing, nearestOn, piecesOf, rectAt, union } from "../data/geometry.js";

/** @typedef {{a: Point, b: Point, stops: Point[]}} Stretch A straight piece, and the points where others meet it. */
/** @typedef {{at: Point, next: Set<Junction>}} Junction */

/** An end touches a corridor that is within this share of the whole network's size. */
const TOUCH = 0.006;

/** @param {Point} point */
function junctionKey({ x, y }) {
  return `${Math.round(x * 8)} ${Math.round(y * 8)}`;
}

/** Corridors in pixels, joined wherever they cross or touch, and the shortest ways along them. */
export class Network {
  /**
   * @param {Point[][]} lines
   * @param {Point[]} doors Each meets the nearest corridor.
   */
  constructor(lines, doors) {
    /** @type {Stretch[]} */
    const stretches = lines.flatMap(piecesOf).map(([a, b]) => ({ a, b, stops: [a, b] }));
    const { left, top, right, bottom } = union(lines.flat().map(({ x, y }) => rectAt(x, y, 0, 0)));
    const reach = TOUCH * Math.hypot(right - left, bottom - top);
    /** @type {Map<string, Junction>} */
    this.junctions = new Map();
    for (const one of stretches) {
      for (const other of stretches.filter((each) => each !== one)) {
        const meetings = [crossing(one.a, one.b, other.a, other.b), other.a, other.b].filter((point) => point !== null);
        for (const point of meetings) {
          const on = nearestOn(one.a, one.b, point);
          if (apart(on, point) > reach) continue;
          one.stops.push(on);
          other.stops.push(point);
          this.join(on, point);
        }
      }
    }
    /** Where each door meets a corridor. */
    this.landings = new Map(
      doors.map((door) => {
        const nearest = stretches
          .map((stretch) => ({ stretch, on: nearestOn(stretch.a, stretch.b, door) }))
          .reduce((best, each) => (apart(each.on, door) < apart(best.on, door) ? each : best));
        nearest.stretch.stops.push(nearest.on);
        return [junctionKey(door), this.junctionAt(nearest.on)];
      }),
    );
    for (const { a, stops } of stretches) {
      stops.sort((p, q) => apart(a, p) - apart(a, q));
      for (let i = 1; i < stops.length; i++) this.join(stops[i - 1], stops[i]);
    }
    /** @type {Map<Junction, Map<Junction, Junction | null>>} */
    this.trees = new Map();
  }

  /** @param {Point} at */
  junctionAt(at) {
    const junction = this.junctions.get(junctionKey(at)) ?? { at, next: new Set() };
    this.junctions.set(junctionKey(at), junction);
    return junction;
  }

  /**
   * @param {Point} a
   * @param {Point} b
   */
  join(a, b) {
    this.junctionAt(a).next.add(this.junctionAt(b));
    this.junctionAt(b).next.add(this.junctionAt(a));
  }

  /**
   * The junction before each other one on the shortest way from a start, by Dijkstra's method.
   * @param {Junction} start
   */
  treeFrom(start) {
    /** @type {Map<Junction, Junction | null>} */
    const before = new Map();
    /** @type {Map<Junction, {length: number, via: Junction | null}>} */
    const reached = new Map([[start, { length: 0, via: null }]]);
    while (reached.size) {
      const [junction, { length, via }] = [...reached].reduce((a, b) => (b[1].length < a[1].length ? b : a));
      reached.delete(junction);
      before.set(junction, via);
      for (const next of junction.next) {
        const further = length + apart(junction.at, next.at);
        if (!before.has(next) && further < (reached.get(next)?.length ?? Infinity))
          reached.set(next, { length: further, via: junction });
      }
    }
    return before;
  }

  /**
   * The shortest way from where one door meets the corridors to where another does; null if there is none.
   * @param {Point} from
   * @param {Point} to
   */
  route(from, to) {
    const [start, end] = [from, to].map((door) => this.landings.get(junctionKey(door)));
    if (!start || !end) return null;
    const before = this.trees.get(start) ?? this.treeFrom(start);
    this.trees.set(start, before);
    if (!before.has(end)) return null;
    const way = [];
    for (let junction = /** @type {Junction | null | undefined} */ (end); junction; junction = before.get(junction))
      way.unshift(junction.at);
    return way;
  }
}

/**
 * Draws the corridors, and the way from each door to them. A floor plan has its own, so there they show only in setup mode.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
export function drawCorridors(pen, { spec, view, ways, theme, options }) {
  const lines = spec.corridors.map(({ points }) => points.map((point) => view.toPixels(point)));
  for (const { anchor, need } of view.cards.filter(({ need }) => !need.roster && need.stage.kind !== "level")) {
    const door = ways.doorOf(need.stage);
    const landing = ways.network?.landings.get(junctionKey(door));
    if (landing) lines.push([anchor, door, landing.at]);
  }
  pen.save();
  pen.lineCap = pen.lineJoin = "round";
  pen.strokeStyle = options.setup ? theme.busy : theme.edge;
  pen.globalAlpha = options.setup ? 0.4 : 1;
  lines.forEach((line, i) => {
    pen.lineWidth = (i < spec.corridors.length ? 3 : 1) * (options.setup ? 2 : 5);
    pen.beginPath();
    for (const { x, y } of line) pen.lineTo(x, y);
    pen.stroke();
  });
  pen.restore();
}
