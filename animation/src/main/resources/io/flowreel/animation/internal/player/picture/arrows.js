/** @import { Card } from "./cards.js" */
/** @import { Point, Rect } from "../data/types.js" */

import { clamp } from "../data/geometry.js";

const STUB = 11;
const BEND_COST = 45;
const MOST_CARDS_WITH_ARROWS = 80;
/** With more arrows than this, paths along the axes run into each other. */
const MOST_ROUTED = 16;
const WIDEST_FAN_AT_A_DOOR = 4;

/**
 * Where an arrow may meet a card: right, bottom, left and top. Each has the point on the edge and one just off it.
 * Between cards that stand one over the other, it goes straight.
 *
 * @param {Card} card
 * @param {Rect} other
 */
function portsOf({ box, anchor }, other) {
  const [left, right] = [Math.max(box.left, other.left), Math.min(box.right, other.right)];
  const middle = right - left > 2 * STUB ? (left + right) / 2 : (box.left + box.right) / 2;
  return [
    [box.right, anchor.y, 1, 0],
    [middle, box.bottom, 0, 1],
    [box.left, anchor.y, -1, 0],
    [middle, box.top, 0, -1],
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
 * The straight line between two cards, if it crosses no other.
 *
 * @param {Rect} from
 * @param {Rect} to
 * @param {Rect[]} boxes
 * @returns {Point[][]}
 */
function straightPath(from, to, boxes) {
  const middle = (/** @type {Rect} */ box) => ({ x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 });
  const nearest = (/** @type {Rect} */ box, /** @type {Point} */ { x, y }) => ({
    x: clamp(x, box.left + STUB, box.right - STUB),
    y: clamp(y, box.top + STUB, box.bottom - STUB),
  });
  const b = nearest(to, nearest(from, middle(to)));
  const a = nearest(from, b);
  const steps = Math.ceil(Math.hypot(b.x - a.x, b.y - a.y) / 2);
  const near = (/** @type {Rect} */ box, /** @type {Point} */ { x, y }) =>
    x > box.left - 2 && x < box.right + 2 && y > box.top - 2 && y < box.bottom + 2;
  const points = Array.from({ length: steps }, (_, i) => ({
    x: a.x + ((b.x - a.x) * i) / steps,
    y: a.y + ((b.y - a.y) * i) / steps,
  })).filter((point) => !near(from, point) && !near(to, point));
  const clear = points.length > 3 && !points.some((point) => boxes.some((box) => near(box, point)));
  return clear ? [[points[0], points[points.length - 1]]] : [];
}

/**
 * A path along the axes for each flow that has a clear one. No side of a card has arrows both in and out.
 * Where there are many flows, only those with a clear straight line are drawn.
 * @param {Card[]} cards
 * @param {[string, string][]} flows
 * @param {Rect} canvas
 * @returns {Point[][]}
 */
export function routeArrows(cards, flows, canvas) {
  if (cards.length > MOST_CARDS_WITH_ARROWS) return [];
  const boxes = cards.map((card) => card.box);
  const xs = boxes
    .flatMap((box) => [box.left - STUB, box.right + STUB])
    .filter((x) => x > canvas.left && x < canvas.right);
  const ys = boxes
    .flatMap((box) => [box.top - STUB, box.bottom + STUB])
    .filter((y) => y > canvas.top && y < canvas.bottom);
  const ends = flows.flatMap((flow) => {
    const [from, to] = flow.map((event) => cards.find((card) => card.need.stage.event === event));
    return from && to && from !== to
      ? [{ from, to, length: Math.hypot(from.anchor.x - to.box.left, from.anchor.y - to.anchor.y) }]
      : [];
  });
  if (ends.length > MOST_ROUTED) {
    const isHub = (/** @type {Card} */ card) =>
      ["entrance", "exit"].includes(card.need.stage.kind) &&
      ends.filter(({ from, to }) => from === card || to === card).length > WIDEST_FAN_AT_A_DOOR;
    return ends.flatMap(({ from, to }) => (isHub(from) || isHub(to) ? [] : straightPath(from.box, to.box, boxes)));
  }
  /** @type {Map<string, "in" | "out">} */
  const used = new Map();
  return ends
    .sort((a, b) => a.length - b.length)
    .flatMap(({ from, to }) => {
      let best = { cost: Infinity, path: /** @type {Point[]} */ ([]), out: "", into: "" };
      portsOf(from, to.box).forEach((a, sideOut) => {
        portsOf(to, from.box).forEach((b, sideIn) => {
          const out = `${from.need.index} ${sideOut}`;
          const into = `${to.need.index} ${sideIn}`;
          if (used.get(out) === "in" || used.get(into) === "out") return;
          const against = [0, 30, 120, 60][sideOut] + [120, 60, 0, 30][sideIn];
          const middles = [
            ...[(a.off.x + b.off.x) / 2, ...xs].map((x) => [
              { x, y: a.off.y },
              { x, y: b.off.y },
            ]),
            ...[(a.off.y + b.off.y) / 2, ...ys].map((y) => [
              { x: a.off.x, y },
              { x: b.off.x, y },
            ]),
          ];
          const paths = middles.map((middle) => [a.on, a.off, ...middle, b.off, b.on]);
          const facing =
            Math.abs(sideOut - sideIn) === 2 && (Math.abs(a.on.x - b.on.x) < 0.75 || Math.abs(a.on.y - b.on.y) < 0.75);
          for (const path of facing && Math.hypot(a.on.x - b.on.x, a.on.y - b.on.y) > 4
            ? [[a.on, b.on], ...paths]
            : paths) {
            const cost = against + costOf(path, boxes, best.cost - against - 1);
            if (cost < best.cost) best = { cost, path, out, into };
          }
        });
      });
      if (best.cost === Infinity) return [];
      used.set(best.out, "out").set(best.into, "in");
      return [best.path];
    });
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} route
 */
export function drawArrow(pen, route) {
  const apart = (/** @type {Point} */ a, /** @type {Point} */ b) => Math.hypot(a.x - b.x, a.y - b.y);
  const path = route.filter((point, i) => i === 0 || apart(point, route[i - 1]) > 0.75);
  const [before, tip] = path.slice(-2);
  pen.beginPath();
  pen.moveTo(path[0].x, path[0].y);
  for (let i = 1; i < path.length - 1; i++) {
    const radius = Math.min(8, apart(path[i], path[i - 1]) / 2, apart(path[i], path[i + 1]) / 2);
    pen.arcTo(path[i].x, path[i].y, path[i + 1].x, path[i + 1].y, radius);
  }
  const dx = (tip.x - before.x) / apart(tip, before);
  const dy = (tip.y - before.y) / apart(tip, before);
  pen.lineTo(tip.x - 4 * dx, tip.y - 4 * dy);
  pen.stroke();
  pen.beginPath();
  pen.moveTo(tip.x, tip.y);
  pen.lineTo(tip.x - 7 * dx - 4 * dy, tip.y - 7 * dy + 4 * dx);
  pen.lineTo(tip.x - 7 * dx + 4 * dy, tip.y - 7 * dy - 4 * dx);
  pen.fill();
}
