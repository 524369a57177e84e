/**
 * The records of Chart.java.
 *
 * @typedef {{name: string, colour: number, x: number[], y: (number | null)[], band: number[][]}} Line
 * @typedef {"LINES" | "STEPS" | "ROTA" | "DENSITY" | "POINTS" | "DOTS" | "BOXES" | "HEAT"} Kind
 * @typedef {{axis: "x" | "y", at: number | null}} Target
 * @typedef {{kind: Kind, x: string, y: string, lines: Line[], shadeUntil: number | null, target: Target, ring?: number[]}} Chart
 */

/**
 * A colour of the page's style, which a dark page changes.
 * @param {string} name
 */
export function pageColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** @param {number} size */
export function chartFont(size) {
  return `${size}px Inter, system-ui, "Segoe UI", sans-serif`;
}

/** @param {number} index */
export function scenarioColour(index) {
  return pageColour(`c${index}`);
}

/** @param {number | null | undefined} value */
export function shortNumber(value) {
  if (typeof value !== "number") return "–";
  const digits = Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return value.toLocaleString("en-GB", digits);
}
