const COLOUR_NAMES = /** @type {const} */ ([
  "paper",
  "card",
  "edge",
  "ink",
  "muted",
  "arrow",
  "queue",
  "busy",
  "free",
  "broken",
  "cleaning",
  "focus",
]);

/** @typedef {Record<typeof COLOUR_NAMES[number], string>} Theme */

/** Colours that tell series and pools apart, on light and on dark. */
export const SERIES_COLOURS = ["#e8752a", "#3b86e0", "#1baf7a", "#b45fd0", "#d9a400", "#e0526a", "#7a869a"];

/**
 * The colour of one of the steps that share a store.
 * @param {number} step
 */
export function stepColour(step) {
  return ["#2f6fd0", "#b45fd0", "#e8752a", "#00a3b8", "#8a6240", "#e0526a", "#7a869a"][step % 7];
}

/**
 * The colours that the style sheet now gives.
 * @returns {Theme}
 */
export function currentTheme() {
  const style = getComputedStyle(document.documentElement);
  return /** @type {Theme} */ (
    Object.fromEntries(COLOUR_NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)]))
  );
}

/** @param {boolean} dark */
export function setDark(dark) {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
}

/**
 * @param {number} size
 * @param {number} weight
 */
export function fontOf(size, weight = 600) {
  return `${weight} ${size}px Inter, system-ui, "Segoe UI", sans-serif`;
}

/**
 * Text with a rim of another colour, so that it can be read over anything.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {string} rim
 */
export function rimmedText(pen, text, x, y, rim) {
  pen.lineJoin = "round";
  pen.lineWidth = 3;
  pen.strokeStyle = rim;
  pen.strokeText(text, x, y);
  pen.fillText(text, x, y);
}
