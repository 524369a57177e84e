/** @import { Icons } from "../picture/icons.js" */
/** @import { Panel } from "../picture/panel.js" */
/** @import { Scene } from "../data/types.js" */

import { Clock } from "../data/clock.js";
import { clamp } from "../data/geometry.js";
import { busyMoment, Lulls } from "../data/pace.js";
import { byId } from "../picture/dom.js";
import { loadRun } from "../picture/panel.js";
import { arrangePanels } from "./arrange.js";
import { Charts } from "./chart.js";
import { Journey } from "./details.js";
import { drawLegend } from "./legend.js";

/** After a pause in the browser, such as a hidden tab, time goes on from where it was. */
const LONGEST_TICK = 100;

/** The one clock, and the panels that follow it. */
export class Player {
  /**
   * @param {Scene} scene
   * @param {Panel[]} panels
   * @param {Icons} icons
   */
  constructor(scene, panels, icons) {
    this.scene = scene;
    this.panels = panels;
    this.icons = icons;
    this.clock = new Clock(scene.clock, scene.every);
    this.charts = new Charts(this);
    this.journey = new Journey(this);
    this.stillness = matchMedia("(prefers-reduced-motion: reduce)");
    this.time = clamp(scene.opening ?? this.busyMoment(), this.from, this.until);
    this.lulls = this.findLulls();
    /** The last stretch that was skipped, and when by the browser's clock. */
    this.skip = { length: 0, at: -Infinity };
    this.playing = false;
    this.speed = 1;
    this.zoom = 1;
    this.lastTick = 0;
    this.ticking = false;
    /** Called after every drawing. */
    this.listeners = /** @type {(() => void)[]} */ ([]);
    this.charts.build();
  }

  get from() {
    return Math.min(...this.panels.map(({ run }) => run.spec.from));
  }

  get until() {
    return Math.max(...this.panels.map(({ run }) => run.spec.until));
  }

  /** It is on a whole step, so that the clock shows a round time. */
  busyMoment() {
    const { every } = this.scene;
    const time = busyMoment(
      this.panels.map(({ run }) => run),
      this.from,
      this.until,
    );
    return this.from + Math.ceil((time - this.from) / every - 1e-9) * every;
  }

  findLulls() {
    return new Lulls(
      this.panels.map(({ run }) => run),
      this.from,
      this.until,
      this.scene.every,
    );
  }

  /**
   * How long a walk takes at some speed.
   * @param {number} speed
   */
  walkTime(speed) {
    return this.scene.options.transitionDuration / Math.max(1, speed);
  }

  /** Fits everything to the window and the theme. */
  arrange() {
    const height = byId("panels").clientHeight;
    arrangePanels(this.panels, this.zoom);
    drawLegend(this);
    // The legend tells of the panels as they are laid out, and then takes some of their room.
    if (byId("panels").clientHeight !== height) {
      arrangePanels(this.panels, this.zoom);
      drawLegend(this);
    }
    this.charts.draw();
    this.seek(this.time);
  }

  /**
   * Jumps to a time, with everyone on their marks.
   * @param {number} time
   */
  seek(time) {
    this.time = clamp(time, this.from, this.until);
    for (const panel of this.panels) panel.setTime(this.time, 0);
    this.draw();
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    this.playing = playing && this.scene.options.playButton;
    if (this.playing && this.time >= this.until) this.seek(this.from);
    if (this.playing && !this.ticking) {
      this.ticking = true;
      this.lastTick = performance.now();
      requestAnimationFrame((now) => this.tick(now));
    }
    this.draw();
  }

  /** @param {number} now */
  tick(now) {
    const { options, every } = this.scene;
    const elapsed = clamp(now - this.lastTick, 0, LONGEST_TICK);
    this.lastTick = now;
    if (this.playing) {
      const played = (elapsed / options.frameDuration) * every * this.speed;
      const { time, skipped } = options.skipQuiet
        ? this.lulls.after(this.time, played)
        : { time: this.time + played, skipped: 0 };
      if (skipped) this.skip = { length: skipped, at: now };
      this.time = Math.min(this.until, time);
      this.playing = this.time < this.until;
      const walk = this.stillness.matches ? 0 : this.walkTime(this.speed);
      for (const panel of this.panels) panel.setTime(this.time, walk);
    }
    const moving = this.panels.filter((panel) => panel.walkers.advance(elapsed, panel.view));
    this.draw();
    this.ticking = this.playing || moving.length > 0;
    if (this.ticking) requestAnimationFrame((next) => this.tick(next));
  }

  draw() {
    for (const panel of this.panels) panel.draw();
    this.charts.showTime(this.time);
    this.journey.showTime(this.time);
    for (const listener of this.listeners) listener();
  }

  /**
   * Shows a run, in every panel that has one of that name.
   * @param {string} name
   */
  async showRun(name) {
    for (const panel of this.panels) {
      const spec = panel.spec.runs.find((run) => run.name === name);
      if (spec && spec !== panel.run.spec) panel.setRun(await loadRun(spec));
    }
    this.lulls = this.findLulls();
    this.charts.build();
    this.journey.open(undefined);
    for (const panel of this.panels) panel.followed = -1;
    this.arrange();
  }

  /**
   * Follows an id in every panel that has it, and returns the one whose journey is told.
   * @param {string | null} id
   * @param {Panel} preferred The panel whose journey is told, if it has the id.
   */
  follow(id, preferred = this.panels[0]) {
    for (const panel of this.panels) panel.followed = id === null ? -1 : panel.run.ids.indexOf(id);
    const told = [preferred, ...this.panels].find((panel) => panel.followed >= 0);
    this.journey.open(told);

    this.draw();
    return told;
  }
}
