/** @import { Card } from "./cards.js" */
/** @import { Panel } from "./panel.js" */

import { roundUp } from "../data/geometry.js";
import { drawArrows } from "../ways/arrows.js";
import { drawCorridors } from "../ways/corridors.js";
import { drawWaited, drawWalked } from "../ways/trails.js";
import { CARD_PAD, LINE_HEIGHT } from "./cards.js";
import { fontOf } from "./theme.js";

/**
 * Draws what does not change with time: floor plan, grid, arrows, cards and labels.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {HTMLImageElement | null} plan
 */
export function drawScenery(pen, panel, plan) {
  const { view, theme, options } = panel;
  pen.fillStyle = options.backgroundColour ?? theme.paper;
  pen.fillRect(0, 0, view.width, view.height);
  if (plan) {
    const { left, top, right, bottom } = view.between({ x: 0, y: 0 }, { x: panel.spec.axes[0], y: panel.spec.axes[1] });
    pen.globalAlpha = options.backgroundOpacity;
    pen.drawImage(plan, left, top, right - left, bottom - top);
    pen.globalAlpha = 1;
  }
  if (options.setup) drawGrid(pen, panel);
  if (options.setup || !panel.spec.background) drawCorridors(pen, panel);
  pen.strokeStyle = pen.fillStyle = theme.arrow;
  pen.lineWidth = 1.5;
  drawArrows(pen, panel.ways.arrows, options.backgroundColour ?? theme.paper);
  if (options.trails) drawWalked(pen, panel);
  for (const card of view.cards) drawCard(pen, panel, card);
  if (options.trails) drawWaited(pen, panel);
  for (const card of view.cards) drawLabel(pen, panel, card);
}

/**
 * On a floor plan the rooms do the work of cards, so only the heading gets a backing.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 */
function drawCard(pen, { spec, theme, options, view }, card) {
  const bare = spec.background && !options.setup;
  if (bare && !options.stageLabels) return;
  const { left, top, right, bottom } = bare ? card.heading : card.box;
  pen.beginPath();
  pen.roundRect(left, top, right - left, bottom - top, 8);
  pen.globalAlpha = spec.background ? 0.8 : 1;
  pen.fillStyle = theme.card;
  pen.fill();
  pen.globalAlpha = 1;
  pen.lineWidth = 1;
  pen.strokeStyle = view.pad < 2 ? theme.muted : theme.edge; // cards that touch need a clear line between them
  if (!bare) pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 */
function drawLabel(pen, { view, theme, options }, { heading, lines, stacked, anchor }) {
  pen.font = fontOf(view.text);
  pen.fillStyle = options.textColour ?? theme.ink;
  pen.textBaseline = "middle";
  pen.textAlign = stacked ? "center" : "left";
  lines.forEach((line, i) => {
    const y = heading.top + CARD_PAD * 0.7 + (i + 0.5) * view.text * LINE_HEIGHT;
    pen.fillText(line, stacked ? (heading.left + heading.right) / 2 : heading.left + CARD_PAD, y);
  });
  if (options.setup) {
    pen.fillStyle = theme.focus;
    pen.fillRect(anchor.x - 7, anchor.y - 1, 14, 2);
    pen.fillRect(anchor.x - 1, anchor.y - 7, 2, 14);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 */
function drawGrid(pen, { view, theme }) {
  const low = view.toLayout({ x: 30, y: view.height - 18 });
  const high = view.toLayout({ x: view.width - 10, y: 6 });
  /** @param {number} from @param {number} to @param {number} step */
  const lines = (from, to, step) =>
    Array.from({ length: Math.max(0, Math.floor(to / step) - Math.ceil(from / step) + 1) }, (_, i) =>
      Number(((Math.ceil(from / step) + i) * step).toPrecision(12)),
    );
  pen.font = fontOf(11, 400);
  pen.textBaseline = "middle";
  pen.textAlign = "center";
  for (const x of lines(low.x, high.x, roundUp(45 / view.sx))) {
    const at = Math.round(view.toPixels({ x, y: 0 }).x);
    pen.fillStyle = x ? theme.edge : theme.muted;
    pen.fillRect(at, 0, 1, view.height - 18);
    pen.fillStyle = theme.muted;
    pen.fillText(String(x), at, view.height - 9);
  }
  for (const y of lines(low.y, high.y, roundUp(35 / view.sy))) {
    const at = Math.round(view.toPixels({ x: 0, y }).y);
    pen.fillStyle = y ? theme.edge : theme.muted;
    pen.fillRect(30, at, view.width, 1);
    pen.fillStyle = theme.muted;
    pen.fillText(String(y), 15, at, 28);
  }
}
