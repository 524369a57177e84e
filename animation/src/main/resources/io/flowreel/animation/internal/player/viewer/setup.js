/** @import { Corridor, Point } from "../data/types.js" */
/** @import { Panel } from "../picture/panel.js" */
/** @import { Player } from "./player.js" */
import { apart, clamp, contains, nearestOn, piecesOf, roundUp } from "../data/geometry.js";
import { byId, make } from "../picture/dom.js";
import { layoutCsv } from "./files.js";
import { drawLegend } from "./legend.js";
import { pixelOf, showTip } from "./pointer.js";

/**
 * @typedef {object} Handle Something that can be dragged.
 * @property {Point} pixel
 * @property {(to: Point) => void} move
 * @property {() => void} [remove]
 * @property {"corner" | "door" | "no door"} [look]
 */

const GRAB = 9;

/** Setup mode on one panel: stages, doors and the corners of corridors are dragged, and corridors are drawn by clicking. */
export class Setup {
  /**
   * @param {Player} player
   * @param {Panel} panel
   */
  constructor(player, panel) {
    this.player = player;
    this.panel = panel;
    /** @type {{handle: Handle, dx: number, dy: number} | null} */
    this.dragging = null;
    /** @type {Corridor | null} */
    this.drawing = null;
    const canvas = panel.front;
    canvas.onpointerdown = (event) => this.press(event);
    canvas.onpointermove = (event) => this.hover(event);
    canvas.onpointerup = canvas.onpointercancel = () => {
      if (this.dragging) this.announce();
      this.dragging = null;
    };
    canvas.onpointerleave = (event) => showTip([], event);
    canvas.ondblclick = (event) => {
      if (isDrawingCorridor()) setDrawingCorridor(false);
      else this.handleAt(pixelOf(panel, event))?.remove?.();
      this.redraw();
      this.announce();
    };
    byId("corridor").addEventListener("finished", () => this.finish());
    player.listeners.push(() => this.drawHandles());
  }

  /**
   * The rows of the layout that are drawn on a card.
   * @param {import("../picture/cards.js").Card} card
   */
  placesOn({ need }) {
    const { spec, run } = this.panel;
    return spec.layout.filter(({ event }) => need.steps.some(({ index }) => run.stages[index].event === event));
  }

  /**
   * The corners of the corridors and, once there are any, a door for each stage. One that is not set yet waits by its card.
   * @returns {Handle[]}
   */
  handles() {
    const { spec, view } = this.panel;
    const corners = spec.corridors.flatMap(({ points }) =>
      points.map(
        (point, i) =>
          /** @type {Handle} */ ({
            pixel: view.toPixels(point),
            move: (to) => Object.assign(point, to),
            remove: () => points.splice(points.length > 2 ? i : 0, points.length > 2 ? 1 : 2),
            look: "corner",
          }),
      ),
    );
    const doors = view.cards.map(
      (card) =>
        /** @type {Handle} */ ({
          pixel: card.need.at.door ? view.toPixels(card.need.at.door) : { x: card.anchor.x, y: card.box.bottom },
          move: ({ x, y }) => {
            for (const { details } of this.placesOn(card)) Object.assign(details, { door_x: x, door_y: y });
          },
          remove: () => {
            for (const { details } of this.placesOn(card)) {
              delete details.door_x;
              delete details.door_y;
            }
          },
          look: card.need.at.door ? "door" : "no door",
        }),
    );
    return corners.length ? [...doors, ...corners] : [];
  }

  /**
   * @param {Point} pixel
   * @returns {Handle | undefined}
   */
  handleAt(pixel) {
    const card = this.panel.view.cards.findLast(({ box }) => contains(box, pixel));
    /** @param {Point} to */
    const move = (to) => {
      for (const place of card ? this.placesOn(card) : []) Object.assign(place, to);
    };
    return (
      this.handles().find((handle) => apart(handle.pixel, pixel) <= GRAB) ?? (card && { pixel: card.anchor, move })
    );
  }

  /**
   * The point of the layout at a pixel, to no more digits than a pixel tells.
   * @param {Point} pixel
   */
  pointAt({ x, y }) {
    const { view } = this.panel;
    const to = view.toLayout({ x: clamp(x, 0, view.width), y: clamp(y, 0, view.height) });
    const grain = Math.min(1, roundUp(1 / Math.max(view.sx, view.sy)));
    const snapped = (/** @type {number} */ value) => Number((Math.round(value / grain) * grain).toPrecision(10));
    return { x: snapped(to.x), y: snapped(to.y) };
  }

  /**
   * The next corner goes level with or straight above the last, and onto another corridor, if it is nearly so.
   * @param {Point} pixel
   */
  addCorner(pixel) {
    const { spec, view } = this.panel;
    const taken = spec.corridors.map(({ name }) => Number(name)).filter(Number.isInteger);
    const corridor = this.drawing ?? { name: String(Math.max(0, ...taken) + 1), points: [] };
    if (!this.drawing) spec.corridors.push(corridor);
    this.drawing = corridor;
    const previous = corridor.points.at(-1);
    const last = previous && view.toPixels(previous);
    if (last && apart(last, pixel) <= GRAB) return;
    const straight = {
      x: last && Math.abs(last.x - pixel.x) <= GRAB ? last.x : pixel.x,
      y: last && Math.abs(last.y - pixel.y) <= GRAB ? last.y : pixel.y,
    };
    const touched = spec.corridors
      .flatMap(({ points }) =>
        piecesOf(points).map(([a, b]) => nearestOn(view.toPixels(a), view.toPixels(b), straight)),
      )
      .find((on) => apart(on, straight) <= GRAB);
    corridor.points.push(this.pointAt(touched ?? straight));
  }

  finish() {
    const { spec } = this.panel;
    this.drawing = null;
    spec.corridors = spec.corridors.filter(({ points }) => points.length > 1);
    this.redraw();
    this.announce();
  }

  /** Tells a page that holds the player, which may save the layout. */
  announce() {
    frameElement?.dispatchEvent(new CustomEvent("layout", { detail: layoutCsv(this.panel), bubbles: true }));
  }

  /** @param {PointerEvent} event */
  press(event) {
    const pixel = pixelOf(this.panel, event);
    if (isDrawingCorridor()) {
      this.addCorner(pixel);
      this.redraw();
      return;
    }
    const handle = this.handleAt(pixel);
    if (!handle) return;
    this.dragging = { handle, dx: handle.pixel.x - pixel.x, dy: handle.pixel.y - pixel.y };
    this.panel.front.setPointerCapture(event.pointerId);
  }

  /** @param {PointerEvent} event */
  hover(event) {
    const { dragging, panel } = this;
    const pixel = pixelOf(panel, event);
    const to = this.pointAt({ x: pixel.x + (dragging?.dx ?? 0), y: pixel.y + (dragging?.dy ?? 0) });
    if (dragging) {
      dragging.handle.move(to);
      this.redraw();
    }
    const handle = isDrawingCorridor() ? undefined : this.handleAt(pixel);
    const hints = {
      corner: "Double-click to remove",
      door: "A door. Double-click to remove",
      "no door": "Drag to where the door is",
    };
    const hint = isDrawingCorridor()
      ? "Click each corner; double-click the last"
      : handle?.look
        ? hints[handle.look]
        : "";
    showTip([make("b", "", `x ${to.x}, y ${to.y}`), make("div", "", hint)], event);
    panel.front.style.cursor = isDrawingCorridor() ? "crosshair" : handle ? "move" : "";
  }

  /** The scale stays as it is, so that nothing slides from under the pointer. */
  redraw() {
    const { panel, player } = this;
    panel.moveAnchors();
    panel.view.placeCards();
    panel.setView(panel.view);
    panel.drawScenery();
    if (!this.dragging && !this.drawing) drawLegend(player);
    player.seek(player.time);
  }

  drawHandles() {
    const { pen, theme } = this.panel;
    pen.lineWidth = 2;
    for (const { pixel, look } of this.handles()) {
      pen.beginPath();
      if (look === "corner") pen.arc(pixel.x, pixel.y, 5, 0, 2 * Math.PI);
      else pen.rect(pixel.x - 4, pixel.y - 6, 8, 12);
      pen.strokeStyle = look === "corner" ? theme.busy : theme.free;
      pen.fillStyle = look === "door" ? theme.free : theme.card;
      pen.fill();
      pen.stroke();
    }
  }
}

function isDrawingCorridor() {
  return byId("corridor").ariaPressed === "true";
}

/** @param {boolean} on */
function setDrawingCorridor(on) {
  byId("corridor").ariaPressed = String(on);
  if (!on) byId("corridor").dispatchEvent(new Event("finished"));
}

/**
 * Starts setup mode.
 * @param {Player} player
 */
export function connectSetup(player) {
  for (const panel of player.panels) new Setup(player, panel);
  byId("corridor").hidden = false;
  byId("corridor").onclick = () => setDrawingCorridor(!isDrawingCorridor());
  addEventListener("keydown", ({ key }) => key === "Escape" && setDrawingCorridor(false));
}
