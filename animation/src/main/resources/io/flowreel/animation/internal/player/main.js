/** @import { Scene } from "./data/types.js" */

import { byId, make } from "./picture/dom.js";
import { Icons } from "./picture/icons.js";
import { loadRun, Panel } from "./picture/panel.js";
import { setDark } from "./picture/theme.js";
import { connectKeys, connectTools, connectTransport, followAddress } from "./viewer/controls.js";
import { Player } from "./viewer/player.js";
import { attachPointer } from "./viewer/pointer.js";

/** @param {string[]} notes */
function showNotes(notes) {
  byId("notes").hidden = notes.length === 0;
  byId("note-count").textContent = notes.length === 1 ? "1 note" : `${notes.length} notes`;
  byId("note-list").replaceChildren(...notes.map((note) => make("li", "", note)));
}

async function start() {
  /** @type {Scene} */
  const scene = JSON.parse(byId("scene").textContent ?? "");
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  // Floor plans, and colours that the author chose, are made for a light page.
  const authored =
    scene.panels.some((panel) => panel.background) || scene.options.textColour || scene.options.backgroundColour;
  setDark(darkness.matches && !authored);
  const icons = new Icons(scene);
  const panels = await Promise.all(
    scene.panels.map(async (spec) => new Panel(scene, spec, await loadRun(spec.runs[0]), icons)),
  );
  byId("panels").replaceChildren(...panels.map((panel) => panel.element));
  showNotes(scene.notes);

  const player = new Player(scene, panels, icons);
  connectTransport(player);
  connectTools(player);
  connectKeys(player);
  for (const panel of panels.filter(({ spec }) => spec.background)) {
    const loading = panel.loadPlan().then((loaded) => {
      if (loaded) player.arrange();
      else showNotes([...scene.notes, "The floor plan could not be loaded."]);
    });
    if (panel.spec.background.startsWith("data:")) await loading;
  }
  for (const panel of panels) attachPointer(player, panel);
  player.arrange();
  new ResizeObserver(() => player.arrange()).observe(byId("panels"));
  addEventListener("hashchange", () => followAddress(player));
  const linked = await followAddress(player);
  player.setPlaying(!linked && !player.stillness.matches && !scene.options.setup);
  Object.assign(window, { flowreel: player });
}

start().catch((error) => {
  byId("panels").replaceChildren(
    make("p", "message", `This browser cannot show the animation (${error}). Try a newer one.`),
  );
});
