/** @import { Panel } from "../picture/panel.js" */
/** @import { Player } from "./player.js" */
/** @import { Place, Point } from "../data/types.js" */

import { clamp, contains, roundUp } from "../data/geometry.js";
import { MOST_UNITS_DRAWN } from "../picture/cards.js";
import { byId, make } from "../picture/dom.js";
import { stateOfUnit, UNIT_STATES, unitSpot } from "../picture/units.js";
import { factList, factsOf } from "./details.js";

/**
 * The entity nearest to a pixel and within reach of it, or -1.
 * @param {Panel} panel
 * @param {Point} pixel
 */
function entityAt({ view, walkers }, pixel) {
  let nearest = -1;
  let reach = Math.max(9, view.icon * 0.6);
  for (const [entity, walker] of walkers.all) {
    const { x, y } = view.toPixels(walker);
    const distance = Math.hypot(x - pixel.x, y - pixel.y);
    if (distance <= reach) [nearest, reach] = [entity, distance];
  }
  return nearest;
}

/**
 * What the tooltip says of a pixel.
 * @param {Player} player
 * @param {Panel} panel
 * @param {Point} pixel
 * @returns {Node[]}
 */
function tipAt(player, panel, pixel) {
  const { run, frame, view } = panel;
  const entity = entityAt(panel, pixel);
  if (entity >= 0) return [make("b", "", run.ids[entity]), factList(factsOf(player, panel, entity))];
  for (const card of view.cards.filter(({ need, box }) => need.stage.kind === "use" && contains(box, pixel))) {
    const { pool } = card.need.stage;
    for (let unit = 1; unit <= Math.min(run.pools[pool].size, MOST_UNITS_DRAWN); unit++) {
      const { x, y } = unitSpot(panel, card, unit);
      if (Math.max(Math.abs(x - pixel.x), Math.abs(y - pixel.y)) > view.unit / 2) continue;
      const state = stateOfUnit(frame, card.need.index, unit);
      const stay = frame.holders[pool].get(unit);
      /** @type {[string, string][]} */
      const facts = [["Now", UNIT_STATES.get(state) ?? state]];
      if (stay !== undefined) facts.push(["With", run.ids[run.entity[stay]]], ["For", run.stageOf(stay).name]);
      return [make("b", "", `${run.pools[pool].name} #${run.unitId(pool, unit)}`), factList(facts)];
    }
  }
  return [];
}

/**
 * @param {Node[]} content Nothing hides it.
 * @param {{clientX: number, clientY: number}} near
 */
export function showTip(content, { clientX, clientY }) {
  const tip = byId("tip");
  tip.hidden = !content.length;
  tip.replaceChildren(...content);
  const below = clientY + 16 + tip.offsetHeight < innerHeight;
  tip.style.left = `${clamp(clientX + 14, 0, innerWidth - tip.offsetWidth - 6)}px`;
  tip.style.top = `${Math.max(0, below ? clientY + 16 : clientY - 12 - tip.offsetHeight)}px`;
}

/**
 * Hovering tells, clicking follows, and in setup mode dragging moves a stage.
 * @param {Player} player
 * @param {Panel} panel
 */
export function attachPointer(player, panel) {
  const canvas = panel.front;
  /** @type {PointerEvent | null} */
  let hovering = null;
  /** @type {{place: Place, dx: number, dy: number} | null} */
  let dragging = null;
  /** @param {MouseEvent} event */
  const pixelOf = ({ clientX, clientY }) => {
    const { left, top } = canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  /** @param {MouseEvent} event */
  const cardAt = (event) =>
    panel.view.cards.findLast(({ box }) => panel.options.setup && contains(box, pixelOf(event)));
  const refreshTip = () => {
    if (!hovering) return;
    const pixel = pixelOf(hovering);
    const { x, y } = panel.view.toLayout(pixel);
    const where = dragging ? `x ${dragging.place.x}, y ${dragging.place.y}` : `x ${Math.round(x)}, y ${Math.round(y)}`;
    showTip(panel.options.setup ? [make("b", "", where)] : tipAt(player, panel, pixel), hovering);
    canvas.style.cursor = cardAt(hovering) ? "move" : entityAt(panel, pixel) >= 0 ? "pointer" : "";
  };
  player.listeners.push(refreshTip);

  canvas.onpointerdown = (event) => {
    const card = cardAt(event);
    const place = card && panel.spec.layout.find((each) => each.event === card.need.stage.event);
    if (!place) return;
    dragging = { place, dx: card.anchor.x - pixelOf(event).x, dy: card.anchor.y - pixelOf(event).y };
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    hovering = event;
    if (dragging) {
      const { view } = panel;
      const pixel = pixelOf(event);
      const to = view.toLayout({
        x: clamp(pixel.x + dragging.dx, 0, view.width),
        y: clamp(pixel.y + dragging.dy, 0, view.height),
      });
      const grain = Math.min(1, roundUp(1 / Math.max(view.sx, view.sy)));
      const snapped = (/** @type {number} */ value) => Number((Math.round(value / grain) * grain).toPrecision(10));
      Object.assign(dragging.place, { x: snapped(to.x), y: snapped(to.y) });
      panel.moveAnchors();
      view.placeCards();
      panel.setView(view);
      player.seek(player.time);
    }
    refreshTip();
  };
  canvas.onpointerup = canvas.onpointercancel = () => {
    dragging = null;
  };
  canvas.onpointerleave = (event) => {
    hovering = null;
    showTip([], event);
  };
  canvas.onclick = (event) => {
    const entity = entityAt(panel, pixelOf(event));
    if (!panel.options.setup) player.follow(entity < 0 ? null : panel.run.ids[entity], panel);
  };
}
