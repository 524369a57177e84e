/** @import { Panel } from "../picture/panel.js" */
/** @import { Player } from "./player.js" */
import { make, sizeCanvas } from "../picture/dom.js";
import { drawScenery } from "../picture/scenery.js";
import { currentTheme, fontOf } from "../picture/theme.js";

const CAPTION_HEIGHT = 40;
const LAYOUT_COLUMNS = ["event", "x", "y", "label", "resource", "icon", "wrap", "direction"];

/**
 * @param {Blob} blob
 * @param {string} name
 */
function download(blob, name) {
  const link = make("a", "");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Saves the panels as they stand, each under its title and the time. A browser lets no page export an image from
 * another site, so a linked floor plan is left out.
 * @param {Player} player
 */
export function savePng({ panels, clock, time }) {
  const theme = currentTheme();
  const width = Math.max(...panels.map(({ view }) => view.width));
  const height = panels.reduce((sum, { view }) => sum + view.height + CAPTION_HEIGHT, 0);
  const canvas = make("canvas", "");
  const pen = sizeCanvas(canvas, width, height);
  pen.fillStyle = theme.card;
  pen.fillRect(0, 0, width, height);
  for (const panel of panels) {
    pen.font = fontOf(17);
    pen.fillStyle = theme.ink;
    pen.textAlign = "left";
    pen.textBaseline = "middle";
    pen.fillText([panel.spec.title, clock.format(time)].filter(Boolean).join("  ·  "), 14, CAPTION_HEIGHT / 2);
    pen.translate(0, CAPTION_HEIGHT);
    drawScenery(pen, panel, panel.spec.background.startsWith("data:") ? panel.plan : null);
    pen.drawImage(panel.front, 0, 0, panel.view.width, panel.view.height);
    pen.translate(0, panel.view.height);
  }
  canvas.toBlob((blob) => blob && download(blob, `frame-${Number(time.toPrecision(8))}.png`));
}

/**
 * Saves the layout as CSV, with text that starts like a formula guarded as CellText.java guards it.
 * @param {Panel} panel
 */
export function saveLayout({ spec }) {
  const cell = (/** @type {string} */ text) => {
    if (/^(-?(0|[1-9]\d*)(\.\d+)?)?$/.test(text)) return text;
    return `"${/^[' ]*[=+\-@\t\r]/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
  };
  const rows = spec.layout.map(({ event, x, y, label, resource, icon, wrap = "", direction = "" }) =>
    [event, x, y, label, resource, icon, wrap, direction.toLowerCase()].map(String),
  );
  const lines = [LAYOUT_COLUMNS, ...rows].map((row) => `${row.map(cell).join(",")}\n`);
  download(new Blob(lines, { type: "text/csv" }), "layout.csv");
}
