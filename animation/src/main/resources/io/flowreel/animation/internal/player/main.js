/** @import { Scene } from "./data/types.js" */

import { byId, make } from "./picture/dom.js";
import { Icons } from "./picture/icons.js";
import { loadRun, Panel } from "./picture/panel.js";
import { setDark } from "./picture/theme.js";
import { connectKeys, connectTools, connectTransport, followAddress } from "./viewer/controls.js";
import { Player } from "./viewer/player.js";
import { attachPointer } from "./viewer/pointer.js";
import { connectSaving, makeOrder } from "./viewer/saving.js";
import { connectSetup } from "./viewer/setup.js";

async function start() {
  /** @type {Scene} */
  const scene = JSON.parse(byId("scene").textContent ?? "");
  // A page that is opened to be filmed is light, and stands still on its opening moment.
  const filmed = document.getElementById("order") !== null;
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  // Floor plans, and colours that the author chose, are made for a light page.
  const authored =
    scene.panels.some((panel) => panel.background) || scene.options.textColour || scene.options.backgroundColour;
  setDark(darkness.matches && !authored && !filmed);
  const icons = new Icons(scene);
  if (!(await icons.load())) scene.notes.push("An icon's image could not be read, so a plain figure stands for it.");
  const panels = await Promise.all(
    scene.panels.map(async (spec) => new Panel(scene, spec, await loadRun(spec.runs[0]), icons)),
  );
  byId("panels").replaceChildren(...panels.map((panel) => panel.element));

  const player = new Player(scene, panels, icons);
  connectTransport(player);
  connectTools(player);
  connectKeys(player);
  connectSaving(player);
  for (const panel of panels.filter(({ spec }) => spec.background)) {
    const loading = panel.loadPlan().then((loaded) => {
      if (!loaded) scene.notes.push("The floor plan could not be loaded.");
      player.arrange();
    });
    if (panel.spec.background.startsWith("data:")) await loading;
  }
  if (scene.options.setup) connectSetup(player);
  else for (const panel of panels) attachPointer(player, panel);
  player.arrange();
  new ResizeObserver(() => player.arrange()).observe(byId("panels"));
  addEventListener("hashchange", () => followAddress(player));
  const linked = await followAddress(player);
  player.setPlaying(!linked && !filmed && !player.stillness.matches && !scene.options.setup);
  Object.assign(window, { flowreel: player });
  dispatchEvent(new CustomEvent("flowreel", { detail: makeOrder.bind(null, player) }));
}

start().catch((error) => {
  dispatchEvent(new ErrorEvent("error", { message: String(error) }));
  byId("panels").replaceChildren(
    make("p", "message", `This browser cannot show the animation (${error}). Try a newer one.`),
  );
});
