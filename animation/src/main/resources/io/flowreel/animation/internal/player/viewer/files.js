/** @import { Panel } from "../picture/panel.js" */
import { make } from "../picture/dom.js";

const LAYOUT_COLUMNS = ["event", "x", "y", "label", "resource", "icon", "wrap", "direction"];

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function download(blob, name) {
  const link = make("a", "");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * The layout as CSV, with text that starts like a formula guarded as CellText.java guards it.
 * @param {Panel} panel
 */
export function layoutCsv({ spec }) {
  const cell = (/** @type {string} */ text) => {
    if (/^(-?(0|[1-9]\d*)(\.\d+)?)?$/.test(text)) return text;
    return `"${/^[' ]*[=+\-@\t\r]/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
  };
  /** @type {Record<string, unknown>[]} */
  const rows = [
    ...spec.layout.map(({ details, direction, ...rest }) => ({
      ...rest,
      ...details,
      direction: direction?.toLowerCase(),
    })),
    ...spec.corridors.flatMap(({ name, points }) =>
      points.length > 1 ? points.map((point) => ({ ...point, corridor: name })) : [],
    ),
  ];
  const columns = [...new Set([...LAYOUT_COLUMNS, ...rows.flatMap(Object.keys)])];
  const lines = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? "")))].map(
    (row) => `${row.map(cell).join(",")}\n`,
  );
  return lines.join("");
}
