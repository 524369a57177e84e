/** @import { Panel } from "../picture/panel.js" */
import { byId } from "../picture/dom.js";
import { shareRoom, showViews } from "../picture/sharing.js";
import { View } from "../picture/view.js";

const SMALL_WINDOW = 700;
const SMALLEST_CLEAR_ICON = 9;

/**
 * Fits the panels to the window. In a phone's, a picture that would be too small to read is drawn wider, and scrolls.
 * @param {Panel[]} panels
 * @param {number} zoom
 */
export function arrangePanels(panels, zoom) {
  const holder = byId("panels");
  const { options } = panels[0];
  let { columns, view } = shareRoom(panels, holder.clientWidth, holder.clientHeight);
  const unclear = () => view.clashes > 0 || view.icon < Math.min(SMALLEST_CLEAR_ICON, options.iconSize ?? Infinity);
  while (holder.clientWidth < SMALL_WINDOW && view.width < 1200 && unclear()) {
    view = View.best(view.subject, view.width * 1.25, Math.max(view.height, view.width * 0.525), options);
  }
  holder.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
  showViews(panels, zoom === 1 ? view : View.best(view.subject, view.width * zoom, view.height * zoom, options));
}
