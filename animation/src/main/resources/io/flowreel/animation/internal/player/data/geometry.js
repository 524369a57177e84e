/** @import { Anchor, Point, Rect } from "./types.js" */

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 */
export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

/**
 * A place of an anchor, from 1. Grid.java has the same sums.
 * @param {Anchor} at
 * @param {number} place
 * @returns {Point}
 */
export function placeOf(at, place) {
  const row = at.wrap ? Math.floor((place - 1) / at.wrap) : 0;
  return { x: at.x + at.step * (place - 1 - row * at.wrap), y: at.y + at.rowGap * row };
}

/**
 * @param {number} left
 * @param {number} top
 * @param {number} width
 * @param {number} height
 * @returns {Rect}
 */
export function rectAt(left, top, width, height) {
  return { left, top, right: left + width, bottom: top + height };
}

/**
 * @param {Rect[]} rects At least one.
 * @returns {Rect}
 */
export function union(rects) {
  return rects.reduce((a, b) => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  }));
}

/**
 * The area that two rectangles share.
 * @param {Rect} a
 * @param {Rect} b
 */
export function overlap(a, b) {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return width > 0.5 && height > 0.5 ? width * height : 0;
}

/**
 * @param {Rect} rect
 * @param {Point} point
 */
export function contains(rect, { x, y }) {
  return x >= rect.left && x <= rect.right && y >= rect.top && y <= rect.bottom;
}

/**
 * The least of 1, 2 and 5 times a power of ten that is not below a size.
 * @param {number} size
 */
export function roundUp(size) {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

/**
 * @param {Point} a
 * @param {Point} b
 */
export function apart(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** @param {Rect} rect */
export function middleOf({ left, top, right, bottom }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

/**
 * The point between two others that is nearest to a third.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} point
 */
export function nearestOn(a, b, point) {
  const share = clamp(((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (apart(a, b) ** 2 || 1), 0, 1);
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

/**
 * The straight pieces of a line, each as its two ends.
 * @param {Point[]} line
 */
export function piecesOf(line) {
  return line.slice(1).map((end, i) => [line[i], end]);
}

/**
 * Where the piece from a to b crosses that from c to d, if it does.
 * @param {Point} a
 * @param {Point} b
 * @param {Point} c
 * @param {Point} d
 */
export function crossing(a, b, c, d) {
  const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const along = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
  const across = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
  const within = along > 0 && along < 1 && across > 0 && across < 1;
  return within ? { x: a.x + (b.x - a.x) * along, y: a.y + (b.y - a.y) * along } : null;
}
