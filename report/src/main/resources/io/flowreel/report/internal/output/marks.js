/** @import Plot from "uplot" */
/** @import { Chart } from "./look.js" */
import { chartFont, pageColour, scenarioColour } from "./look.js";

// What is drawn on uPlot's axes besides its own lines. Sizes are in the canvas's pixels.

/**
 * @param {Plot} plot
 * @param {number} value
 * @param {string} axis
 */
function place(plot, value, axis) {
  return plot.valToPos(value, axis, true);
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {number[]} from
 * @param {number[]} to
 */
function stroke(ctx, from, to) {
  ctx.beginPath();
  ctx.moveTo(from[0], from[1]);
  ctx.lineTo(to[0], to[1]);
  ctx.stroke();
}

/**
 * @param {Plot} plot
 * @param {number} until
 */
function shadeWarmUp(plot, until) {
  const { ctx, bbox } = plot;
  ctx.fillStyle = `${pageColour("muted")}22`;
  ctx.fillRect(bbox.left, bbox.top, place(plot, until, "x") - bbox.left, bbox.height);
  ctx.fillStyle = pageColour("muted");
  ctx.fillText("warm-up", bbox.left + 4, bbox.top + 4);
}

/**
 * @param {Plot} plot
 * @param {string} axis
 * @param {number} value
 */
function drawTarget(plot, axis, value) {
  const { ctx, bbox } = plot;
  const at = place(plot, value, axis);
  const right = bbox.left + bbox.width;
  const bottom = bbox.top + bbox.height;
  ctx.strokeStyle = ctx.fillStyle = pageColour("ink");
  ctx.setLineDash([5 * devicePixelRatio, 4 * devicePixelRatio]);
  stroke(ctx, axis === "x" ? [at, bbox.top] : [bbox.left, at], axis === "x" ? [at, bottom] : [right, at]);
  ctx.textAlign = axis === "x" && at < (bbox.left + right) / 2 ? "left" : "right";
  ctx.textBaseline = "bottom";
  const beside = at + (ctx.textAlign === "left" ? 4 : -4);
  ctx.fillText("target", axis === "x" ? beside : right, (axis === "x" ? bottom : at) - 3);
}

/**
 * @param {Plot} plot
 * @param {number[]} point
 */
function drawRing(plot, [x, y]) {
  plot.ctx.strokeStyle = pageColour("ink");
  plot.ctx.beginPath();
  plot.ctx.arc(place(plot, x, "x"), place(plot, y, "y"), 7 * devicePixelRatio, 0, 2 * Math.PI);
  plot.ctx.stroke();
}

/**
 * @param {Plot} plot
 * @param {Chart} chart
 */
function drawDots(plot, chart) {
  for (const line of chart.lines) {
    plot.ctx.fillStyle = `${scenarioColour(line.colour)}90`;
    line.x.forEach((x, i) => {
      plot.ctx.beginPath();
      plot.ctx.arc(place(plot, x, "x"), place(plot, line.y[i] ?? 0, "y"), 2 * devicePixelRatio, 0, 2 * Math.PI);
      plot.ctx.fill();
    });
  }
}

/**
 * @param {Plot} plot
 * @param {Chart} chart
 */
function drawBoxes(plot, chart) {
  const { ctx } = plot;
  const half = 7 * devicePixelRatio;
  chart.lines.forEach((line, row) => {
    const y = place(plot, row, "y");
    const [low, lower, median, upper, high] = line.x.map((value) => place(plot, value, "x"));
    const colour = scenarioColour(line.colour);
    ctx.strokeStyle = colour;
    ctx.fillStyle = `${colour}55`;
    stroke(ctx, [low, y], [lower, y]);
    stroke(ctx, [upper, y], [high, y]);
    ctx.fillRect(lower, y - half, upper - lower, 2 * half);
    ctx.strokeRect(lower, y - half, upper - lower, 2 * half);
    ctx.strokeStyle = pageColour("ink");
    stroke(ctx, [median, y - half], [median, y + half]);
    if (line.y[0] !== null) {
      const target = place(plot, line.y[0], "x");
      ctx.setLineDash([3 * devicePixelRatio]);
      stroke(ctx, [target, y - 2 * half], [target, y + 2 * half]);
      ctx.setLineDash([]);
      ctx.fillStyle = pageColour("ink");
      if (chart.lines[row - 1]?.name !== line.name) ctx.fillText("target", target + 4, y - 2.6 * half);
    }
  });
}

/**
 * @param {Plot} plot
 * @param {Chart} chart
 */
function drawHeat(plot, chart) {
  const most = chart.lines[0].x[0];
  const width = plot.bbox.width / 24;
  const height = plot.bbox.height / chart.lines.length;
  chart.lines.forEach((line, row) => {
    line.y.forEach((value, hour) => {
      if (value === null) return;
      plot.ctx.fillStyle = `hsl(215 70% ${97 - (72 * value) / (most || 1)}%)`;
      plot.ctx.fillRect(plot.bbox.left + hour * width, plot.bbox.top + row * height, width - 1, height - 1);
    });
  });
}

/**
 * @param {Plot} plot
 * @param {Chart} chart
 */
export function drawMarks(plot, chart) {
  const { ctx } = plot;
  ctx.save();
  ctx.font = chartFont(11 * devicePixelRatio);
  ctx.textAlign = "left";
  ctx.textBaseline = "top";
  ctx.lineWidth = 1.5 * devicePixelRatio;
  if (chart.shadeUntil !== null) shadeWarmUp(plot, chart.shadeUntil);
  if (chart.kind === "DOTS") drawDots(plot, chart);
  if (chart.kind === "BOXES") drawBoxes(plot, chart);
  if (chart.kind === "HEAT") drawHeat(plot, chart);
  if (chart.ring) drawRing(plot, chart.ring);
  if (chart.target.at !== null) drawTarget(plot, chart.target.axis, chart.target.at);
  ctx.restore();
}
