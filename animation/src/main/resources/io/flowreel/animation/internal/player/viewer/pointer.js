/** @import { Panel } from "../picture/panel.js" */
/** @import { Player } from "./player.js" */
/** @import { Point } from "../data/types.js" */

import { apart, clamp, contains } from "../data/geometry.js";
import { MOST_UNITS_DRAWN } from "../picture/cards.js";
import { byId, make } from "../picture/dom.js";
import { dotsOf } from "../picture/dots.js";
import { stateOfUnit, UNIT_STATES, unitSpot } from "../picture/units.js";
import { factList, factsOf } from "./details.js";

/**
 * The entity nearest to a pixel and within reach of it, or -1.
 * @param {Panel} panel
 * @param {Point} pixel
 */
function entityAt(panel, pixel) {
  const { view, walkers, run } = panel;
  let nearest = -1;
  let reach = Math.max(9, view.icon * 0.6);
  for (const [entity, walker] of walkers.all) {
    const { x, y } = view.toPixels(walker);
    const distance = Math.hypot(x - pixel.x, y - pixel.y);
    if (distance <= reach) [nearest, reach] = [entity, distance];
  }
  const crowd = view.cards.find(({ dots, box }) => dots?.each === 1 && contains(box, pixel));
  const dot = crowd && dotsOf(panel, crowd).find(({ spot }) => apart(spot, pixel) <= (crowd.dots?.pitch ?? 0) * 0.71);
  return nearest < 0 && dot && dot.stay >= 0 ? run.entity[dot.stay] : nearest;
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
  for (const card of view.cards.filter(({ need, box, dots }) => need.units && !dots && contains(box, pixel))) {
    const { pool } = card.need.stage;
    for (let unit = 1; unit <= Math.min(run.pools[pool].size, MOST_UNITS_DRAWN); unit++) {
      const { x, y } = unitSpot(panel, card, unit);
      if (Math.max(Math.abs(x - pixel.x), Math.abs(y - pixel.y)) > view.unit / 2) continue;
      const state = stateOfUnit(frame, card.need.index, unit);
      if (!state) continue;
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
 * Where the pointer is on a panel.
 * @param {Panel} panel
 * @param {MouseEvent} event
 */
export function pixelOf({ front }, { clientX, clientY }) {
  const { left, top } = front.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

/**
 * Hovering tells, and clicking follows.
 * @param {Player} player
 * @param {Panel} panel
 */
export function attachPointer(player, panel) {
  const canvas = panel.front;
  /** @type {PointerEvent | null} */
  let hovering = null;
  const refreshTip = () => {
    if (!hovering) return;
    const pixel = pixelOf(panel, hovering);
    showTip(tipAt(player, panel, pixel), hovering);
    canvas.style.cursor = entityAt(panel, pixel) >= 0 ? "pointer" : "";
  };
  player.listeners.push(refreshTip);
  canvas.onpointermove = (event) => {
    hovering = event;
    refreshTip();
  };
  canvas.onpointerleave = (event) => {
    hovering = null;
    showTip([], event);
  };
  canvas.onclick = (event) => {
    const entity = entityAt(panel, pixelOf(panel, event));
    player.follow(entity < 0 ? null : panel.run.ids[entity], panel);
  };
}
