/** @import Plot from "uplot" */
/** @import { Chart } from "./look.js" */
import { chartFont, pageColour, scenarioColour, shortNumber } from "./look.js";
import { drawMarks } from "./marks.js";

const { uPlot: Library } = /** @type {{uPlot: typeof Plot}} */ (/** @type {unknown} */ (window));
const CHART_HEIGHT = 230;
const LONGEST_NAME = 26;

/**
 * The parts of a plot that depend on its kind.
 *
 * @typedef {{data: Plot.AlignedData, options: Partial<Plot.Options>, read: (plot: Plot) => string}} Parts
 */

/**
 * @param {string} label
 * @param {number} size
 * @returns {Plot.Axis}
 */
function axisOf(label, size) {
  return {
    label: label || undefined,
    size,
    labelFont: chartFont(12),
    labelSize: 18,
    font: chartFont(12),
    stroke: pageColour("muted"),
    grid: { stroke: pageColour("grid"), width: 1 },
    ticks: { show: false },
    values: (_, splits) => splits.map((value) => value.toLocaleString("en-GB", { maximumSignificantDigits: 8 })),
  };
}

/**
 * The range of values up the side, which has 0 and any target in it.
 * @param {Chart} chart
 * @returns {Plot.Range.MinMax}
 */
function rangeOf(chart) {
  const drawn = chart.lines.flatMap((line) => [...line.y, ...line.band.flat()]).map((value) => value ?? 0);
  const values = [...drawn, chart.target.axis === "y" ? (chart.target.at ?? 0) : 0];
  const high = Math.max(0, ...values);
  const low = Math.min(0, ...values);
  return [low * 1.06, high > 0 || low < 0 ? high * 1.08 : 1];
}

/**
 * @param {Chart} chart
 * @returns {Parts}
 */
function ofLines(chart) {
  /** @type {Plot.Series[]} */
  const series = [{}];
  /** @type {Plot.Band[]} */
  const bands = [];
  /** @type {{name: string, at: number}[]} */
  const readings = [];
  for (const line of chart.lines) {
    const colour = scenarioColour(line.colour);
    const plain = { spanGaps: true, points: { show: false } };
    const filled = chart.kind === "STEPS" || (["ROTA", "DENSITY"].includes(chart.kind) && series.length === 1);
    const stepped = filled || chart.kind === "ROTA";
    const steps = {
      fill: filled ? `${colour}38` : undefined,
      ...(stepped && { paths: Library.paths.stepped?.({ align: 1 }) }),
    };
    const points = { show: chart.kind === "POINTS" && line.x.length <= 40, size: 6, fill: colour };
    readings.push({ name: chart.lines.length > 1 ? `${line.name}: ` : "", at: series.length });
    series.push({ ...plain, ...steps, points, stroke: colour, width: 2 });
    if (line.band.length) {
      bands.push({ series: [series.length + 1, series.length], fill: `${colour}2e` });
      series.push({ ...plain, stroke: "transparent" }, { ...plain, stroke: "transparent" });
    }
  }
  // Where only whole numbers can be, the axis offers no others.
  const edge = chart.kind === "STEPS" ? 0.5 : 0;
  const whole = chart.kind !== "LINES" && chart.lines.every((line) => line.x.every((x) => Number.isInteger(x + edge)));
  const wholeSteps = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]);
  const incrs = chart.kind === "ROTA" ? [1, 2, 4, 12, 24] : whole ? wholeSteps : undefined;
  return {
    data: Library.join(chart.lines.map((line) => [line.x, line.y, ...line.band])),
    options: {
      series,
      bands,
      axes: [{ ...axisOf(chart.x, 24), ...(incrs && { incrs, space: 36 }) }, axisOf(chart.y, 50)],
    },
    read: ({ cursor: { idx }, data }) =>
      [
        `At ${shortNumber(data[0][idx ?? 0])}`,
        ...readings.map(({ name, at }) => name + shortNumber(data[at][idx ?? 0])),
      ].join(" · "),
  };
}

/**
 * @param {Chart} chart
 * @returns {Parts}
 */
function ofDots(chart) {
  const times = chart.lines.flatMap((line) => line.x);
  return {
    data: [[Math.min(...times), Math.max(...times)]],
    options: { axes: [axisOf(chart.x, 24), axisOf(chart.y, 50)] },
    read: () => "",
  };
}

/**
 * Boxes and heat maps, which have a named row for each line.
 * @param {Chart} chart
 * @returns {Parts}
 */
function ofRows(chart) {
  const { lines } = chart;
  const isHeat = chart.kind === "HEAT";
  const names = lines.map(({ name }, row) =>
    name === lines[row - 1]?.name ? "" : name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name,
  );
  const reach = isHeat ? 24 : 1.1 * Math.max(...lines.flatMap((line) => [...line.x, line.y[0] ?? 0])) || 1;
  const side = axisOf("", 14 + 6.8 * Math.max(...names.map((name) => name.length)));
  return {
    data: [[0, reach]],
    options: {
      height: isHeat ? CHART_HEIGHT : 64 + 26 * lines.length,
      scales: { x: { time: false }, y: { dir: -1, range: [isHeat ? -0.5 : -0.9, lines.length - 0.5] } },
      axes: [
        { ...axisOf(chart.x, 24), ...(isHeat && { incrs: [3, 6], space: 24, grid: { show: false } }) },
        { ...side, grid: { show: false }, splits: () => names.map((_, row) => row), values: () => names },
      ],
    },
    read: (plot) => {
      const line = lines[Math.round(plot.posToVal(plot.cursor.top ?? 0, "y"))];
      const hour = Math.min(23, Math.floor(plot.posToVal(plot.cursor.left ?? 0, "x")));
      if (!line) return "";
      return isHeat
        ? `${line.name} ${hour}:00 · ${shortNumber(line.y[hour])}`
        : `${line.name}: median ${shortNumber(line.x[2])}, middle half ${shortNumber(line.x[1])} to ${shortNumber(line.x[3])}`;
    },
  };
}

/**
 * Draws a chart in its holder. The caption after that gives the values under the pointer.
 * @param {HTMLElement} holder
 * @param {Chart} chart
 */
export function drawChart(holder, chart) {
  const hasRows = chart.kind === "BOXES" || chart.kind === "HEAT";
  const { data, options, read } = hasRows ? ofRows(chart) : chart.kind === "DOTS" ? ofDots(chart) : ofLines(chart);
  const caption = /** @type {HTMLElement} */ (holder.nextElementSibling);
  if (chart.kind === "HEAT") {
    caption.textContent = `From white for 0 to the darkest for ${shortNumber(chart.lines[0].x[0])}.`;
  }
  const resting = caption.textContent;
  /** @param {Plot} plot */
  const setCursor = (plot) => {
    caption.textContent = ((plot.cursor.left ?? -1) >= 0 && read(plot)) || resting;
  };
  return new Library(
    {
      width: holder.clientWidth,
      height: CHART_HEIGHT,
      series: [{}, { show: false }],
      legend: { show: false },
      cursor: { x: !hasRows, y: false, points: { show: false }, drag: { x: false, y: false } },
      scales: { x: { time: false }, y: { range: rangeOf(chart) } },
      hooks: { draw: [(plot) => drawMarks(plot, chart)], setCursor: [setCursor] },
      ...options,
    },
    data.length > 1 ? data : [data[0], [0, 0]],
    holder,
  );
}
