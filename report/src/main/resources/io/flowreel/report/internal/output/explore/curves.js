/** @import Plot from "uplot" */
/** @import { Chart } from "../look.js" */
/** @import { Board, Knob, View } from "./board.js" */
/** @import { Compared } from "./figures.js" */
import { drawChart } from "../charts.js";
import { isNumber, keyOf, nameOf, valueIn, valueInWords, withValue } from "./board.js";
import { element, part } from "./dom.js";

/** @type {Plot[]} */
let plots = [];

/**
 * @param {string} title
 * @param {HTMLElement} picture
 * @param {(Node | string)[]} caption
 */
function addFigure(title, picture, ...caption) {
  part("charts").append(
    element("figure", {}, element("h3", {}, title), picture, element("figcaption", {}, ...caption)),
  );
}

/**
 * Adds a chart's place, and returns what draws it once every chart has one.
 * @param {string} title
 * @param {string} caption
 * @param {Chart} chart
 */
function addChart(title, caption, chart) {
  const holder = element("div", { class: "chart", role: "img", "aria-label": `${title}. ${caption}` });
  addFigure(title, holder, caption);
  return () => plots.push(drawChart(holder, chart));
}

/**
 * @param {Board} board
 * @param {Compared[]} compared
 */
function addCrowd(board, compared) {
  const lines = compared.map(({ view, colour }) => ({
    name: colour === 0 ? "Baseline" : colour === 1 ? "Your choice" : nameOf(board, view.set),
    colour,
    x: view.crowd.map((_, i) => view.from + i * view.step),
    y: view.crowd,
    band: [],
  }));
  const { title, caption, axis, warmUp } = board.crowd;
  const draw = addChart(title, caption, {
    kind: "LINES",
    x: axis,
    y: "People",
    lines,
    shadeUntil: warmUp,
    target: { axis: "y", at: null },
  });
  const keys = lines.slice(0, 2).filter(({ colour }) => colour < 2);
  part("charts").lastElementChild?.firstElementChild?.append(
    ...keys.map(({ name, colour }) => element("span", { class: `key scenario c${colour}` }, name)),
  );
  return draw;
}

/**
 * The chosen figure at each value of one parameter, with the others as they are chosen.
 * @param {Board} board
 * @param {View} view
 * @param {number} chosen
 * @param {Knob} knob
 */
function addCurve(board, view, chosen, knob) {
  const rest = (/** @type {View} */ each) => keyOf(withValue(each.set, knob, knob.base));
  const own = rest(view);
  const points = board.views
    .filter((each) => rest(each) === own)
    .map((each) => ({ at: valueIn(each.set, knob), tile: each.tiles[chosen], each }));
  const figure = board.figures[chosen];
  const title = `${figure.label}, by ${knob.label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase())}`;
  const tooLow = points.some(({ tile }) => tile.tooLow) ? " The highest are too low, as many were not finished." : "";
  if (points.length < 2) return [];
  if (!isNumber(knob)) {
    const most = Math.max(...points.map(({ tile }) => Math.abs(tile.point[0] ?? 0))) || 1;
    const bars = points.map(({ at, tile, each }) => {
      const length = element("i", { style: `width:${(100 * Math.abs(tile.point[0] ?? 0)) / most}%` });
      const bar = element("div", { class: `bar ${each === view ? "c1" : "c6"}` }, length);
      return element(
        "div",
        { class: "option" },
        element("span", {}, valueInWords(knob, at)),
        element("b", {}, tile.value),
        bar,
      );
    });
    addFigure(title, element("div", {}, ...bars), `Your choice is in blue.${tooLow}`);
    return [];
  }
  points.sort((a, b) => Number(a.at) - Number(b.at));
  const [y, low, high] = [0, 1, 2].map((i) => points.map(({ tile }) => tile.point[i]));
  const band = /** @type {number[][]} */ ([low, high]);
  const mean = view.tiles[chosen].point[0];
  /** @type {Chart} */
  const chart = {
    kind: "POINTS",
    x: knob.label + (knob.unit && ` (${knob.unit})`),
    y: figure.unit,
    lines: [{ name: "", colour: 1, x: points.map(({ at }) => Number(at)), y, band }],
    shadeUntil: null,
    target: { axis: "y", at: figure.target },
    ring: mean === null ? undefined : [Number(valueIn(view.set, knob)), mean],
  };
  return [addChart(title, `Each dot was simulated, and the ring is your choice.${tooLow}`, chart)];
}

/**
 * @param {Board} board
 * @param {View} view
 * @param {number} chosen
 * @param {Compared[]} compared
 */
export function showCharts(board, view, chosen, compared) {
  const charts = part("charts");
  charts.style.minHeight = `${charts.offsetHeight}px`; // so that the page does not jump
  for (const plot of plots) plot.destroy();
  plots = [];
  charts.replaceChildren();
  const draws = board.knobs.flatMap((knob) => addCurve(board, view, chosen, knob));
  if (view.crowd.length) {
    draws.push(addCrowd(board, compared));
    charts.prepend(/** @type {Element} */ (charts.lastElementChild));
  }
  for (const draw of draws) draw();
  charts.style.minHeight = "";
}
