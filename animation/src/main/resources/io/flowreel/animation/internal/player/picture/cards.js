/** @import { Packing } from "./dots.js" */
/** @import { Need } from "./needs.js" */
/** @import { Options, Point, Rect } from "../data/types.js" */
import { clamp, overlap, placeOf, rectAt, union } from "../data/geometry.js";
import { hasTarget } from "../data/target.js";
import { SMALL_TEXT, stepLines, stepWidth, textWidth, widestFigure, widestNumber, wrapLabel } from "./labels.js";

/**
 * @typedef {object} Scale From the layout's units to pixels, and the sizes that suit it.
 * @property {(point: Point) => Point} toPixels
 * @property {number} sx
 * @property {number} sy
 * @property {number} icon
 * @property {number} unit
 * @property {number} text
 * @property {number} pad The room above and below a stage's icons.
 *
 * @typedef {object} Card A stage in pixels.
 * @property {Need} need
 * @property {Point} anchor
 * @property {Rect} zone Where its entities and units are.
 * @property {Rect} box The zone with the heading.
 * @property {Rect} heading
 * @property {string[]} lines
 * @property {boolean} stacked Whether the figure is on a line of its own, under the label.
 * @property {Rect | null} more Where "+ n more" is written.
 * @property {Packing} [dots]
 */

export const CARD_PAD = 8;
export const LINE_HEIGHT = 1.22;
/** More units than this are counted but not drawn when free. */
export const MOST_UNITS_DRAWN = 5000;

/** @param {Need} need */
export function placesOf({ stage, at, most }) {
  if (stage.kind === "use") return Math.max(1, most);
  return stage.kind === "queue" ? clamp(at.dots ? Infinity : most, 1, Math.max(1, at.maxShown)) : 1;
}

/**
 * From a place to its unit's marker, in pixels: 10 of the layout's units down, kept in sight and in touch with the icon,
 * and then the layout's offset.
 * @param {Need} need
 * @param {Scale} scale
 */
export function unitShift({ at }, { sx, sy, icon }) {
  return { x: at.resourceOffset.x * sx, y: clamp(10 * sy, icon * 0.56, icon * 0.8) - at.resourceOffset.y * sy };
}

/**
 * @param {Need} need
 * @param {Scale} scale
 * @returns {Rect}
 */
function zoneOf(need, scale) {
  const { at, units, roster } = need;
  const places = placesOf(need);
  const radius = at.dots ? Math.min(scale.icon / 2, scale.text) : Math.max(scale.icon, units ? scale.unit : 0) / 2;
  const across = radius + Math.min(6, scale.icon / 4);
  const half = radius + scale.pad;
  const shift = unitShift(need, scale);
  return union(
    [1, Math.min(places, at.wrap || places), places].flatMap((place) => {
      const { x, y } = scale.toPixels(placeOf(at, place));
      const person = rectAt(x - across, y - half, 2 * across, 2 * half);
      const marker = rectAt(x + shift.x - across, y + shift.y - scale.unit / 2 - 4, 2 * across, scale.unit + 8);
      return !units || at.dots ? [person] : roster ? [marker] : [person, marker];
    }),
  );
}

/**
 * Whether a card has a line for the number who are over the target.
 * @param {Need} need
 * @param {Options} options
 */
export function countsBreaches({ stage, roster }, options) {
  return hasTarget(options, stage) && !roster;
}

/**
 * Where "+ n more" may go: from the next place on, or else past the ends of the rows.
 * @param {Need} need
 * @param {Rect} zone
 * @param {Scale} scale
 */
function moreSpots({ at, most }, zone, scale) {
  const width = textWidth(`+ ${widestNumber(most)} more`, scale.text) + 6;
  const height = scale.text * LINE_HEIGHT;
  const next = scale.toPixels(placeOf(at, at.maxShown + 1));
  const edge = (/** @type {number} */ x, /** @type {number} */ y) =>
    rectAt(at.step < 0 ? x - width : x, y - height / 2, width, height);
  return [
    edge(next.x - (Math.sign(at.step) * scale.icon) / 2, next.y),
    edge(at.step < 0 ? zone.left : zone.right, (zone.top + zone.bottom) / 2),
  ];
}

/**
 * The ways in which a heading may sit by its zone, the preferred first: above, before the head, below, past the tail.
 * @param {Need} need
 * @param {Rect} zone
 * @param {Scale} scale
 * @param {Options} options
 * @returns {{heading: Rect, lines: string[], stacked: boolean}[]}
 */
function headings(need, zone, scale, options) {
  const { stage, at, most } = need;
  const { text } = scale;
  if (!options.stageLabels) return [{ heading: zone, lines: [], stacked: false }];
  const figure = textWidth(widestFigure(need), text) + (stage.kind === "queue" ? text * 0.8 : 0);
  const under = [
    ...stepLines(need).map((line) => line.reduce((sum, { name }) => sum + stepWidth(name, most, text), 0)),
    ...(countsBreaches(need, options) ? [textWidth(`${widestNumber(most)} over target`, text * SMALL_TEXT)] : []),
  ];
  const zoneWidth = zone.right - zone.left;
  const grows = stage.kind === "queue" || stage.kind === "use";
  /** @param {number} room @param {boolean} stacked @param {number} least */
  const measure = (room, stacked, least) => {
    const lines = wrapLabel(at.label, text, room);
    const words = Math.max(0, ...lines.map((line) => textWidth(line, text)));
    const width = Math.max(
      least,
      Math.max(0, ...under) + 2 * CARD_PAD,
      (stacked ? Math.max(words, figure) : words + figure + (words ? text * 0.7 : 0)) + 2 * CARD_PAD,
    );
    return {
      lines,
      stacked,
      width,
      height: (Math.max(1, lines.length + Number(stacked)) + under.length) * text * LINE_HEIGHT + CARD_PAD,
    };
  };
  const wide = measure(Math.max(12.5 * text, zoneWidth - figure - 3 * CARD_PAD), !grows, zoneWidth);
  const narrow = measure(Math.max(7 * text, zoneWidth - 2 * CARD_PAD), true, zoneWidth);
  const aside = measure(16 * text, false, 0);
  /** @param {typeof wide} size @param {number} left @param {number} top */
  const put = (size, left, top) => ({ ...size, heading: rectAt(left, top, size.width, size.height) });
  /** @param {typeof wide} size @param {number} top */
  const across = (size, top) => {
    const lefts = at.step < 0 ? [zone.right - size.width, zone.left] : [zone.left, zone.right - size.width];
    const centre = (zone.left + zone.right - size.width) / 2;
    return (grows ? [lefts[0], centre, lefts[1]] : [centre, ...lefts]).map((left) => put(size, left, top));
  };
  const { x: dx, y: dy } = at.labelOffset;
  if (dx || dy) {
    const size = measure(12.5 * text, !grows, 0);
    const [{ heading }] = across(size, zone.top);
    return [put(size, heading.left + dx * scale.sx, zone.top - size.height - dy * scale.sy)];
  }
  const level = (zone.top + zone.bottom - aside.height) / 2;
  const sides = [put(aside, zone.right, level), put(aside, zone.left - aside.width, level)];
  if (at.step > 0) sides.reverse();
  return [
    ...across(wide, zone.top - wide.height),
    sides[0],
    put(aside, sides[0].heading.left, zone.bottom - aside.height),
    ...across(narrow, zone.top - narrow.height),
    ...across(wide, zone.bottom),
    sides[1],
  ];
}

/**
 * Gives every stage a card, each heading where it covers least.
 * @param {Need[]} needs
 * @param {Scale} scale
 * @param {Options} options
 * @param {boolean} aside Whether to try every heading beside its stage first, as suits a stack of long rows.
 * @returns {{cards: Card[], clashes: number, displaced: number}} The cards, how many headings still cover something,
 *   and how many are not in their usual place.
 */
export function placeCards(needs, scale, options, aside) {
  const taken = needs.map((need) => zoneOf(need, scale));
  const anchors = needs.map(({ at }) => scale.toPixels(at));
  /** @param {Rect} rect @param {number} own */
  const covered = (rect, own) =>
    taken.reduce(
      (sum, other, i) =>
        anchors[i].x === anchors[own].x && anchors[i].y === anchors[own].y ? sum : sum + overlap(rect, other),
      0,
    );
  /** @template T @param {T[]} choices @param {(choice: T) => number} cost */
  const cheapest = (choices, cost) => {
    let best = choices[0];
    let least = cost(best);
    for (let i = 1; i < choices.length && least > 0; i++) {
      const own = cost(choices[i]);
      if (own < least - 1) [best, least] = [choices[i], own];
    }
    return best;
  };
  const mores = needs.map((need, i) => {
    if (need.stage.kind !== "queue" || need.at.dots || need.most <= need.at.maxShown) return null;
    const spots = moreSpots(need, taken[i], scale);
    const more = cheapest(aside ? spots.reverse() : spots, (spot) => covered(spot, i));
    taken[i] = union([taken[i], more]);
    return more;
  });
  let clashes = 0;
  let displaced = 0;
  const cards = needs.map((need, i) => {
    const zone = taken[i];
    const choices = headings(need, zone, scale, options);
    if (aside && choices.length > 1 && need.stage.kind === "queue") choices.unshift(choices[3], choices[4]);
    const unavoidable = covered(zone, i);
    const { heading, lines, stacked } = cheapest(
      choices,
      (choice) => covered(union([zone, choice.heading]), i) - unavoidable,
    );
    taken[i] = union([zone, heading]);
    if (covered(taken[i], i) > unavoidable + 1) clashes++;
    if (heading !== choices[0].heading) displaced++;
    return { need, anchor: anchors[i], zone, box: taken[i], heading, lines, stacked, more: mores[i] };
  });
  return { cards, clashes, displaced };
}
