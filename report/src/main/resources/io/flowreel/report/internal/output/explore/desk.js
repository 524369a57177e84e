/** @import { Board, Choice, Knob, View } from "./board.js" */
/** @import { Compared } from "./figures.js" */
import { addressOf, choiceIn, keyOf, MOST_PINS, viewOf, withValue } from "./board.js";
import { showCharts } from "./curves.js";
import { element, part, tell } from "./dom.js";
import { showHeadlines, showPins } from "./figures.js";
import { addKnobs } from "./knobs.js";

/** The controls and the results. It shows the chosen scenario of a board, or the last that it showed until that one comes. */
export class Desk {
  /**
   * @param {Board} board
   * @param {(moved?: Knob) => void} onChoice
   */
  constructor(board, onChoice) {
    this.board = board;
    this.onChoice = onChoice;
    this.choice = choiceIn(board, location.hash);
    this.shown = { board, view: board.views[0] };
    this.showKnobs = this.makeKnobs();
    part("desk").hidden = false;
    part("reset").addEventListener("click", () => this.choose({ set: {} }));
    part("pin").addEventListener("click", () => this.togglePin(this.choice.set));
    part("copy").addEventListener("click", copyLink);
    addEventListener("hashchange", () => this.choose(choiceIn(this.board, location.hash)));
    let width = innerWidth;
    addEventListener("resize", () => {
      if (width !== innerWidth) this.draw();
      width = innerWidth;
    });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.draw());
    for (const event of ["beforeprint", "afterprint"]) {
      addEventListener(event, () => {
        document.documentElement.classList.toggle("paper", event === "beforeprint");
        this.draw();
      });
    }
    this.draw();
  }

  makeKnobs() {
    return addKnobs(this.board.knobs, (knob, value) =>
      this.choose({ set: withValue(this.choice.set, knob, value) }, knob),
    );
  }

  /**
   * Takes newer results, whose model may have other parameters.
   * @param {Board} board
   */
  update(board) {
    const changed = JSON.stringify(board.knobs) !== JSON.stringify(this.board.knobs);
    this.board = board;
    if (changed) {
      this.showKnobs = this.makeKnobs();
      this.choose(choiceIn(board, addressOf(this.choice)));
    }
    this.draw();
  }

  /**
   * @param {Partial<Choice>} change
   * @param {Knob} [moved]
   */
  choose(change, moved) {
    this.choice = { ...this.choice, ...change };
    history.replaceState(null, "", addressOf(this.choice));
    tell("copy", "Copy the link");
    this.draw();
    this.onChoice(moved);
  }

  /** @param {View["set"]} set */
  togglePin(set) {
    const others = this.choice.pins.filter((pin) => keyOf(pin) !== keyOf(set));
    this.choose({ pins: others.length < this.choice.pins.length ? others : [...others, set].slice(-MOST_PINS) });
  }

  /** Whether the results are those of the choice. */
  isCurrent() {
    return keyOf(this.shown.view.set) === keyOf(this.choice.set);
  }

  draw() {
    const found = viewOf(this.board, this.choice.set);
    if (found) this.shown = { board: this.board, view: found };
    const { board, view } = this.shown;
    const focused = document.activeElement?.id;
    const pins = this.choice.pins.map((pin) => viewOf(board, pin));
    /** @type {Compared[]} */
    const compared = [board.views[0], view, ...pins]
      .flatMap((each, colour) => (each ? [{ view: each, colour, pinned: pins.includes(each) }] : []))
      .filter((each, i, all) => all.findIndex((other) => other.view === each.view) === i);
    const named = board.figures.findIndex((figure) => figure.id === this.choice.figure);
    const chosen = named < 0 ? board.main : named;

    this.showKnobs(this.choice.set);
    showHeadlines(board, view, chosen, (figure) => this.choose({ figure: figure.id }));
    showPins(
      board,
      compared,
      ({ set }) => this.choose({ set }),
      ({ set }) => this.togglePin(set),
    );
    showCharts(board, view, chosen, compared);
    const key = keyOf(this.choice.set);
    tell("pin", this.choice.pins.some((pin) => keyOf(pin) === key) ? "Unpin" : "Pin to compare");
    for (const id of ["pin", "reset"]) part(id).toggleAttribute("disabled", !key);
    part("desk").classList.toggle("stale", !found);
    document.title = board.title;
    tell("title", board.title);
    tell("line", `Each figure is the average of ${view.runs === 1 ? "1 run" : `${view.runs} runs`}. ${board.line}`);
    part("notes").replaceChildren(...board.notes.map((note) => element("li", {}, note)));
    if (focused && document.activeElement === document.body) document.getElementById(focused)?.focus();
  }
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    tell("copy", "Copied");
  } catch {
    prompt("The link to this choice", location.href);
  }
}
