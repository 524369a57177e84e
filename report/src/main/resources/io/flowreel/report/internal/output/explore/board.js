/**
 * The records of Board.java and Knob.java.
 *
 * @typedef {Record<string, string>} Setting The values that are not the baseline's.
 * @typedef {"WHOLE" | "NUMBER" | "SWITCH" | "CHOICE" | "TEXT" | "WRITTEN"} KnobKind
 * @typedef {{name: string, label: string, unit: string, kind: KnobKind, base: string, values: string[], main: boolean}} Knob
 * @typedef {{id: string, label: string, unit: string, target: number | null, targetWords: string}} Figure
 * @typedef {{value: string, interval: string, change: string, judgement: string, meets: number, tooLow: boolean,
 *   shortfall: string, note: string, point: (number | null)[]}} Tile
 * @typedef {{set: Setting, runs: number, typical: number, tiles: Tile[], alert: string, from: number, step: number, crowd: number[]}} View
 * @typedef {{title: string, caption: string, axis: string, warmUp: number | null}} Crowd
 * @typedef {{title: string, line: string, knobs: Knob[], figures: Figure[], main: number, crowd: Crowd, views: View[], notes: string[]}} Board
 */

/**
 * What the reader has chosen, which the page's address holds.
 *
 * @typedef {{set: Setting, pins: Setting[], figure: string}} Choice
 */

export const MOST_PINS = 4;

/** @param {Setting} set */
export function keyOf(set) {
  const pairs = new URLSearchParams(set);
  pairs.sort();
  return pairs.toString();
}

/**
 * @param {Setting} set
 * @param {Knob} knob
 */
export function valueIn(set, knob) {
  return Object.hasOwn(set, knob.name) ? set[knob.name] : knob.base;
}

/**
 * @param {Setting} set
 * @param {Knob} knob
 * @param {string} value
 * @returns {Setting}
 */
export function withValue(set, knob, value) {
  const others = Object.entries(set).filter(([name]) => name !== knob.name);
  return Object.fromEntries(value === knob.base ? others : [...others, [knob.name, value]]);
}

/**
 * @param {Board} board
 * @param {Setting} set
 */
export function viewOf(board, set) {
  const key = keyOf(set);
  return board.views.find((view) => keyOf(view.set) === key);
}

/** @param {Knob} knob */
export function isNumber(knob) {
  return knob.kind === "WHOLE" || knob.kind === "NUMBER";
}

/**
 * @param {Knob} knob
 * @param {string} value
 */
export function valueInWords(knob, value) {
  if (knob.kind === "SWITCH") return value === "true" ? "yes" : "no";
  if (!knob.unit || !isNumber(knob)) return value;
  if (/^\p{Sc}$/u.test(knob.unit)) return knob.unit + value;
  return `${value} ${value === "1" ? knob.unit.replace(/^(second|minute|hour|day|week)s$/, "$1") : knob.unit}`;
}

/**
 * @param {Board} board
 * @param {Setting} set
 */
export function nameOf(board, set) {
  const changed = board.knobs.filter((knob) => Object.hasOwn(set, knob.name));
  return changed.map((knob) => `${knob.label} ${valueInWords(knob, set[knob.name])}`).join(" · ") || "The baseline";
}

/**
 * The choice in an address, without what this board does not offer.
 * @param {Board} board
 * @param {string} hash
 * @returns {Choice}
 */
export function choiceIn(board, hash) {
  const read = (/** @type {string} */ text) => {
    const pairs = new URLSearchParams(text);
    return board.knobs.reduce(
      (set, knob) => {
        const value = pairs.get(knob.name);
        return value !== null && (!knob.values.length || knob.values.includes(value))
          ? withValue(set, knob, value)
          : set;
      },
      /** @type {Setting} */ ({}),
    );
  };
  const all = new URLSearchParams(hash.slice(1));
  const pins = [...new Set(all.getAll("-pin").map((pin) => keyOf(read(pin))))].filter(Boolean);
  return { set: read(hash.slice(1)), pins: pins.slice(0, MOST_PINS).map(read), figure: all.get("-figure") ?? "" };
}

/** @param {Choice} choice */
export function addressOf({ set, pins, figure }) {
  const pairs = new URLSearchParams(keyOf(set));
  for (const pin of pins) pairs.append("-pin", keyOf(pin));
  if (figure) pairs.append("-figure", figure);
  return `#${pairs}`;
}
