/** @import { Player } from "./player.js" */
import { byId, make, sizeCanvas } from "../picture/dom.js";
import { keyOf, SWATCH } from "../picture/key.js";

/**
 * Fills in the small print: the legend, and the notes on what may be wrong.
 * @param {Player} player
 */
export function drawLegend({ scene, panels }) {
  byId("legend").replaceChildren(
    ...keyOf(panels).map(({ text, strong, draw }) => {
      if (!draw) return make(strong ? "strong" : "span", "", text);
      const canvas = make("canvas", "");
      draw(sizeCanvas(canvas, SWATCH, SWATCH));
      return make("span", "entry", canvas, text);
    }),
  );
  const notes = [...scene.notes, ...new Set(panels.flatMap((panel) => panel.notes()))];
  byId("notes").hidden = notes.length === 0;
  byId("note-count").textContent = notes.length === 1 ? "1 note" : `${notes.length} notes`;
  byId("note-list").replaceChildren(...notes.map((note) => make("li", "", note)));
}
