/** @import { Card } from "./cards.js" */
/** @import { Panel } from "./panel.js" */
import { numberText } from "../data/clock.js";
import { breachesAt } from "../data/target.js";
import { CARD_PAD, countsBreaches, LINE_HEIGHT } from "./cards.js";
import { isColouredByStep } from "./dots.js";
import { figureAt, SMALL_TEXT, stepLines, stepWidth, textWidth } from "./labels.js";
import { fontOf, stepColour } from "./theme.js";

/**
 * Draws what changes in a card's heading: its figure, the counts of the steps that share it, and the breaches.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 */
export function drawFigures(pen, panel, card) {
  const { frame, view, options, theme } = panel;
  const { need, heading, lines, stacked } = card;
  const lineAt = (/** @type {number} */ line) => heading.top + CARD_PAD * 0.7 + (line + 0.5) * view.text * LINE_HEIGHT;
  pen.textBaseline = "middle";
  drawMainFigure(pen, panel, card, lineAt(stacked ? lines.length : 0));
  let line = Math.max(1, lines.length + Number(stacked));
  pen.textAlign = "left";
  for (const steps of stepLines(need)) drawSteps(pen, panel, card, steps, lineAt(line++));
  if (countsBreaches(need, options)) {
    const over = breachesAt(
      options,
      frame,
      need.steps.map(({ index }) => index),
    );
    pen.font = fontOf(view.text * SMALL_TEXT, 700);
    pen.fillStyle = theme.broken;
    if (over) pen.fillText(`${numberText(over)} over target`, heading.left + CARD_PAD, lineAt(line));
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 * @param {number} y
 */
function drawMainFigure(pen, { frame, view, theme }, { need, heading, stacked }, y) {
  const text = figureAt(frame, need);
  const waiting = need.stage.waits;
  const width = textWidth(text.replace(/\d/g, "0"), view.text) + (waiting ? view.text * 0.8 : 0);
  const height = view.text * LINE_HEIGHT;
  const x = stacked ? (heading.left + heading.right) / 2 : heading.right - CARD_PAD - width / 2;
  pen.fillStyle = theme.muted;
  if (waiting && text !== "0") {
    pen.beginPath();
    pen.roundRect(x - width / 2, y - height / 2 - 0.5, width, height, height / 2);
    pen.fillStyle = theme.queue;
    pen.fill();
    pen.fillStyle = theme.card;
  }
  pen.font = fontOf(view.text, waiting ? 600 : 500);
  pen.textAlign = "center";
  pen.fillText(text, x, y);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 * @param {{index: number, name: string}[]} steps
 * @param {number} y
 */
function drawSteps(pen, panel, card, steps, y) {
  const { frame, run, view, theme } = panel;
  const swatch = isColouredByStep(panel, card) ? view.text * 0.6 : 0;
  let x = card.heading.left + CARD_PAD;
  pen.font = fontOf(view.text * SMALL_TEXT, 500);
  for (const step of steps) {
    pen.fillStyle = stepColour(card.need.steps.indexOf(step));
    pen.fillRect(x, y - swatch / 2, swatch, swatch);
    pen.fillStyle = theme.muted;
    pen.fillText(`${step.name} ${numberText(run.counts[step.index].at(frame.time))}`, x + swatch * 1.4, y);
    x += stepWidth(step.name, card.need.most, view.text);
  }
}
