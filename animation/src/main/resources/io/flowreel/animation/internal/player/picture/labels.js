/** @import { Need } from "./needs.js" */
/** @import { Frame } from "../data/frame.js" */
import { numberText } from "../data/clock.js";
import { make, penOf } from "./dom.js";
import { fontOf } from "./theme.js";

/** The size of the lines under a label, beside the label's. */
export const SMALL_TEXT = 0.88;
const STEPS_IN_A_LINE = 3;

const ruler = penOf(make("canvas", ""));
/** @type {Map<string, number>} */
const unitWidths = new Map();

/**
 * @param {string} text
 * @param {number} size
 */
export function textWidth(text, size) {
  let width = unitWidths.get(text);
  if (width === undefined) {
    ruler.font = fontOf(14);
    width = ruler.measureText(text).width / 14;
    unitWidths.set(text, width);
  }
  return width * size;
}

/**
 * A label's lines: broken where it says, between words where it is too wide, and within a word only if that is.
 * @param {string} label
 * @param {number} size
 * @param {number} width
 */
export function wrapLabel(label, size, width) {
  const lines = [];
  for (const paragraph of label ? label.split("\n") : []) {
    let line = "";
    for (const word of paragraph.match(/\s*\S{1,28}/gu) ?? []) {
      if (line && textWidth(line + word, size) > width) {
        lines.push(line);
        line = word.trimStart();
      } else line += word;
    }
    lines.push(line);
  }
  return lines;
}

/**
 * The live figure beside a stage's label. A store that has several cards is counted on each only for what is drawn there.
 * @param {Frame} frame
 * @param {Need} need
 */
export function figureAt(frame, { index, stage, steps, form }) {
  const { run, time } = frame;
  const count = numberText(steps.reduce((sum, step) => sum + run.counts[step.index].at(time), 0));
  if (form === "count" || form === "level") return count;
  if (form === "passed") return `${count} so far`;
  const { busy, total } = frame.usage(stage.pool);
  if (form === "blocked") return `${count} of ${total}`;
  if (form === "busy") return total ? `${busy}/${total} busy` : "closed";
  return run.homes.cardsOf[stage.pool][0] === index
    ? `${count} here, ${frame.freeUnits(stage.pool)} free`
    : `${count} here`;
}

/**
 * A number with every digit as wide as a digit gets.
 * @param {number} most
 */
export function widestNumber(most) {
  return numberText(Math.ceil(most)).replace(/\d/g, "0");
}

/**
 * A text as wide as a stage's figure can get.
 * @param {Need} need
 */
export function widestFigure({ form, most }) {
  const digits = widestNumber(most);
  return {
    count: digits,
    level: `${digits}.0`,
    passed: `${digits} so far`,
    blocked: `${digits} of ${digits}`,
    busy: `${digits}/${digits} busy`,
    shared: `${digits} here, ${digits} free`,
  }[form];
}

/**
 * The steps that share a card, in the lines under its label that count them.
 * @param {Need} need
 */
export function stepLines({ stage, steps }) {
  const lines = stage.kind === "use" && steps.length > 1 ? Math.ceil(steps.length / STEPS_IN_A_LINE) : 0;
  return Array.from({ length: lines }, (_, i) => steps.slice(i * STEPS_IN_A_LINE, (i + 1) * STEPS_IN_A_LINE));
}

/**
 * The room that one of those counts has, with its swatch.
 * @param {string} name
 * @param {number} most
 * @param {number} text
 */
export function stepWidth(name, most, text) {
  return textWidth(`${name} ${widestNumber(most)}`, text * SMALL_TEXT) + text * 1.5;
}
