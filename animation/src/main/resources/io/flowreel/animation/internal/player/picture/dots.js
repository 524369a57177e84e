/** @import { Card } from "./cards.js" */
/** @import { Panel } from "./panel.js" */
/** @import { Point, Rect } from "../data/types.js" */
import { roundUp } from "../data/geometry.js";
import { waitColour } from "../data/target.js";
import { stepColour } from "./theme.js";
import { stateOfUnit } from "./units.js";

/**
 * @typedef {object} Packing How the dots of a card lie.
 * @property {Rect} area
 * @property {number} pitch From one dot to the next, in pixels.
 * @property {number} each How many a dot stands for.
 * @property {number} rows
 * @property {number} columns
 */

const SMALLEST_PITCH = 3;
const LARGEST_PITCH = 32;
/** More than this would be a haze, and slow to draw. */
const MOST_DOTS = 12000;
const DOTS_MARGIN = 7;
/** Smaller dots than this are squares, which look the same and are much quicker. */
const SMALLEST_ROUND = 7;

/** @param {Card} card */
function areaOf({ zone, box, heading }) {
  const across = heading.bottom <= zone.top + 1 || heading.top >= zone.bottom - 1 ? box : zone;
  return {
    left: across.left + DOTS_MARGIN,
    right: across.right - DOTS_MARGIN,
    top: zone.top + 1,
    bottom: zone.bottom - DOTS_MARGIN + 1,
  };
}

/**
 * @param {Rect} area
 * @param {number} pitch
 */
function cellsIn({ left, top, right, bottom }, pitch) {
  return {
    rows: Math.max(1, Math.floor((bottom - top) / pitch)),
    columns: Math.max(1, Math.floor((right - left) / pitch)),
  };
}

/**
 * Gives some cards the largest dots that fit them all, so that equal areas mean equal numbers.
 * @param {Card[]} cards
 */
function packAlike(cards) {
  const areas = cards.map(areaOf);
  /** @param {number} pitch */
  const crowding = (pitch) =>
    Math.max(
      0,
      ...areas.map((area) => cellsIn(area, pitch)).map(({ rows, columns }, i) => cards[i].need.most / (rows * columns)),
    );
  const each = roundUp(
    Math.max(1, crowding(SMALLEST_PITCH), cards.reduce((sum, { need }) => sum + need.most, 0) / MOST_DOTS),
  );
  let pitch = Math.floor(
    Math.min(LARGEST_PITCH, ...areas.map(({ top, bottom }) => Math.max(SMALLEST_PITCH, bottom - top))),
  );
  while (pitch > SMALLEST_PITCH && crowding(pitch) > each) pitch--;
  cards.forEach((card, i) => {
    card.dots = { area: areas[i], pitch, each, ...cellsIn(areas[i], pitch) };
  });
}

/** @param {Card[]} cards */
export function packDots(cards) {
  const dotted = cards.filter(({ need }) => need.at.dots);
  packAlike(dotted.filter(({ need }) => !need.units));
  packAlike(dotted.filter(({ need }) => need.units));
}

/**
 * The middle of a dot, from 0. People fill column after column from the head, and so read as a bar. Units lie in rows.
 * @param {Card} card
 * @param {number} dot
 * @returns {Point}
 */
function dotSpot({ need, dots }, dot) {
  const { area, pitch, rows, columns } = /** @type {Packing} */ (dots);
  const [column, row] = need.units ? [dot % columns, Math.floor(dot / columns)] : [Math.floor(dot / rows), dot % rows];
  const along = (column + 0.5) * pitch;
  return {
    x: need.at.step < 0 ? Math.round(area.right) - along : Math.round(area.left) + along,
    y: Math.round(area.bottom) - (row + 0.5) * pitch,
  };
}

/**
 * The dots of a card as it now stands. One that stands for several has the look of the first.
 * @param {Panel} panel
 * @param {Card} card
 * @returns {{spot: Point, stay: number, state: string}[]} The stay is -1 for a unit that is not in use.
 */
export function dotsOf({ frame, run }, card) {
  const { index, stage, units } = card.need;
  const each = card.dots?.each ?? 1;
  const isFirst = (/** @type {unknown} */ _, /** @type {number} */ i) => i % each === 0;
  if (!units)
    return frame.present[index].filter(isFirst).map((stay, dot) => ({ spot: dotSpot(card, dot), stay, state: "busy" }));
  const all = Array.from({ length: run.pools[stage.pool].size }, (_, i) => ({
    stay: frame.holders[stage.pool].get(i + 1) ?? -1,
    state: stateOfUnit(frame, index, i + 1),
  }));
  // Every tenth unit would be no fair sample, so those that are alike are put together.
  if (each > 1) all.sort((a, b) => Number(b.stay >= 0) - Number(a.stay >= 0) || a.state.localeCompare(b.state));
  return all.filter(isFirst).map(({ stay, state }, dot) => ({ spot: dotSpot(card, dot), stay, state }));
}

/**
 * Whether the units of a card take their colours from the steps that share it.
 * @param {Panel} panel
 * @param {Card} card
 */
export function isColouredByStep({ options }, { need }) {
  return need.at.dots && need.steps.length > 1 && !options.colourBy && options.waitTarget === undefined;
}

/**
 * @param {Panel} panel
 * @param {Card} card
 * @param {number} stay
 */
function dotColour(panel, card, stay) {
  const { options, frame, run, icons, theme } = panel;
  const { steps, stage } = card.need;
  if (isColouredByStep(panel, card))
    return stepColour(
      Math.max(
        0,
        steps.findIndex(({ index }) => index === run.stage[stay]),
      ),
    );
  if (options.waitTarget !== undefined) return waitColour(options, frame, stay) || theme.muted;
  if (options.colourBy)
    return icons.colourOf.get(run.value(options.colourBy, run.entity[stay], frame.time)) ?? theme.muted;
  return stage.waits ? theme.queue : theme.busy;
}

/**
 * A unit that nobody has is hollow.
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 */
export function drawDots(pen, panel, card) {
  const { theme } = panel;
  const pitch = card.dots?.pitch ?? SMALLEST_PITCH;
  const size = pitch - Math.max(1, Math.round(pitch / (card.need.units ? 6 : 4.5)));
  const idle = new Map([
    ["available", theme.free],
    ["broken", theme.broken],
    ["cleaning", theme.cleaning],
  ]);
  pen.lineWidth = 1;
  for (const { spot, stay, state } of dotsOf(panel, card)) {
    if (!state) continue;
    const [left, top] = [spot.x - pitch / 2, spot.y - pitch / 2];
    if (stay < 0) {
      pen.strokeStyle = idle.get(state) ?? theme.edge;
      pen.strokeRect(left + 0.5, top + 0.5, size - 1, size - 1);
      continue;
    }
    pen.fillStyle = dotColour(panel, card, stay);
    if (card.need.units || pitch < SMALLEST_ROUND) pen.fillRect(left, top, size, size);
    else {
      pen.beginPath();
      pen.arc(spot.x, spot.y, size / 2, 0, 2 * Math.PI);
      pen.fill();
    }
  }
}

/**
 * Where the dot that stands for a stay is, if it is drawn as one.
 * @param {Panel} panel
 * @param {number} stay
 */
export function dotOfStay({ view, run, frame }, stay) {
  const card = view.cards.find(({ need }) => need.index === run.homes.cardOf[run.stage[stay]]);
  if (!card?.dots) return undefined;
  const { each } = card.dots;
  const place = card.need.units ? (each > 1 ? 0 : run.detail[stay] - 1) : frame.present[card.need.index].indexOf(stay);
  return dotSpot(card, Math.floor(place / each));
}
