/** @import { Player } from "./player.js" */
import { numberText } from "../data/clock.js";
import { Series } from "../data/series.js";
import { byId, make, setText, sizeCanvas } from "../picture/dom.js";
import { currentTheme, fontOf, rimmedText, SERIES_COLOURS } from "../picture/theme.js";

/** @typedef {{name: string, series: Series}} Line */

const AXIS_HEIGHT = 16;

/**
 * The queues of one panel, the longest first, or each panel's total. Where nobody queues, the stays and the units in use.
 * @param {Player} player
 * @returns {{title: string, lines: Line[]}}
 */
function queueLines({ panels, from, until }) {
  const waits = panels.some(({ run }) => run.stages.some((stage) => stage.waits));
  const stays = panels.some(({ run }) => run.stages.some((stage) => stage.kind === "queue"));
  const title = waits ? "Queue length" : stays ? "Number there" : "In use";
  const all = panels.map(({ run }) =>
    run.stages.flatMap((stage, i) => {
      const charted = waits ? stage.waits : stage.kind === "queue" || stage.kind === "use";
      return charted ? [{ name: stage.name, series: run.counts[i] }] : [];
    }),
  );
  /** @param {string} name @param {Line[]} lines */
  const total = (name, lines) => ({ name, series: Series.sum(lines.map((line) => line.series)) });
  if (panels.length > 1) return { title, lines: all.map((lines, i) => total(panels[i].spec.title, lines)) };
  const lines = all[0]
    .map((line) => ({ ...line, peak: line.series.range(from, until).high }))
    .sort((a, b) => b.peak - a.peak);
  if (lines.length <= SERIES_COLOURS.length) return shortened(title, lines);
  return shortened(`${title}, longest 6 of ${lines.length}`, lines.slice(0, 6));
}

/**
 * Moves the words that begin all of many names into the title, so that what tells them apart is not cut off.
 *
 * @param {string} title
 * @param {Line[]} lines
 */
function shortened(title, lines) {
  const words = lines.map(({ name }) => name.split(" "));
  let shared = 0;
  while (lines.length > 3 && words.every((own) => own.length > shared + 1 && own[shared] === words[0][shared]))
    shared++;
  if (!shared) return { title, lines };
  return {
    title: `${title}: ${words[0].slice(0, shared).join(" ")}…`,
    lines: lines.map((line, i) => ({ ...line, name: words[i].slice(shared).join(" ") })),
  };
}

/** The strips under the scrubber: queue lengths, then the measures that were asked for. They count everyone. */
export class Charts {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {{value: HTMLElement, series: Series}[]} */
    this.readouts = [];
    /** @type {{canvas: HTMLCanvasElement, lines: Line[]}[]} */
    this.strips = [];
  }

  /** Makes the strips for the runs that are now shown. */
  build() {
    const { panels, scene } = this.player;
    const measures = scene.options.chart.map((title) => ({
      title,
      lines: panels.flatMap(({ run, spec }) => {
        const series = run.measures.get(title);
        return series ? [{ name: panels.length > 1 ? spec.title : "", series }] : [];
      }),
    }));
    this.readouts = [];
    this.strips = [];
    const strips = [queueLines(this.player), ...measures].map(({ title, lines }) => {
      const keys = lines.map(({ name, series }, i) => {
        const swatch = make("i", "");
        const value = make("b", "");
        swatch.style.background = SERIES_COLOURS[i % SERIES_COLOURS.length];
        this.readouts.push({ value, series });
        return make("span", "key", swatch, make("span", "", name), value);
      });
      const canvas = make("canvas", "");
      this.strips.push({ canvas, lines });
      return make("div", "strip", make("div", "keys", make("strong", "", title), ...keys), make("div", "plot", canvas));
    });
    byId("strips").replaceChildren(...strips);
  }

  draw() {
    for (const strip of this.strips) this.drawStrip(strip.canvas, strip.lines);
  }

  /**
   * Each pixel shows the highest value in its stretch of time, so that no short peak is lost.
   * @param {HTMLCanvasElement} canvas
   * @param {Line[]} lines
   */
  drawStrip(canvas, lines) {
    const { from, until, clock } = this.player;
    const { clientWidth: width, clientHeight: height } = /** @type {HTMLElement} */ (canvas.parentElement);
    const pen = sizeCanvas(canvas, width, height);
    const theme = currentTheme();
    const ranges = lines.map(({ series }) => series.range(from, until));
    const high = Math.max(0, ...ranges.map((range) => range.high));
    const low = Math.min(0, ...ranges.map((range) => range.low));
    const floor = height - AXIS_HEIGHT;
    const yOf = (/** @type {number} */ value) => floor - ((value - low) / (high - low || 1)) * (floor - 3);
    const timeAt = (/** @type {number} */ x) => from + ((until - from) * x) / width;
    const { starts, ends } = this.player.lulls;
    const xOf = (/** @type {number} */ time) => ((time - from) / (until - from)) * width;
    pen.fillStyle = theme.paper;
    for (let i = 0; this.player.scene.options.skipQuiet && i < starts.length; i++)
      pen.fillRect(xOf(starts[i]), 0, xOf(ends[i]) - xOf(starts[i]), floor);
    pen.font = fontOf(11, 400);
    pen.textBaseline = "middle";
    for (const { time, text } of clock.ticks(from, until, width / 90)) {
      const x = xOf(time);
      pen.fillStyle = theme.edge;
      pen.fillRect(Math.min(width - 1, Math.round(x)), 0, 1, floor + 3);
      pen.fillStyle = theme.muted;
      pen.textAlign = x < 25 ? "left" : x > width - 25 ? "right" : "center";
      pen.fillText(text, x, height - 6);
    }
    for (let i = lines.length - 1; i >= 0; i--) {
      pen.beginPath();
      for (let x = 0; x < width; x++) pen.lineTo(x, yOf(lines[i].series.range(timeAt(x), timeAt(x + 1)).high));
      pen.strokeStyle = pen.fillStyle = SERIES_COLOURS[i % SERIES_COLOURS.length];
      pen.lineWidth = 1.4;
      pen.lineJoin = "round";
      pen.stroke();
      pen.lineTo(width, yOf(0));
      pen.lineTo(0, yOf(0));
      pen.globalAlpha = lines.length > 3 ? 0.04 : 0.12;
      pen.fill();
      pen.globalAlpha = 1;
    }
    pen.fillStyle = theme.muted;
    pen.textAlign = "left";
    rimmedText(pen, `peak ${numberText(high)}`, 5, 7, theme.card);
    canvas.setAttribute("aria-label", `Peak ${numberText(high)}`);
  }

  /** @param {number} time */
  showTime(time) {
    for (const { value, series } of this.readouts) setText(value, numberText(series.at(time)));
  }
}
