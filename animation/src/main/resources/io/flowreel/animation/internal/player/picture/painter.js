/** @import { Card } from "./cards.js" */
/** @import { Panel } from "./panel.js" */

import { numberText } from "../data/clock.js";
import { placeOf } from "../data/geometry.js";
import { waitColour } from "../data/target.js";
import { CARD_PAD } from "./cards.js";
import { dotOfStay, drawDots } from "./dots.js";
import { drawFigures } from "./headings.js";
import { fontOf, rimmedText } from "./theme.js";
import { badgeText, drawBadge, drawUnits, poolColour, stateOfUnit, unitSpot } from "./units.js";

/**
 * Draws what changes with time, over the scenery.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
export function drawFrame(pen, panel) {
  const { view, options } = panel;
  pen.clearRect(0, 0, view.width, view.height);
  for (const card of view.cards) {
    if (card.dots) drawDots(pen, panel, card);
    else if (card.need.units) drawUnits(pen, panel, card);
    if (card.need.stage.kind === "level") drawLevel(pen, panel, card);
    if (options.stageLabels) drawFigures(pen, panel, card);
    if (card.more) drawMore(pen, panel, card, card.more);
  }
  drawFocus(pen, panel);
  drawWalkers(pen, panel);
  drawCompanions(pen, panel);
  if (options.annotateBy) drawAnnotations(pen, panel);
  drawOverlay(pen, panel);
}

/**
 * Sprites are copied to whole pixels of the screen, which is both sharp and fast.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
function drawWalkers(pen, panel) {
  const { view, run, frame, icons, options, theme } = panel;
  const density = pen.getTransform().a;
  const changing = run.fixed || options.iconBy || options.colourBy || options.waitTarget;
  let opacity = 1;
  pen.save();
  pen.resetTransform();
  for (const walker of panel.walkers.all.values()) {
    if (!walker.sprite || changing) {
      const look = icons.lookOf(run, walker.mark.entity, frame.time);
      if (options.waitTarget) look.colour = waitColour(options, frame, walker.mark.stay);
      walker.sprite = icons.sprite(look, Math.round(view.icon * density), theme.ink, walker.mark.stage.at?.flip);
    }
    if (walker.opacity !== opacity) pen.globalAlpha = opacity = walker.opacity;
    const half = walker.sprite.width / 2;
    pen.drawImage(
      walker.sprite,
      Math.round((view.left + walker.x * view.sx) * density - half),
      Math.round((view.bottom - walker.y * view.sy) * density - half),
    );
  }
  pen.restore();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 * @param {import("../data/types.js").Rect} spot
 */
function drawMore(pen, { frame, view, theme, options }, { need }, spot) {
  const hidden = frame.hidden[need.index];
  if (!hidden) return;
  pen.font = fontOf(view.text);
  pen.fillStyle = options.overflowColour ?? theme.queue;
  pen.textBaseline = "middle";
  pen.textAlign = need.at.step < 0 ? "right" : "left";
  const x = need.at.step < 0 ? spot.right - 2 : spot.left + 2;
  rimmedText(pen, `+ ${numberText(hidden)} more`, x, (spot.top + spot.bottom) / 2, theme.card);
}

/**
 * A stock as a bar, which is full at the highest that it gets.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 */
function drawLevel(pen, { run, frame, theme, view }, { need, box, anchor }) {
  const width = box.right - box.left - 2 * CARD_PAD;
  const share = Math.max(0, run.counts[need.index].at(frame.time) / (need.most || 1));
  for (const [colour, length] of /** @type {const} */ ([
    [theme.edge, width],
    [theme.busy, width * Math.min(1, share)],
  ])) {
    pen.beginPath();
    pen.roundRect(box.left + CARD_PAD, anchor.y - view.icon / 5, length, view.icon / 2.5, 3);
    pen.fillStyle = colour;
    pen.fill();
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
function drawCompanions(pen, { frame, run, view, walkers }) {
  /** @type {Map<number, number>} */
  const drawn = new Map();
  const radius = Math.max(4.5, view.icon * 0.24);
  for (const stay of frame.companions) {
    const { pool, at } = run.stageOf(stay);
    const badge = badgeText(run, pool, run.detail[stay]);
    // Work that goes on for someone who is drawn elsewhere shows as the worker alone.
    if (at && !at.showResources && !at.dots && frame.shownAt.get(run.entity[stay]) !== stay) {
      const place = placeOf(at, frame.present[run.stage[stay]].indexOf(stay) + 1);
      drawBadge(pen, poolColour(pool), badge, view.toPixels(place), radius * 1.3);
      continue;
    }
    const walker = walkers.all.get(run.entity[stay]);
    if (!walker || walker.going) continue;
    const earlier = drawn.get(run.entity[stay]) ?? 0;
    drawn.set(run.entity[stay], earlier + 1);
    const { x, y } = view.toPixels(walker);
    const spot = { x: x + view.icon * 0.32 - earlier * radius * 2, y: y + view.icon * 0.42 };
    drawBadge(pen, poolColour(pool), badge, spot, radius);
  }
}

/**
 * Rings whoever is followed, at "+ n more" if they are hidden, and joins them to the units that they hold elsewhere.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
function drawFocus(pen, panel) {
  const { followed, frame, run, view, theme } = panel;
  if (followed < 0) return;
  const stay = frame.shownAt.get(followed);
  const queue = stay === undefined ? undefined : run.stageOf(stay).at;
  const place = panel.walkers.all.get(followed) ?? (queue && placeOf(queue, queue.maxShown + 1));
  if (!place) return;
  const dot = stay === undefined || panel.walkers.all.has(followed) ? undefined : dotOfStay(panel, stay);
  const { x, y } = dot ?? view.toPixels(place);
  pen.strokeStyle = pen.fillStyle = theme.focus;
  pen.lineWidth = 2;
  pen.beginPath();
  pen.arc(x, y, dot ? 11 : view.icon * 0.72, 0, 2 * Math.PI);
  pen.globalAlpha = 0.22;
  pen.fill();
  pen.globalAlpha = 1;
  pen.stroke();
  pen.beginPath();
  for (const held of frame.companions.filter((use) => run.entity[use] === followed)) {
    const card = view.cards.find(
      ({ need }) =>
        need.units && stateOfUnit(frame, need.index, run.detail[held]) && need.stage.pool === run.stageOf(held).pool,
    );
    if (!card || card.dots) continue;
    const spot = unitSpot(panel, card, run.detail[held]);
    pen.moveTo(x, y);
    pen.lineTo(spot.x, spot.y);
  }
  pen.setLineDash([2, 4]);
  pen.stroke();
  pen.setLineDash([]);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
function drawAnnotations(pen, { walkers, view, run, frame, options, theme }) {
  pen.font = fontOf(Math.max(8, view.icon * 0.42), 700);
  pen.fillStyle = theme.ink;
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  for (const walker of walkers.all.values()) {
    const { x, y } = view.toPixels(walker);
    rimmedText(pen, run.value(options.annotateBy, walker.mark.entity, frame.time), x, y - view.icon * 0.48, theme.card);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
function drawOverlay(pen, { options, frame, view, theme }) {
  const { overlayText, overlayStart, overlayOn = 0, overlayOff = 0 } = options;
  const since = frame.time - overlayStart;
  if (overlayText === undefined || since < 0 || since % (overlayOn + overlayOff) >= overlayOn) return;
  pen.globalAlpha = options.overlayOpacity;
  pen.fillStyle = options.overlayColour;
  pen.fillRect(0, 0, view.width, view.height);
  pen.globalAlpha = 1;
  pen.font = fontOf(20, 700);
  pen.fillStyle = theme.ink;
  pen.textAlign = "right";
  pen.textBaseline = "top";
  pen.fillText(overlayText, view.width - 14, 10);
}
