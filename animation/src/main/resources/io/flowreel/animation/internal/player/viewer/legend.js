/** @import { Player } from "./player.js" */
import { byId, make, sizeCanvas } from "../picture/dom.js";
import { currentTheme } from "../picture/theme.js";
import { drawBadge, drawMarker, poolColour, UNIT_STATES } from "../picture/units.js";

const MOST_LEGEND_VALUES = 16;
const SWATCH = 20;

/**
 * @param {string} text
 * @param {(pen: CanvasRenderingContext2D) => void} draw
 */
function legendEntry(text, draw) {
  const canvas = make("canvas", "");
  draw(sizeCanvas(canvas, SWATCH, SWATCH));
  return make("span", "entry", canvas, text);
}

/**
 * Explains the icons, colours, markers and badges that these runs have.
 * @param {Player} player
 */
export function drawLegend({ scene, panels, icons }) {
  const theme = currentTheme();
  const middle = { x: SWATCH / 2, y: SWATCH / 2 };
  /** @param {string | undefined} column @param {[string, string][]} pairs @param {"icon" | "colour"} part */
  const values = (column, pairs, part) => {
    if (!column || !pairs.length) return [];
    const entries = pairs.slice(0, MOST_LEGEND_VALUES).map(([value, shown]) => {
      const sprite = icons.sprite(
        { icon: "", colour: "", [part]: shown },
        Math.round(SWATCH * devicePixelRatio),
        theme.ink,
      );
      return legendEntry(value, (pen) => pen.drawImage(sprite, 0, 0, SWATCH, SWATCH));
    });
    const rest = pairs.length - entries.length;
    return [make("strong", "", column), ...entries, ...(rest ? [`and ${rest} more`] : [])];
  };
  const states = new Set();
  const badges = new Map();
  for (const { run } of panels) {
    const drawn = run.stages.filter((stage) => stage.kind === "use" && stage.at).map((stage) => stage.pool);
    if (drawn.length) states.add("available").add("busy");
    if (new Set(drawn).size < drawn.length) states.add("away");
    for (const unit of drawn.flatMap((pool) => [...run.states[pool].values()])) {
      for (const state of unit.states) states.add(state);
      if (unit.times[0] > run.spec.from) states.add("off_shift");
    }
    for (const pool of run.companionPools()) badges.set(run.pools[pool].name, poolColour(pool));
  }
  byId("legend").replaceChildren(
    ...[...UNIT_STATES]
      .filter(([state]) => states.has(state))
      .map(([state, name]) => legendEntry(name, (pen) => drawMarker(pen, theme, state, middle, 14))),
    ...[...badges].map(([name, colour]) =>
      legendEntry(`${name}: who has which`, (pen) => drawBadge(pen, colour, "1", middle, 7)),
    ),
    ...(panels.some(({ spec, run }) => !spec.background && run.flows.length > 16)
      ? ["Arrows show only some of the routes"]
      : []),
    ...values(scene.options.iconBy, scene.iconOf, "icon"),
    ...values(scene.options.colourBy, scene.colourOf, "colour"),
  );
}
