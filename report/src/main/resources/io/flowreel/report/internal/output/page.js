/** @import Plot from "uplot" */
/** @import { Chart } from "./look.js" */
import { drawChart } from "./charts.js";
import { offerChart, offerMap } from "./saving.js";

/** @type {Chart[]} */
const charts = JSON.parse(document.getElementById("charts")?.textContent ?? "[]");
const holders = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".chart"))];
const parts = [.../** @type {NodeListOf<HTMLDetailsElement>} */ (document.querySelectorAll(".part"))];
/** @type {Map<HTMLElement, Plot>} */
const plots = new Map();

/** Draws each chart when its part is first opened, and keeps it as wide as its place. */
function fitCharts() {
  for (const holder of holders.filter((each) => !each.closest("details:not([open])"))) {
    const chart = charts[Number(holder.dataset.chart)];
    const plot = plots.get(holder);
    if (!plot) {
      plots.set(holder, drawChart(holder, chart));
      offerChart(holder, chart);
    } else if (plot.width !== holder.clientWidth) {
      plot.setSize({ width: holder.clientWidth, height: plot.height });
    }
  }
}

/** An address that ends in a part's id opens that part. */
function openNamedPart() {
  document.getElementById(location.hash.slice(1))?.querySelector(".part")?.setAttribute("open", "");
}

/** @type {HTMLDetailsElement[]} */
let closed = [];
/** @param {boolean} printing */
function setPrinting(printing) {
  if (printing) closed = parts.filter((part) => !part.open);
  for (const part of closed) part.open = printing;
  document.body.classList.toggle("paper", printing);
  fitCharts();
}

const openAll = /** @type {HTMLButtonElement} */ (document.getElementById("open-all"));
openAll.addEventListener("click", () => {
  const open = parts.some((part) => !part.open);
  for (const part of parts) part.open = open;
  openAll.textContent = open ? "Close all" : "Open all";
});
/** @type {NodeListOf<SVGSVGElement>} */ (document.querySelectorAll(".map svg")).forEach(offerMap);
addEventListener("toggle", fitCharts, true);
addEventListener("resize", fitCharts);
addEventListener("hashchange", openNamedPart);
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
openNamedPart();
fitCharts();
