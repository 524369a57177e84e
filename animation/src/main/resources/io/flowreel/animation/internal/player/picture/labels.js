/** @import { Frame } from "../data/frame.js" */
import { numberText } from "../data/clock.js";
import { make, penOf } from "./dom.js";
import { fontOf } from "./theme.js";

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
 * The live figure beside a stage's label.
 * @param {Frame} frame
 * @param {number} index
 */
export function figureAt(frame, index) {
  const { event, kind, pool } = frame.run.stages[index];
  const count = numberText(frame.run.counts[index].at(frame.time));
  if (kind === "use") {
    const { busy, total } = frame.usage(pool);
    if (event.endsWith("_blocked_begins")) return `${count} of ${total}`;
    return total ? `${busy}/${total} busy` : "closed";
  }
  return kind === "queue" || kind === "level" ? count : `${count} so far`;
}

/**
 * A text as wide as a stage's figure can get.
 * @param {string} kind
 * @param {number} most
 */
export function widestFigure(kind, most) {
  const digits = numberText(Math.ceil(most)).replace(/\d/g, "0");
  if (kind === "use") return `${digits}/${digits} busy`;
  return kind === "queue" ? digits : kind === "level" ? `${digits}.0` : `${digits} so far`;
}
