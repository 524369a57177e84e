/** @import { Board, Figure, Tile, View } from "./board.js" */
import { nameOf } from "./board.js";
import { element, part, tell } from "./dom.js";

/**
 * A scenario in view, with its colour.
 *
 * @typedef {{view: View, colour: number, pinned: boolean}} Compared
 */

/** @param {Tile} tile */
function verdictClass({ meets }) {
  return `target ${meets > 0 ? "better" : meets < 0 ? "worse" : ""}`;
}

/**
 * @param {Figure} figure
 * @param {Tile} tile
 */
function verdict(figure, { meets }) {
  return `${meets > 0 ? "Meets" : meets < 0 ? "Misses" : "May not meet"} the target of ${figure.targetWords}`;
}

/** @param {Tile} tile */
function amount(tile) {
  return (tile.tooLow && tile.point[0] !== null ? "over " : "") + tile.value;
}

/**
 * The chosen figure and the targets, in a sentence or two.
 * @param {Board} board
 * @param {View} view
 * @param {number} chosen
 */
function answer(board, view, chosen) {
  const [figure, tile] = [board.figures[chosen], view.tiles[chosen]];
  const missed = board.figures.filter((each, i) => i !== chosen && each.targetWords && view.tiles[i].meets < 0);
  return [
    `${figure.label.replace(": ", ", ")}: ${amount(tile)}${tile.change && `, against ${amount(board.views[0].tiles[chosen])} in the baseline`}.`,
    figure.targetWords && `${verdict(figure, tile)}.`,
    missed.length > 0 && `${missed.length === 1 ? "Another target is" : "Other targets are"} missed.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * Shows the headlines of one scenario. A click on one makes it that of the curves.
 * @param {Board} board
 * @param {View} view
 * @param {number} chosen
 * @param {(figure: Figure) => void} choose
 */
export function showHeadlines(board, view, chosen, choose) {
  tell("answer", answer(board, view, chosen));
  const colour = view === board.views[0] ? "c0" : "c1";
  part("shown").replaceChildren(element("span", { class: `scenario ${colour}` }, nameOf(board, view.set)));
  const tiles = board.figures.map((figure, i) => {
    const tile = view.tiles[i];
    const label = element(
      "button",
      { id: `figure-${i}`, type: "button", class: "label", "aria-pressed": `${i === chosen}` },
      figure.label,
    );
    label.addEventListener("click", () => choose(figure));
    return element(
      "div",
      { class: "tile" },
      label,
      element("div", { class: "value" }, tile.value, element("small", {}, tile.interval)),
      element(
        "div",
        { class: "note" },
        element("b", { class: `change ${tile.judgement}` }, tile.change),
        figure.targetWords && element("b", { class: verdictClass(tile) }, verdict(figure, tile)),
        element("b", {}, tile.shortfall),
        tile.note,
      ),
    );
  });
  part("tiles").replaceChildren(...tiles);
  tell("growth", view.alert);
}

/**
 * Shows the baseline, the choice and the pins side by side, if there are any pins.
 * @param {Board} board
 * @param {Compared[]} compared
 * @param {(view: View) => void} choose
 * @param {(view: View) => void} unpin
 */
export function showPins(board, compared, choose, unpin) {
  const rows = compared.map(({ view, colour, pinned }, row) => {
    const name = nameOf(board, view.set);
    const back = element("button", { id: `back-${row}`, type: "button", class: `label scenario c${colour}` }, name);
    back.addEventListener("click", () => choose(view));
    const remove = element("button", { type: "button", "aria-label": `Unpin ${name}` }, "Unpin");
    remove.addEventListener("click", () => unpin(view));
    const cells = view.tiles.map((tile, i) =>
      element(
        "td",
        {},
        element("span", { class: board.figures[i].targetWords && verdictClass(tile) }, amount(tile)),
        element("small", {}, tile.interval),
        element("small", { class: tile.judgement }, tile.change.replace(/ \(.*/, "")),
      ),
    );
    return element(
      "tr",
      {},
      element("th", { class: "name", scope: "row" }, back),
      ...cells,
      element("td", {}, pinned ? remove : ""),
    );
  });
  const headings = board.figures.map((figure) => element("th", {}, figure.label));
  const head = element("tr", {}, element("th", { class: "name" }, "Scenario"), ...headings, element("td", {}));
  part("pinned").hidden = !compared.some(({ pinned }) => pinned);
  part("pinned").replaceChildren(
    element(
      "div",
      { class: "scroll" },
      element("table", {}, element("thead", {}, head), element("tbody", {}, ...rows)),
    ),
  );
}
