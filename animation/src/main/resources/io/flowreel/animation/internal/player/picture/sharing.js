/** @import { Panel } from "./panel.js" */
import { trailScale } from "../ways/trails.js";
import { View } from "./view.js";

export const TITLE_HEIGHT = 28;

/** @param {View} view */
function clarity(view) {
  return view.icon + view.text - 10 * view.clashes;
}

/**
 * Shares some pixels among panels, in however many columns lets them be drawn most clearly.
 * @param {Panel[]} panels
 * @param {number} allWidth
 * @param {number} allHeight
 * @returns {{columns: number, view: View}} The view is that of the first panel.
 */
export function shareRoom(panels, allWidth, allHeight) {
  const { options } = panels[0];
  const subject = panels[0].subject(panels);
  const choices = panels.map((_, i) => {
    const columns = panels.length - i;
    const rows = Math.ceil(panels.length / columns);
    const room = {
      x: Math.max(120, Math.floor(allWidth / columns) - (columns > 1 ? 1 : 0)),
      y: Math.max(120, Math.floor(allHeight / rows) - (panels.length > 1 ? TITLE_HEIGHT + 1 : 0)),
    };
    const shrink = Math.min(1, room.x / (options.width ?? room.x), room.y / (options.height ?? room.y));
    const width = options.width ? options.width * shrink : room.x;
    const height = options.height ? options.height * shrink : room.y;
    return { columns, view: View.best(subject, width, height, options) };
  });
  return choices.reduce((a, b) => (clarity(b.view) > clarity(a.view) * 1.1 ? b : a));
}

/**
 * Draws the scenery of panels: the first in a view, and the others at its size.
 * @param {Panel[]} panels
 * @param {View} first
 * @param {number} density
 */
export function showViews(panels, first, density = devicePixelRatio) {
  panels.forEach((panel, i) => {
    panel.setView(i ? View.best(panel.subject(panels), first.width, first.height, first.options) : first, density);
  });
  const scale = trailScale(first.options.trails ? panels.map(({ ways }) => ways) : []);
  for (const panel of panels) {
    panel.trailScale = scale;
    panel.drawScenery();
  }
}
