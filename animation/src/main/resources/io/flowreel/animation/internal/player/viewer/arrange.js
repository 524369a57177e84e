/** @import { Panel } from "../picture/panel.js" */
import { byId } from "../picture/dom.js";
import { View } from "../picture/view.js";

const TITLE_HEIGHT = 28;
const SMALL_WINDOW = 700;
const SMALLEST_CLEAR_ICON = 9;

/** @param {View} view */
function clarity(view) {
  return view.icon + view.text - 10 * view.clashes;
}

/**
 * Shares the window among the panels, in however many columns lets them be drawn most clearly. In a phone's window
 * a picture that would be too small to read is drawn wider, and scrolls.
 * @param {Panel[]} panels
 * @param {number} zoom
 */
export function arrangePanels(panels, zoom) {
  const holder = byId("panels");
  const { options } = panels[0];
  const subjects = panels.map((panel) => panel.subject(panels));
  const choices = panels.map((_, i) => {
    const columns = panels.length - i;
    const rows = Math.ceil(panels.length / columns);
    const room = {
      x: Math.max(120, Math.floor(holder.clientWidth / columns) - (columns > 1 ? 1 : 0)),
      y: Math.max(120, Math.floor(holder.clientHeight / rows) - (panels.length > 1 ? TITLE_HEIGHT + 1 : 0)),
    };
    const shrink = Math.min(1, room.x / (options.width ?? room.x), room.y / (options.height ?? room.y));
    const width = options.width ? options.width * shrink : room.x;
    const height = options.height ? options.height * shrink : room.y;
    return { columns, width, height, view: View.best(subjects[0], width, height, options) };
  });
  let { columns, width, height, view } = choices.reduce((a, b) => (clarity(b.view) > clarity(a.view) * 1.1 ? b : a));
  const unclear = () => view.clashes > 0 || view.icon < Math.min(SMALLEST_CLEAR_ICON, options.iconSize ?? Infinity);
  while (holder.clientWidth < SMALL_WINDOW && width < 1200 && unclear()) {
    width *= 1.25;
    height = Math.max(height, width * 0.42);
    view = View.best(subjects[0], width, height, options);
  }
  holder.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
  panels.forEach((panel, i) => {
    panel.setView(i === 0 && zoom === 1 ? view : View.best(subjects[i], width * zoom, height * zoom, options));
  });
}
