/** @import { Point, Stage } from "../data/types.js" */
/** @import { Panel } from "../picture/panel.js" */
/** @import { Ways } from "./ways.js" */
import { apart, middleOf, nearestOn, piecesOf } from "../data/geometry.js";
import { fontOf, rimmedText } from "../picture/theme.js";

export const TRAIL_OPACITY = 0.5;
const WIDEST_TRAIL = 16;
const LARGEST_WAIT = 70;

/**
 * The stages that someone is seen at, in order, and when they get to each. After a scan they are back in the bed that they kept.
 * @param {Ways} ways
 * @param {number} entity
 */
function visitsOf(ways, entity) {
  const { run } = ways;
  const entrance = run.placed("arrival");
  const visits = entrance ? [{ stage: entrance, time: run.arrival[entity] }] : [];
  /** @type {number[]} */
  const held = [];
  /** @param {number} until */
  const goBack = (until) => {
    for (let left = -Infinity; held.length; held.pop()) {
      const top = held[held.length - 1];
      if (left > -Infinity && left < until && run.end[top] > left) visits.push({ stage: run.stageOf(top), time: left });
      if (run.end[top] > until) return;
      left = Math.max(left, run.end[top]);
    }
  };
  for (const stay of run.staysOf(entity).filter((each) => ways.passes(each))) {
    goBack(run.start[stay]);
    held.push(stay);
    visits.push({ stage: run.stageOf(stay), time: run.start[stay] });
  }
  goBack(run.departure[entity]);
  return [...visits, ...run.wayOut.map((stage) => ({ stage, time: run.departure[entity] }))];
}

/**
 * How many times each straight piece of a way is walked, in either direction, in the time that is shown.
 * @param {Ways} ways
 */
export function walksOf(ways) {
  const { run, view } = ways;
  /** @type {Map<Stage, Map<Stage, number>>} */
  const moves = new Map(run.stages.map((stage) => [stage, new Map()]));
  for (const entity of run.ids.keys()) {
    const visits = visitsOf(ways, entity);
    visits.slice(1).forEach(({ stage, time }, i) => {
      const onwards = moves.get(visits[i].stage);
      if (time >= run.spec.from && time <= run.spec.until) onwards?.set(stage, (onwards.get(stage) ?? 0) + 1);
    });
  }
  const spotOf = (/** @type {Stage} */ stage) => view.toPixels(stage.at ?? { x: 0, y: 0 });
  return addedUp(
    [...moves].flatMap(([from, onwards]) =>
      [...onwards].flatMap(([to, count]) => {
        const way = ways.between(from, to);
        return piecesOf(ways.router && way.length ? way : [spotOf(from), ...way, spotOf(to)]).map(([a, b]) => ({
          a,
          b,
          count,
        }));
      }),
    ),
  );
}

/**
 * Cuts pieces wherever another ends on them, and adds up those that are then the same.
 * @param {{a: Point, b: Point, count: number}[]} walked
 */
function addedUp(walked) {
  const nameOf = (/** @type {Point} */ { x, y }) => `${Math.round(x)} ${Math.round(y)}`;
  const ends = [...new Map(walked.flatMap(({ a, b }) => [a, b]).map((end) => [nameOf(end), end])).values()];
  /** @type {Map<string, {a: Point, b: Point, count: number}>} */
  const pieces = new Map();
  for (const { a, b, count } of walked) {
    const stops = ends
      .filter((end) => apart(nearestOn(a, b, end), end) < 1.5)
      .sort((p, q) => apart(a, p) - apart(a, q));
    for (const [from, to] of piecesOf(stops)) {
      const name = [nameOf(from), nameOf(to)].sort().join();
      pieces.set(name, { a: from, b: to, count: count + (pieces.get(name)?.count ?? 0) });
    }
  }
  return [...pieces.values()];
}

/**
 * All the time that is spent waiting in each queue, in the time that is shown.
 * @param {Ways} ways
 */
export function waitsOf({ run, view }) {
  const totals = run.stages.map(() => 0);
  run.stage.forEach((stage, stay) => {
    totals[stage] += Math.max(0, Math.min(run.end[stay], run.spec.until) - Math.max(run.start[stay], run.spec.from));
  });
  return view.cards
    .filter(({ need }) => need.stage.waits && totals[need.index] > 0)
    .map((card) => ({ card, total: totals[card.need.index] }));
}

/**
 * The most walks along one piece and the longest total wait, which set the scales that panels share.
 * @param {Ways[]} all
 */
export function trailScale(all) {
  return {
    walks: all.flatMap(walksOf).reduce((most, { count }) => Math.max(most, count), 0),
    wait: all.flatMap(waitsOf).reduce((most, { total }) => Math.max(most, total), 0),
  };
}

/**
 * A line is as wide as it is often walked. Pieces are drawn solid and then laid on together, so that joints are no darker.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
export function drawWalked(pen, { ways, theme, trailScale: scale }) {
  const sheet = new OffscreenCanvas(pen.canvas.width, pen.canvas.height);
  const ink = /** @type {OffscreenCanvasRenderingContext2D} */ (sheet.getContext("2d"));
  ink.setTransform(pen.getTransform());
  ink.strokeStyle = theme.busy;
  ink.lineCap = "round";
  for (const { a, b, count } of walksOf(ways)) {
    ink.lineWidth = Math.max(0.5, (WIDEST_TRAIL * count) / (scale.walks || count));
    ink.beginPath();
    ink.moveTo(a.x, a.y);
    ink.lineTo(b.x, b.y);
    ink.stroke();
  }
  pen.save();
  pen.resetTransform();
  pen.globalAlpha = TRAIL_OPACITY;
  pen.drawImage(sheet, 0, 0);
  pen.restore();
}

/**
 * A disc's area is the time that was waited there.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
export function drawWaited(pen, { ways, theme, view, clock, trailScale: scale }) {
  pen.fillStyle = theme.queue;
  pen.font = fontOf(view.text * 0.9, 700);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  for (const { card, total } of waitsOf(ways)) {
    const { x, y } = middleOf(card.zone);
    pen.beginPath();
    pen.arc(x, y, Math.min(LARGEST_WAIT, view.height / 7) * Math.sqrt(total / (scale.wait || total)), 0, 2 * Math.PI);
    pen.globalAlpha = TRAIL_OPACITY * 0.6;
    pen.fill();
    pen.globalAlpha = 1;
    rimmedText(pen, `${clock.duration(total)} in all`, x, card.zone.bottom + view.text * 0.6, theme.card);
  }
}
