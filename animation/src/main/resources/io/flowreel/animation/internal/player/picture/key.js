/** @import { Icons } from "./icons.js" */
/** @import { Panel } from "./panel.js" */
import { numberText } from "../data/clock.js";
import { BREACH_COLOUR, NEAR_COLOUR, NEAR_TARGET, WITHIN_COLOUR } from "../data/target.js";
import { TRAIL_OPACITY } from "../ways/trails.js";
import { currentTheme } from "./theme.js";
import { drawBadge, drawMarker, poolColour, UNIT_STATES } from "./units.js";

/** @typedef {{text: string, strong?: boolean, draw?: (pen: CanvasRenderingContext2D) => void}} Entry One of a legend. */

export const SWATCH = 20;
const SWATCH_MIDDLE = { x: SWATCH / 2, y: SWATCH / 2 };
const MOST_LEGEND_VALUES = 16;

/**
 * @param {Icons} icons
 * @param {string} text
 * @param {{icon?: string, colour?: string}} look
 * @returns {Entry}
 */
function spriteEntry(icons, text, { icon = "", colour = "" }) {
  return {
    text,
    draw: (pen) =>
      pen.drawImage(
        icons.sprite({ icon, colour }, Math.round(SWATCH * pen.getTransform().a), currentTheme().ink),
        0,
        0,
        SWATCH,
        SWATCH,
      ),
  };
}

/**
 * @param {Icons} icons
 * @param {string} column
 * @param {[string, string][]} pairs
 * @param {"icon" | "colour"} part
 * @returns {Entry[]}
 */
function valueEntries(icons, column, pairs, part) {
  if (!column || !pairs.length) return [];
  const entries = pairs
    .slice(0, MOST_LEGEND_VALUES)
    .map(([value, shown]) => spriteEntry(icons, value, { [part]: shown }));
  const rest = pairs.length - entries.length;
  return [{ text: column, strong: true }, ...entries, ...(rest ? [{ text: `and ${rest} more` }] : [])];
}

/**
 * @param {Panel} panel
 * @param {number} target
 * @returns {Entry[]}
 */
function targetEntries({ icons, options, clock }, target) {
  const near = `${100 * NEAR_TARGET}%`;
  const what = options.waitFrom === "arrival" ? "Time since arriving" : "Time in this queue";
  const unit = target === 1 ? clock.spec.unit.replace(/s$/, "") : clock.spec.unit;
  return [
    { text: `${what}, against ${target} ${unit}`, strong: true },
    spriteEntry(icons, `under ${near}`, { colour: WITHIN_COLOUR }),
    spriteEntry(icons, `${near} to 100%`, { colour: NEAR_COLOUR }),
    spriteEntry(icons, "over target", { colour: BREACH_COLOUR }),
  ];
}

/**
 * @param {Panel[]} panels
 * @returns {Entry[]}
 */
function unitEntries(panels) {
  const theme = currentTheme();
  const states = new Set();
  const badges = new Map();
  for (const { run } of panels) {
    const drawn = run.stages.filter(({ kind, at }) => kind === "use" && at?.showResources).map((stage) => stage.pool);
    if (drawn.length) states.add("available");
    if (run.stages.some(({ kind, at }, i) => kind === "use" && at?.showResources && run.counts[i].times.length))
      states.add("busy");
    for (const unit of drawn.flatMap((pool) => [...run.states[pool].values()])) {
      for (const state of unit.states) states.add(state);
      if (unit.times[0] > run.spec.from) states.add("off_shift");
    }
    for (const pool of run.companionPools()) badges.set(run.pools[pool].name, poolColour(pool));
  }
  return [
    ...[...UNIT_STATES]
      .filter(([state]) => states.has(state))
      .map(
        ([state, text]) =>
          /** @type {Entry} */ ({ text, draw: (pen) => drawMarker(pen, theme, state, SWATCH_MIDDLE, 14) }),
      ),
    ...[...badges].map(
      ([name, colour]) =>
        /** @type {Entry} */ ({
          text: `${name}: who has which`,
          draw: (pen) => drawBadge(pen, colour, "1", SWATCH_MIDDLE, 7),
        }),
    ),
  ];
}

/**
 * @param {Panel} panel
 * @returns {Entry[]}
 */
function trailEntries({ trailScale: scale }) {
  const theme = currentTheme();
  /** @param {string} text @param {string} colour @param {number} height @returns {Entry} */
  const entry = (text, colour, height) => ({
    text,
    draw: (pen) => {
      pen.globalAlpha = TRAIL_OPACITY;
      pen.fillStyle = colour;
      pen.beginPath();
      pen.roundRect(2, (SWATCH - height) / 2, 16, height, height / 2);
      pen.fill();
      pen.globalAlpha = 1;
    },
  });
  return [
    { text: "From start to end", strong: true },
    entry(`walks (widest: ${numberText(scale.walks)})`, theme.busy, 7),
    ...(scale.wait ? [entry("time spent waiting", theme.queue, 16)] : []),
  ];
}

/**
 * What explains the icons, colours, markers, badges and dots of some panels, as they are now laid out.
 * @param {Panel[]} panels
 * @returns {Entry[]}
 */
export function keyOf(panels) {
  const { icons, options } = panels[0];
  const { scene } = icons;
  if (!options.legend) return [];
  const dots = new Set(
    panels
      .flatMap(({ view }) => view.cards)
      .flatMap(({ dots, need }) => {
        if (!dots) return [];
        return need.units
          ? `A square is ${dots.each > 1 ? `${numberText(dots.each)} units` : "one unit"}`
          : `A dot is ${dots.each > 1 ? `${numberText(dots.each)} people` : "one person"}`;
      }),
  );
  return [
    ...unitEntries(panels),
    ...[...dots].map((text) => ({ text })),
    ...(panels.some(({ ways }) => ways.partial) ? [{ text: "Arrows show only some of the routes" }] : []),
    ...valueEntries(icons, options.iconBy, scene.iconOf, "icon"),
    ...(options.waitTarget
      ? targetEntries(panels[0], options.waitTarget)
      : valueEntries(icons, options.colourBy, scene.colourOf, "colour")),
    ...(options.trails ? trailEntries(panels[0]) : []),
  ];
}
