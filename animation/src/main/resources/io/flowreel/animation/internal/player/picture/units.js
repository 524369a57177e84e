/** @import { Card } from "./cards.js" */
/** @import { Frame } from "../data/frame.js" */
/** @import { Panel } from "./panel.js" */
/** @import { Theme } from "./theme.js" */

import { placeOf } from "../data/geometry.js";
import { MOST_UNITS_DRAWN, unitShift } from "./cards.js";
import { SPRITE_MARGIN } from "./icons.js";
import { fontOf, SERIES_COLOURS } from "./theme.js";

/** What each state of a unit is called. Any other state that a log gives is drawn as off shift. */
export const UNIT_STATES = new Map([
  ["available", "Free"],
  ["busy", "In use"],
  ["away", "In use elsewhere"],
  ["off_shift", "Off shift"],
  ["broken", "Broken"],
  ["cleaning", "Being cleaned"],
]);

/** @type {WeakMap<string[], string[]>} */
const badgeTexts = new WeakMap();

/** @param {number} pool */
export function poolColour(pool) {
  return SERIES_COLOURS[(pool + 2) % SERIES_COLOURS.length];
}

/**
 * How a unit is drawn on a card; empty if it is drawn on another.
 * @param {Frame} frame
 * @param {number} card The index of the card's stage.
 * @param {number} unit
 */
export function stateOfUnit(frame, card, unit) {
  const { run } = frame;
  const { pool } = run.stages[card];
  const cards = run.homes.cardsOf[pool];
  const stay = frame.holders[pool].get(unit);
  const usedAt = stay === undefined ? -1 : run.homes.cardOf[run.stage[stay]];
  if (card !== (cards.includes(usedAt) ? usedAt : cards[0])) return "";
  if (stay === undefined) return run.unitState(pool, unit, frame.time);
  return usedAt === card && frame.shownAt.get(run.entity[stay]) === stay ? "busy" : "away";
}

/**
 * The middle of a unit's marker, in pixels.
 * @param {Panel} panel
 * @param {Card} card
 * @param {number} unit
 */
export function unitSpot({ view }, card, unit) {
  const { x, y } = view.toPixels(placeOf(card.need.at, unit));
  const shift = unitShift(card.need, view);
  return { x: x + shift.x, y: y + shift.y };
}

/**
 * A marker, whose state shows in its shape as well as its colour.
 * @param {CanvasRenderingContext2D} pen
 * @param {Theme} theme
 * @param {string} state
 * @param {{x: number, y: number}} spot
 * @param {number} size
 */
export function drawMarker(pen, theme, state, { x, y }, size) {
  const colour = {
    available: theme.free,
    busy: theme.busy,
    away: theme.busy,
    broken: theme.broken,
    cleaning: theme.cleaning,
  }[UNIT_STATES.has(state) ? state : ""];
  const opacity = pen.globalAlpha;
  const arm = size * 0.2;
  pen.beginPath();
  pen.roundRect(x - size / 2, y - size / 2, size, size, size * 0.28);
  pen.fillStyle = pen.strokeStyle = colour ?? theme.muted;
  pen.globalAlpha = opacity * (state === "busy" ? 1 : state === "away" ? 0.4 : colour ? 0.14 : 0);
  pen.fill();
  pen.globalAlpha = opacity;
  pen.lineWidth = colour ? 1.5 : 1;
  pen.setLineDash(colour ? [] : [3, 3]);
  pen.stroke();
  pen.setLineDash([]);
  pen.beginPath();
  if (state === "broken") {
    for (const side of [-arm, arm]) {
      pen.moveTo(x - arm, y - side);
      pen.lineTo(x + arm, y + side);
    }
  } else if (state === "cleaning") {
    for (const [dx, dy, radius] of [
      [-0.6, 0.5, 0.75],
      [0.8, -0.1, 0.5],
      [-0.1, -1.1, 0.35],
    ]) {
      pen.moveTo(x + (dx + radius) * arm, y + dy * arm);
      pen.arc(x + dx * arm, y + dy * arm, radius * arm, 0, 2 * Math.PI);
    }
  }
  pen.stroke();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Panel} panel
 * @param {Card} card
 */
export function drawUnits(pen, panel, card) {
  const { frame, view, theme, run } = panel;
  const { index, stage, at } = card.need;
  for (let unit = 1; unit <= Math.min(run.pools[stage.pool].size, MOST_UNITS_DRAWN); unit++) {
    const state = stateOfUnit(frame, index, unit);
    if (!state) continue;
    const spot = unitSpot(panel, card, unit);
    pen.globalAlpha = panel.options.resourceOpacity;
    drawMarker(pen, theme, state, spot, view.unit);
    if (at.icon && state !== "broken" && state !== "cleaning" && state !== "away") {
      const size = view.unit * 0.85 * SPRITE_MARGIN;
      const sprite = panel.icons.sprite(
        { icon: at.icon, colour: "" },
        Math.round(view.unit * 0.85 * panel.density),
        theme.ink,
      );
      pen.globalAlpha *= state === "available" || state === "busy" ? 1 : 0.25;
      pen.drawImage(sprite, spot.x - size / 2, spot.y - size / 2, size, size);
    }
    pen.globalAlpha = 1;
    if (state === "away")
      drawBadge(pen, poolColour(stage.pool), badgeText(run, stage.pool, unit), spot, view.unit * 0.36);
  }
}

/**
 * What tells a unit from the others of its pool in a character or two: its id, its last number, its initials, or else its place.
 * @param {import("../data/run.js").Run} run
 * @param {number} pool
 * @param {number} unit
 */
export function badgeText(run, pool, unit) {
  const { ids } = run.pools[pool];
  let texts = badgeTexts.get(ids);
  if (!texts) {
    const ways = [
      ids,
      ids.map((id) => id.replace(/^.*?0*(\d+)$/, "$1")),
      ids.map((id) => id.replace(/(?<=\p{L})\p{Ll}+|\P{L}/gu, "")),
    ];
    texts = ways.find((way) => way.every((text) => text && text.length <= 3) && new Set(way).size === ids.length) ?? [];
    badgeTexts.set(ids, texts);
  }
  return texts[unit - 1] ?? String(unit);
}

/**
 * A unit's id on its pool's colour. The same badge is on the unit and on whoever it is with.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {string} id
 * @param {{x: number, y: number}} spot
 * @param {number} radius
 */
export function drawBadge(pen, colour, id, { x, y }, radius) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = colour;
  pen.fill();
  pen.font = fontOf(radius * 1.45, 700);
  pen.fillStyle = "#fff";
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.fillText(id, x, y + 0.5, radius * 1.8);
}
