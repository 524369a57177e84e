/** @import { Chart } from "./look.js" */
import { chartFont, pageColour, scenarioColour } from "./look.js";

const MARGIN = 16;
const LINE = 20;

/**
 * A picture on white, under its title and key and over its caption, at twice its size on the page.
 * @param {HTMLCanvasElement | HTMLImageElement} picture
 * @param {{width: number, height: number}} size
 * @param {string} title
 * @param {[string, number][]} key
 * @param {string} caption
 */
function framed(picture, size, title, key, caption) {
  const canvas = document.createElement("canvas");
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  ctx.font = `600 ${chartFont(15)}`;
  const words = Math.max(ctx.measureText(title).width, 0.8 * ctx.measureText(caption).width);
  const top = MARGIN + LINE * (1 + key.length);
  canvas.width = 2 * (Math.max(size.width, words) + 2 * MARGIN);
  canvas.height = 2 * (top + size.height + LINE + MARGIN);
  ctx.scale(2, 2);
  ctx.fillStyle = "#fff";
  ctx.fillRect(0, 0, canvas.width, canvas.height);
  ctx.drawImage(picture, MARGIN, top, size.width, size.height);
  ctx.textBaseline = "top";
  ctx.fillStyle = pageColour("ink");
  ctx.font = `600 ${chartFont(15)}`;
  ctx.fillText(title, MARGIN, MARGIN);
  ctx.font = chartFont(12);
  ctx.fillStyle = pageColour("muted");
  ctx.fillText(caption, MARGIN, top + size.height + 4);
  key.forEach(([name, colour], row) => {
    ctx.fillStyle = scenarioColour(colour);
    ctx.fillRect(MARGIN, MARGIN + LINE * (row + 1) + 3, 10, 10);
    ctx.fillStyle = pageColour("ink");
    ctx.fillText(name, MARGIN + 16, MARGIN + LINE * (row + 1) + 2);
  });
  return canvas;
}

/**
 * @param {Element} parent
 * @param {string} title
 * @param {() => Promise<HTMLCanvasElement>} draw
 */
function addButton(parent, title, draw) {
  const button = Object.assign(document.createElement("button"), { className: "save", textContent: "PNG" });
  button.setAttribute("aria-label", `Save as PNG: ${title}`);
  button.addEventListener("click", async () => {
    const download = `${title.replace(/[^\p{L}\p{N}]+/gu, "-").toLowerCase()}.png`;
    Object.assign(document.createElement("a"), { download, href: (await draw()).toDataURL() }).click();
  });
  parent.append(button);
}

/**
 * @param {HTMLElement} holder
 * @param {Chart} chart
 */
export function offerChart(holder, chart) {
  const title = holder.getAttribute("aria-label") ?? "";
  const legend = holder.closest(".charts")?.previousElementSibling;
  const names = legend?.matches(".legend") ? [...legend.children].map((tag) => tag.textContent ?? "") : [];
  /** @type {[string, number][]} */
  const key = names.map((name, colour) => [name, colour]);
  const used = key.filter(([, colour]) => chart.lines.some((line) => line.colour === colour));
  addButton(/** @type {Element} */ (holder.parentElement), title, async () => {
    const canvas = /** @type {HTMLCanvasElement} */ (holder.querySelector("canvas"));
    return framed(canvas, canvas.getBoundingClientRect(), title, used, holder.nextElementSibling?.textContent ?? "");
  });
}

/** @param {SVGSVGElement} map */
export function offerMap(map) {
  const parent = /** @type {Element} */ (map.closest(".mapped"));
  const title = ["Process map", parent.querySelector("h3")?.textContent].filter(Boolean).join(": ");
  addButton(parent, title, async () => {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(map))}`;
    await image.decode();
    return framed(image, image, title, [], "");
  });
}
