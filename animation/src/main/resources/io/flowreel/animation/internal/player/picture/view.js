/** @import { Card } from "./cards.js" */
/** @import { Need } from "./needs.js" */
/** @import { Options, Point, Rect } from "../data/types.js" */

import { clamp, placeOf, rectAt, union } from "../data/geometry.js";
import { placeCards, placesOf } from "./cards.js";
import { packDots } from "./dots.js";

/**
 * @typedef {object} Subject What a view must show.
 * @property {Need[]} needs
 * @property {Point[]} extremes Other points that must be in sight, such as the floor plan's corners.
 * @property {number} aspect The width over the height that the extremes must keep, or 0.
 * @property {boolean} [stretches] Whether they may give up some of that to fill the view.
 */

const TEXT_SIZES = [18, 16, 15, 14, 13, 12, 11, 10, 9];
/** An icon is at most this many times as large as the labels. */
const ICON_TO_TEXT = 2.45;
const SMALLEST_ICON = 3;
const ARROW_ROOM = 18;
/** A floor plan is at least this many times as wide as its labels are high. */
const PLAN_TO_TEXT = 86;
/** The most that a floor plan which allows it is stretched. */
const MOST_STRETCH = 2.4;

/**
 * The rectangle of a stage's places, in the layout's units.
 *
 * @param {Need} need
 */
function extentOf(need) {
  const places = placesOf(need);
  const corners = [1, Math.min(places, need.at.wrap || places), places].map((place) => placeOf(need.at, place));
  return union(corners.map(({ x, y }) => rectAt(x, y, 0, 0)));
}

/** How a layout is drawn in a given number of pixels. x and y are scaled apart, so that it fills them. */
export class View {
  /**
   * @param {Subject} subject
   * @param {number} width
   * @param {number} height
   * @param {Options} options
   * @param {number} text
   * @param {boolean} aside
   */
  constructor(subject, width, height, options, text, aside) {
    this.subject = subject;
    this.width = width;
    this.height = height;
    this.options = options;
    this.text = text;
    this.aside = aside;
    this.sx = this.sy = this.icon = this.unit = 1;
    this.left = this.bottom = this.clashes = this.displaced = this.pad = 0;
    /** @type {Card[]} */
    this.cards = [];
    this.fit();
  }

  /**
   * The view with the best balance of large text and few flaws.
   * @param {Subject} subject
   * @param {number} width
   * @param {number} height
   * @param {Options} options
   */
  static best(subject, width, height, options) {
    const sizes = options.textSize ? [options.textSize] : subject.needs.length > 150 ? [9] : TEXT_SIZES;
    const worth = (/** @type {View} */ view) => view.text - view.flaws();
    let best = new View(subject, width, height, options, sizes[0], false);
    for (const text of sizes) {
      for (const aside of [false, true]) {
        if (worth(best) >= text) return best;
        const view = new View(subject, width, height, options, text, aside);
        if (worth(view) > worth(best)) best = view;
      }
    }
    return best;
  }

  /** What is wrong with the view, in pixels of text size that it would be worth giving up to mend. */
  flaws() {
    const oversize = this.options.textSize ? 0 : Math.max(0, this.text - this.fittingText());
    return (
      20 * this.clashes +
      (8 * this.displaced + 14 * this.cramped()) / (this.cards.length || 1) +
      2 * oversize +
      (this.aside ? 2.5 : 0)
    );
  }

  /** The largest text that suits the icons, and the rooms of a floor plan. */
  fittingText() {
    const { aspect, extremes } = this.subject;
    const plan = aspect ? Math.max(extremes[1].x * this.sx, 2 * extremes[1].y * this.sy) : Infinity;
    return Math.max(11, Math.min(this.icon * 0.8, Math.max(15, this.icon * 0.5), plan / PLAN_TO_TEXT));
  }

  /** How many cards leave no room for an arrow before the next on their right. */
  cramped() {
    const boxes = this.subject.extremes.length ? [] : this.cards.map(({ box }) => box);
    return boxes.filter((a) =>
      boxes.some((b) => b.left > a.right - 1 && b.left < a.right + ARROW_ROOM && b.top < a.bottom && a.top < b.bottom),
    ).length;
  }

  /** @param {Point} point */
  toPixels({ x, y }) {
    return { x: this.left + x * this.sx, y: this.bottom - y * this.sy };
  }

  /** @param {Point} pixel */
  toLayout({ x, y }) {
    return { x: (x - this.left) / this.sx, y: (this.bottom - y) / this.sy };
  }

  /** Headings take pixels that depend on the scale, so the scale is found by trying it and taking off the excess. */
  fit() {
    const { needs, extremes, aspect, stretches } = this.subject;
    if (!needs.length && !extremes.length) return;
    const world = union([...needs.map(extentOf), ...extremes.map(({ x, y }) => rectAt(x, y, 0, 0))]);
    const gap = Math.min(1e9, ...needs.map(({ at }) => Math.abs(at.step)));
    const rowGap = Math.min(1e9, ...needs.map(({ at }) => at.rowGap));
    const spanX = Math.max(world.right - world.left, 1e-9);
    const spanY = Math.max(world.bottom - world.top, 1e-9);
    const margin = this.options.setup ? 34 : 12;
    const room = { x: this.width - 2 * margin, y: this.height - 2 * margin };
    this.sx = extremes.length
      ? room.x / spanX
      : Math.min(room.x / spanX, Math.max(52 / gap, 300 / Math.max(spanX, gap * 8)));
    this.sy = extremes.length
      ? room.y / spanY
      : Math.min(room.y / spanY, Math.max(60 / rowGap, 200 / Math.max(spanY, rowGap * 3)));
    let drawn = world;
    for (let attempt = 0; ; attempt++) {
      if (aspect) {
        const ratio = (aspect * (extremes[1].y - extremes[0].y)) / (extremes[1].x - extremes[0].x);
        const give = stretches ? MOST_STRETCH : 1;
        this.sy = Math.min(this.sy, (this.sx / ratio) * give);
        this.sx = Math.min(this.sx, this.sy * ratio * give);
      }
      this.sizeIcons();
      this.placeCards();
      const dots = extremes.map((point) => this.toPixels(point)).map(({ x, y }) => rectAt(x, y, 0, 0));
      drawn = union([...this.cards.map((card) => card.box), ...dots]);
      const excess = { x: drawn.right - drawn.left - room.x, y: drawn.bottom - drawn.top - room.y };
      if ((excess.x < 1 && excess.y < 1) || attempt === 12) break;
      if (excess.x > 0) this.sx = Math.max(this.sx * 0.7, this.sx - (excess.x + attempt) / spanX);
      if (excess.y > 0) this.sy = Math.max(this.sy * 0.7, this.sy - (excess.y + attempt) / spanY);
    }
    this.left += (this.width - drawn.left - drawn.right) / 2;
    this.bottom += (this.height - drawn.top - drawn.bottom) / 2;
    this.placeCards();
    if (drawn.right - drawn.left > this.width || drawn.bottom - drawn.top > this.height) this.clashes += needs.length;
  }

  /** Icons are as large as their neighbours allow, be those in the same stage or in the next one up. */
  sizeIcons() {
    const { needs } = this.subject;
    const largest = Math.floor(Math.max(this.options.textSize ? 14 : 0, this.text) * ICON_TO_TEXT);
    // A ring of colour reaches a little past its icon.
    const snug = this.options.colourBy || this.options.waitTarget ? 0.88 : 0.95;
    let room = largest;
    let between = Infinity;
    const extents = needs.map(extentOf);
    for (const [i, need] of needs.entries()) {
      const { at, units, roster } = need;
      const places = at.dots ? 1 : placesOf(need);
      if (places > 1 && at.wrap !== 1) room = Math.min(room, Math.abs(at.step) * this.sx * snug);
      if (at.wrap && places > at.wrap) room = Math.min(room, at.rowGap * this.sy * (units && !roster ? 0.66 : snug));
      for (const other of extents) {
        const across = Math.max(other.left - extents[i].right, extents[i].left - other.right) * this.sx;
        const above = Math.max(other.top - extents[i].bottom, extents[i].top - other.bottom) * this.sy;
        if (Math.max(across, above) > 0) between = Math.min(between, Math.max(across, above));
      }
    }
    room = Math.min(room, Math.max(Math.min(12, Math.max(9, between)), between * 0.72));
    this.icon = this.options.iconSize ?? clamp(Math.floor(room), SMALLEST_ICON, largest);
    this.pad = Math.min(5, this.icon / 5, Math.max(-1.5, (between - this.icon) / 2));
    this.unit = this.options.resourceIconSize ?? Math.min(this.icon, Math.max(SMALLEST_ICON, room)) * 0.9;
  }

  placeCards() {
    Object.assign(this, placeCards(this.subject.needs, this, this.options, this.aside));
    packDots(this.cards);
  }

  /**
   * The pixels between two points of the layout.
   * @param {Point} low
   * @param {Point} high
   * @returns {Rect}
   */
  between(low, high) {
    const a = this.toPixels(low);
    const b = this.toPixels(high);
    return { left: a.x, top: b.y, right: b.x, bottom: a.y };
  }
}
