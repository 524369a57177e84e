import { element, part, tell } from "./dom.js";

let wanted = "";
let playing = "";
let near = false;
let timer = 0;

/** A new frame each time, since a frame that is led elsewhere adds to the browser's history. */
function load() {
  if (!near || wanted === playing) return;
  playing = wanted;
  const frame = element("iframe", { title: "The animation" });
  frame.srcdoc = wanted;
  part("film").replaceChildren(...(wanted ? [frame] : []));
}

/**
 * Plays a page of the player, once it is in sight and the choice has settled. With none, the note says why.
 * @param {string} page
 * @param {string} note
 */
export function showFilm(page, note) {
  tell("film-note", note);
  part("film").hidden = part("watch").hidden = !page;
  wanted = page;
  if (wanted !== playing) {
    playing = "";
    part("film").replaceChildren();
  }
  clearTimeout(timer);
  timer = setTimeout(load, 120);
}

new IntersectionObserver((sights) => {
  near = sights[sights.length - 1].isIntersecting;
  load();
}).observe(part("film"));

part("watch").addEventListener("click", () => part("watching").scrollIntoView());
