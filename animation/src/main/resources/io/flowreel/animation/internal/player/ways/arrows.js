/** @import { Card } from "../picture/cards.js" */
/** @import { Point, Rect } from "../data/types.js" */

import { apart, clamp, contains, crossing, piecesOf } from "../data/geometry.js";

/** @typedef {{from: Card, to: Card, path: Point[], both: boolean}} Arrow Both is true if people also go the other way. */

const STUB = 11;
/** How far from a card each lane beside it runs. */
const LANES = [STUB, STUB + 8];
/** How far along a side each place for an arrow is from the best one. */
const PORT_SHIFTS = [0, -13, 13];
const BEND_COST = 45;
const CROSSING_COST = 40;
const FURTHEST_DETOUR = 160;
const MOST_CARDS_WITH_ARROWS = 80;
/** With more flows than this, a door that leads everywhere has no arrows. */
const FEW_FLOWS = 18;
/** With more than this, nor do flows that would need a long way round. */
const MANY_FLOWS = 40;
const LONGEST_AMONG_MANY = 330;
const WIDEST_FAN_AT_A_DOOR = 4;

/**
 * Where an arrow may meet a card: right, bottom, left and top. Each has the point on the edge and one just off it.
 * Between cards that face each other, it goes straight.
 * @param {Card} card
 * @param {Card} other
 * @param {number} shift Along each side, to get clear of other arrows.
 */
function portsOf({ box, anchor }, { box: facing, anchor: facingAnchor }, shift) {
  const [left, right] = [Math.max(box.left, facing.left), Math.min(box.right, facing.right)];
  const [top, bottom] = [Math.max(box.top, facing.top), Math.min(box.bottom, facing.bottom)];
  const middle = right - left > 2 * STUB ? (left + right) / 2 : (box.left + box.right) / 2;
  const level =
    bottom - top > 2 * STUB ? clamp(Math.min(anchor.y, facingAnchor.y), top + STUB, bottom - STUB) : anchor.y;
  const [x, y] = [
    clamp(middle + shift, box.left + 6, box.right - 6),
    clamp(level + shift, box.top + 6, box.bottom - 6),
  ];
  return [
    [box.right, y, 1, 0],
    [x, box.bottom, 0, 1],
    [box.left, y, -1, 0],
    [x, box.top, 0, -1],
  ].map(([x, y, dx, dy]) => ({ on: { x: x + 2 * dx, y: y + 2 * dy }, off: { x: x + STUB * dx, y: y + STUB * dy } }));
}

/**
 * The length of a path plus a price for each bend; infinite if it crosses a box or doubles back.
 * @param {Point[]} path
 * @param {Rect[]} boxes
 * @param {number} limit A cost that is not worth reaching.
 */
function costOf(path, boxes, limit) {
  let cost = 0;
  let heading = -1;
  for (let i = 1; i < path.length; i++) {
    const dx = path[i].x - path[i - 1].x;
    const dy = path[i].y - path[i - 1].y;
    if (Math.abs(dx) + Math.abs(dy) < 0.75) continue;
    const next = Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 0 : 2) : dy > 0 ? 1 : 3;
    if (heading >= 0 && Math.abs(next - heading) === 2) return Infinity;
    cost += Math.abs(dx) + Math.abs(dy) + (heading >= 0 && next !== heading ? BEND_COST : 0);
    heading = next;
  }
  if (cost >= limit) return Infinity;
  for (let i = 1; i < path.length; i++) {
    const [a, b] = [path[i - 1], path[i]];
    const crosses = (/** @type {Rect} */ box) =>
      Math.max(a.x, b.x) > box.left - 1 &&
      Math.min(a.x, b.x) < box.right + 1 &&
      Math.max(a.y, b.y) > box.top - 1 &&
      Math.min(a.y, b.y) < box.bottom + 1;
    if (boxes.some(crosses)) return Infinity;
  }
  return cost;
}

/**
 * The price of a path's meetings with another. To run along one that has other ends would show a route that nobody takes.
 * @param {Point[]} path
 * @param {Point[]} other
 * @param {boolean} related Whether they start or end together.
 */
function meetingCost(path, other, related) {
  let cost = 0;
  for (let i = 1; i < path.length && !related; i++) {
    for (let j = 1; j < other.length; j++) {
      const [across, down] = /** @type {const} */ (["x", "y"]).map((axis) => {
        const [a, b, c, d] = [path[i - 1][axis], path[i][axis], other[j - 1][axis], other[j][axis]];
        return Math.min(Math.max(a, b), Math.max(c, d)) - Math.max(Math.min(a, b), Math.min(c, d));
      });
      if (Math.min(across, down) > -4) cost += Math.max(across, down) > 2 ? Infinity : CROSSING_COST;
    }
  }
  return cost;
}

/** Finds paths along the axes between cards, which cross none. */
export class Router {
  /**
   * @param {Card[]} cards
   * @param {Rect} canvas
   */
  constructor(cards, canvas) {
    this.boxes = cards.map((card) => card.box);
    this.canvas = canvas;
    /** @param {(box: Rect, lane: number) => number[]} sides @param {number} low @param {number} high */
    const lanes = (sides, low, high) => [
      ...new Set(
        this.boxes
          .flatMap((box) => LANES.flatMap((lane) => sides(box, lane).map(Math.round)))
          .filter((at) => at > low && at < high),
      ),
    ];
    this.xs = lanes((box, lane) => [box.left - lane, box.right + lane], canvas.left, canvas.right);
    this.ys = lanes((box, lane) => [box.top - lane, box.bottom + lane], canvas.top, canvas.bottom);
    /** @type {Arrow[]} */
    this.arrows = [];
    /** @type {Map<string, Point[]>} */
    this.ways = new Map();
  }

  /**
   * An arrow for each flow that has a clear path. The shortest are given theirs first.
   * @param {{from: Card, to: Card}[]} flows
   */
  arrowsFor(flows) {
    const many = flows.length > FEW_FLOWS;
    const isHub = (/** @type {Card} */ card) =>
      ["entrance", "exit"].includes(card.need.stage.kind) &&
      flows.filter(({ from, to }) => from === card || to === card).length > WIDEST_FAN_AT_A_DOOR;
    const lengthOf = (/** @type {{from: Card, to: Card}} */ { from, to }) =>
      apart({ x: from.box.right, y: from.anchor.y }, { x: to.box.left, y: to.anchor.y });
    for (const { from, to } of flows.toSorted((a, b) => lengthOf(a) - lengthOf(b))) {
      if (this.hasArrow(from, to) || (many && (isHub(from) || isHub(to)))) continue;
      const both = flows.some((back) => back.from === to && back.to === from);
      const path = this.find(from, to, both, this.arrows, flows.length > MANY_FLOWS ? LONGEST_AMONG_MANY : Infinity);
      if (path.length) this.arrows.push({ from, to, path, both });
    }
    return this.arrows;
  }

  /**
   * @param {Card} from
   * @param {Card} to
   */
  hasArrow(from, to) {
    return this.arrows.some(
      (arrow) => (arrow.from === from && arrow.to === to) || (arrow.both && arrow.from === to && arrow.to === from),
    );
  }

  /**
   * The way that people take: the arrow, or else a path round the cards. It is empty if there is none.
   * @param {Card} from
   * @param {Card} to
   */
  wayBetween(from, to) {
    const key = `${from.need.index} ${to.need.index}`;
    const way =
      this.ways.get(key) ??
      this.arrows.find((arrow) => arrow.from === from && arrow.to === to)?.path ??
      this.arrows.find((arrow) => arrow.both && arrow.from === to && arrow.to === from)?.path.toReversed() ??
      this.find(from, to, false, [], Infinity);
    this.ways.set(key, way);
    return way;
  }

  /**
   * @param {Card} from
   * @param {Card} to
   * @param {boolean} both
   * @param {Arrow[]} others Those to keep clear of.
   * @param {number} limit A cost that is not worth paying.
   * @returns {Point[]}
   */
  find(from, to, both, others, limit) {
    let best = { cost: limit, path: /** @type {Point[]} */ ([]) };
    if (this.boxes.length > MOST_CARDS_WITH_ARROWS) return best.path;
    for (const { a, b, price, facing } of this.portPairs(from, to, others.length ? PORT_SHIFTS : [0])) {
      if (price + Math.abs(a.on.x - b.on.x) + Math.abs(a.on.y - b.on.y) >= best.cost) continue;
      for (const path of [...(facing ? [[a.on, b.on]] : []), ...this.pathsBetween(a, b)]) {
        let cost = price + costOf(path, this.boxes, best.cost - price - 1);
        for (let i = 0; i < others.length && cost < best.cost; i++) {
          const related = !both && !others[i].both && (others[i].from === from || others[i].to === to);
          cost += meetingCost(path, others[i].path, related);
        }
        if (cost < best.cost) best = { cost, path };
      }
    }
    return best.path.filter((point, i) => i === 0 || apart(point, best.path[i - 1]) > 0.75);
  }

  /**
   * The ways out of one card and into another, each with a price for going against the flow.
   * @param {Card} from
   * @param {Card} to
   * @param {number[]} shifts
   */
  portPairs(from, to, shifts) {
    /** @param {Card} card @param {Card} other @param {number[]} prices */
    const ports = (card, other, prices) =>
      shifts
        .flatMap((shift) =>
          portsOf(card, other, shift).map((port, side) => ({ ...port, side, price: prices[side] + (shift ? 25 : 0) })),
        )
        .filter(({ off }) => contains(this.canvas, off));
    const ins = ports(to, from, [90, 50, 0, 30]);
    return ports(from, to, [0, 30, 90, 50]).flatMap((a) =>
      ins.map((b) => {
        const inLine = Math.abs(a.on.x - b.on.x) < 0.75 || Math.abs(a.on.y - b.on.y) < 0.75;
        return {
          a,
          b,
          price: a.price + b.price,
          facing: Math.abs(a.side - b.side) === 2 && inLine && apart(a.on, b.on) > 4,
        };
      }),
    );
  }

  /**
   * @param {{on: Point, off: Point}} a
   * @param {{on: Point, off: Point}} b
   */
  pathsBetween(a, b) {
    /** @param {number[]} lanes @param {number} one @param {number} other */
    const near = (lanes, one, other) =>
      lanes.filter((at) => at > Math.min(one, other) - FURTHEST_DETOUR && at < Math.max(one, other) + FURTHEST_DETOUR);
    const middles = [
      ...[(a.off.x + b.off.x) / 2, ...near(this.xs, a.off.x, b.off.x)].map((x) => [
        { x, y: a.off.y },
        { x, y: b.off.y },
      ]),
      ...[(a.off.y + b.off.y) / 2, ...near(this.ys, a.off.y, b.off.y)].map((y) => [
        { x: a.off.x, y },
        { x: b.off.x, y },
      ]),
    ];
    return middles.map((middle) => [a.on, a.off, ...middle, b.off, b.on]);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point} before
 * @param {Point} tip
 */
function drawHead(pen, before, tip) {
  const dx = (tip.x - before.x) / apart(tip, before);
  const dy = (tip.y - before.y) / apart(tip, before);
  pen.beginPath();
  pen.moveTo(tip.x + dx, tip.y + dy);
  pen.lineTo(tip.x - 7 * dx - 4.5 * dy, tip.y - 7 * dy + 4.5 * dx);
  pen.lineTo(tip.x - 7 * dx + 4.5 * dy, tip.y - 7 * dy - 4.5 * dx);
  pen.fill();
}

/**
 * Draws arrows. Where one crosses another that has other ends, the one beneath is broken, so that they do not seem to join.
 * @param {CanvasRenderingContext2D} pen
 * @param {Arrow[]} arrows
 * @param {string} paper
 */
export function drawArrows(pen, arrows, paper) {
  arrows.forEach((arrow, i) => {
    const beneath = arrows.slice(0, i).filter(({ from, to }) => from !== arrow.from && to !== arrow.to);
    pen.save();
    pen.fillStyle = paper;
    for (const [a, b] of piecesOf(arrow.path)) {
      for (const [c, d] of beneath.flatMap(({ path }) => piecesOf(path))) {
        const at = crossing(a, b, c, d);
        if (at) pen.fillRect(at.x - 4, at.y - 4, 8, 8);
      }
    }
    pen.restore();
    drawArrow(pen, arrow);
  });
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Arrow} arrow
 */
function drawArrow(pen, { path, both }) {
  const [before, tip] = path.slice(-2);
  pen.beginPath();
  pen.moveTo(path[0].x, path[0].y);
  for (let i = 1; i < path.length - 1; i++) {
    const radius = Math.min(8, apart(path[i], path[i - 1]) / 2, apart(path[i], path[i + 1]) / 2);
    pen.arcTo(path[i].x, path[i].y, path[i + 1].x, path[i + 1].y, radius);
  }
  pen.lineTo(tip.x, tip.y);
  pen.stroke();
  drawHead(pen, before, tip);
  if (both) drawHead(pen, path[1], path[0]);
}
