/** @import { Icons } from "./icons.js" */
/** @import { PanelSpec, RunSpec, Scene } from "../data/types.js" */
/** @import { Subject } from "./view.js" */

import { Clock } from "../data/clock.js";
import { unpack } from "../data/decode.js";
import { Frame } from "../data/frame.js";
import { Run } from "../data/run.js";
import { Ways } from "../ways/ways.js";
import { make, penOf, sizeCanvas } from "./dom.js";
import { needsOf } from "./needs.js";
import { drawFrame } from "./painter.js";
import { drawScenery } from "./scenery.js";
import { currentTheme } from "./theme.js";
import { View } from "./view.js";
import { Walkers } from "./walkers.js";

/** @param {RunSpec} spec */
export async function loadRun(spec) {
  const { packed, times } = await unpack(spec.data);
  return new Run(spec, packed, times);
}

/** One picture: a run on its layout, as a canvas of scenery under a canvas of what moves. */
export class Panel {
  /**
   * @param {Scene} scene
   * @param {PanelSpec} spec
   * @param {Run} run
   * @param {Icons} icons
   */
  constructor(scene, spec, run, icons) {
    this.options = scene.options;
    this.every = scene.every;
    this.spec = spec;
    this.run = run;
    this.icons = icons;
    this.theme = currentTheme();
    this.frame = new Frame(run, run.spec.from, this.every);
    this.walkers = new Walkers();
    this.view = new View({ needs: [], extremes: [], aspect: 0 }, 1, 1, this.options, 12, false);
    this.ways = new Ways(run, spec, this.view);
    this.clock = new Clock(scene.clock, scene.every);
    this.density = devicePixelRatio;
    this.trailScale = { walks: 0, wait: 0 };
    this.followed = -1;
    /** @type {HTMLImageElement | null} */
    this.plan = null;
    this.back = make("canvas", "");
    this.front = make("canvas", "front");
    this.front.setAttribute("role", "img");
    this.front.setAttribute("aria-label", `Animation: ${spec.title}`);
    this.pen = penOf(this.front);
    this.port = make("div", "port", make("div", "layers", this.back, this.front));
    this.port.tabIndex = 0; // it scrolls when zoomed
    this.element = make(
      "section",
      "panel",
      ...(scene.panels.length > 1 ? [make("h2", "", spec.title)] : []),
      this.port,
    );
  }

  /** Loads the floor plan, and says whether it could. */
  async loadPlan() {
    const image = new Image();
    image.referrerPolicy = "no-referrer";
    image.src = this.spec.background;
    this.plan = await image.decode().then(
      () => image,
      () => null,
    );
    return this.plan !== null;
  }

  /** What is wrong with the picture that only the player can find. */
  notes() {
    return this.ways.unjoined.map(
      ([from, to]) => `No corridors join ${from.name} to ${to.name}, so people go straight there.`,
    );
  }

  /** @param {Run} run */
  setRun(run) {
    this.run = run;
    this.followed = -1;
    this.walkers = new Walkers();
    this.moveAnchors();
  }

  /** Puts each stage where the layout, which setup mode edits, now has it. */
  moveAnchors() {
    for (const { event, x, y, details } of this.spec.layout) {
      for (const { at } of this.run.stages.filter((stage) => stage.event === event)) {
        const door = "door_x" in details ? { x: details.door_x, y: details.door_y } : undefined;
        if (at) Object.assign(at, { x, y, door });
      }
    }
  }

  /**
   * What to make room for. Stages are as large as in any of the panels, so that equal layouts get equal scales.
   * @param {Panel[]} panels
   * @returns {Subject}
   */
  subject(panels) {
    const others = panels.flatMap((panel) => (panel === this ? [] : needsOf(panel.run)));
    const needs = needsOf(this.run).map((need) => ({
      ...need,
      most: Math.max(
        need.most,
        ...others.filter(({ stage }) => stage.event === need.stage.event).map(({ most }) => most),
      ),
    }));
    const [x, y] = this.spec.axes;
    const extremes = x
      ? [
          { x: 0, y: 0 },
          { x, y },
        ]
      : [];
    const [xs, ys] = ["x", "y"].map(
      (name) =>
        (this.run.fixed &&
          this.run.fields
            .get(name)
            ?.values.map(Number)
            .sort((a, b) => a - b)) ||
        [],
    );
    if (xs.length && ys.length) extremes.push({ x: xs[0], y: ys[0] }, { x: xs[xs.length - 1], y: ys[ys.length - 1] });
    const sized = this.options.width && this.options.height;
    return {
      needs,
      extremes,
      aspect: this.plan && !sized ? this.plan.width / this.plan.height || 0 : 0,
      stretches: this.spec.stretches,
    };
  }

  /**
   * @param {View} view
   * @param {number} density
   */
  setView(view, density = devicePixelRatio) {
    this.view = view;
    this.density = density;
    this.ways = new Ways(this.run, this.spec, view);
  }

  /** Draws the scenery afresh, and clears what moves. */
  drawScenery() {
    const { view, density } = this;
    this.theme = currentTheme();
    drawScenery(sizeCanvas(this.back, view.width, view.height, density), this, this.plan);
    sizeCanvas(this.front, view.width, view.height, density);
    for (const walker of this.walkers.all.values()) walker.sprite = null;
  }

  /**
   * Moves to a time. A run that is shorter than its neighbour stands still at its end.
   * @param {number} time
   * @param {number} walk How long a walk takes; 0 to jump.
   */
  setTime(time, walk) {
    this.frame = new Frame(this.run, Math.min(time, this.run.spec.until), this.every);
    this.walkers.aim(this.frame, walk, this.ways);
  }

  draw() {
    drawFrame(this.pen, this);
  }
}
