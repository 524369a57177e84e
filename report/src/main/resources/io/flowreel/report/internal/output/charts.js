/** @import Plot from "uplot" */

/**
 * The records of Chart.java.
 *
 * @typedef {{name: string, colour: number, x: number[], y: number[], band: number[][]}} Line
 * @typedef {{stepped: boolean, x: string, y: string, lines: Line[], shadeUntil: number | null}} Chart
 */

const { uPlot: Library } = /** @type {{uPlot: typeof Plot}} */ (/** @type {unknown} */ (window));
const CHART_HEIGHT = 230;
const CHART_FONT = '12px Inter, system-ui, "Segoe UI", sans-serif';

/** @param {number} index */
function scenarioColour(index) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--c${index}`).trim();
}

/** @param {number} value */
function shortNumber(value) {
  return value.toLocaleString(
    "en-GB",
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

/**
 * @param {string} label
 * @returns {Plot.Axis}
 */
function axisOf(label) {
  return {
    label,
    labelFont: CHART_FONT,
    labelSize: 18,
    font: CHART_FONT,
    stroke: "#5f6b7d",
    grid: { stroke: "#e8ebf0", width: 1 },
    ticks: { show: false },
    values: (_, splits) => splits.map((value) => value.toLocaleString("en-GB", { maximumSignificantDigits: 8 })),
  };
}

/**
 * @param {Plot} plot
 * @param {number | null} until
 */
function shadeWarmUp(plot, until) {
  if (until === null) return;
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.fillStyle = "#5f6b7d22";
  ctx.fillRect(bbox.left, bbox.top, plot.valToPos(until, "x", true) - bbox.left, bbox.height);
  ctx.fillStyle = "#5f6b7d";
  ctx.font = CHART_FONT.replace("12", String(11 * devicePixelRatio));
  ctx.textAlign = "left";
  ctx.textBaseline = "top";
  ctx.fillText("warm-up", bbox.left + 4, bbox.top + 4);
  ctx.restore();
}

/**
 * @param {HTMLElement} holder
 * @param {Chart} chart
 */
function drawChart(holder, chart) {
  /** @type {Plot.Series[]} */
  const series = [{}];
  /** @type {Plot.Band[]} */
  const bands = [];
  /** @type {{name: string, at: number}[]} */
  const readings = [];
  for (const line of chart.lines) {
    const colour = scenarioColour(line.colour);
    const plain = { spanGaps: true, points: { show: false } };
    const steps = chart.stepped ? { fill: `${colour}38`, paths: Library.paths.stepped?.({ align: 1 }) } : {};
    readings.push({ name: chart.lines.length > 1 ? `${line.name}: ` : "", at: series.length });
    series.push({ ...plain, ...steps, stroke: colour, width: 2 });
    if (line.band.length) {
      bands.push({ series: [series.length + 1, series.length], fill: `${colour}2e` });
      series.push({ ...plain, stroke: "transparent" }, { ...plain, stroke: "transparent" });
    }
  }
  const caption = /** @type {HTMLElement} */ (holder.nextElementSibling);
  const resting = caption.textContent;
  /** @param {Plot} plot */
  const read = ({ cursor: { idx }, data }) => {
    caption.textContent =
      typeof idx === "number"
        ? [
            `At ${shortNumber(data[0][idx])}`,
            ...readings.map(({ name, at }) => name + shortNumber(data[at][idx] ?? Number.NaN).replace("NaN", "–")),
          ].join(" · ")
        : resting;
  };
  return new Library(
    {
      width: holder.clientWidth,
      height: CHART_HEIGHT,
      series,
      bands,
      legend: { show: false },
      cursor: { y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: { x: { time: false }, y: { range: (_, _low, high) => [0, high > 0 ? high * 1.06 : 1] } },
      axes: [
        { ...axisOf(chart.x), size: 24 },
        { ...axisOf(chart.y), size: 46 },
      ],
      hooks: { drawAxes: [(plot) => shadeWarmUp(plot, chart.shadeUntil)], setCursor: [read] },
    },
    chart.lines.length ? Library.join(chart.lines.map((line) => [line.x, line.y, ...line.band])) : [[]],
    holder,
  );
}

/** @type {Chart[]} */
const charts = JSON.parse(document.getElementById("charts")?.textContent ?? "[]");
const plots = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".chart"))].map((holder) => ({
  holder,
  plot: drawChart(holder, charts[Number(holder.dataset.chart)]),
}));

function fitCharts() {
  for (const { holder, plot } of plots) plot.setSize({ width: holder.clientWidth, height: CHART_HEIGHT });
}

addEventListener("resize", fitCharts);
for (const event of ["beforeprint", "afterprint"]) {
  addEventListener(event, () => {
    document.body.classList.toggle("paper", event === "beforeprint");
    fitCharts();
  });
}
