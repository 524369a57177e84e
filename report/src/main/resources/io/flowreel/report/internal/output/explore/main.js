/** @import { Board } from "./board.js" */
import { Desk } from "./desk.js";
import { part, tell } from "./dom.js";
import { showFilm } from "./film.js";
import { Live } from "./live.js";

/** @type {{board?: Board, pieces: string[], pages: Record<number, number[]>, mayArrange: boolean}} */
const { board, pieces, pages, mayArrange } = JSON.parse(part("data").textContent ?? "");

if (board) {
  const filmed = Object.keys(pages).length;
  const play = () => {
    const page = (pages[board.views.indexOf(desk.shown.view)] ?? []).map((piece) => pieces[piece]).join("");
    const kept = `To keep this file small, only the ${filmed} scenarios nearest to the baseline have an animation, and this one does not.`;
    showFilm(page, page ? "Each is the middle one of its scenario's runs." : kept);
  };
  const desk = new Desk(board, play);
  part("watching").hidden = filmed === 0;
  tell("status", `${board.views.length.toLocaleString("en-GB")} scenarios to try`);
  play();
} else {
  new Live(mayArrange).follow();
}
