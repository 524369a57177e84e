/** @import { Board, Knob, Setting } from "./board.js" */
import { keyOf } from "./board.js";
import { Desk } from "./desk.js";
import { part, tell } from "./dom.js";
import { showFilm } from "./film.js";

/**
 * The records of Order.java and Workshop.java.
 *
 * @typedef {{choice: {set: Setting, pins: Setting[], curve: string}, arranging: boolean}} Wish
 * @typedef {{version: number, wish: Wish, board: Board | null, film: number, error: string, working: boolean, answered: boolean}} State
 */

const SLOW_SECONDS = 4;

/** @param {Wish} wish */
function gist({ choice, arranging }) {
  return JSON.stringify([keyOf(choice.set), choice.pins.map(keyOf), choice.curve, arranging]);
}

/** @param {number} milliseconds */
function rest(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Asks the server for what is chosen, and shows what it has so far. */
export class Live {
  /** @type {Desk | null} */
  desk = null;

  /** @type {State | null} */
  state = null;

  curve = "";
  arranging = false;
  unsent = false;
  refusal = "";
  film = { number: 0, page: "", of: "" };
  lastNews = Date.now();

  /** @param {boolean} mayArrange */
  constructor(mayArrange) {
    part("arrange").hidden = !mayArrange;
    part("arrange").addEventListener("click", () => {
      this.arranging = !this.arranging;
      part("arrange").setAttribute("aria-pressed", `${this.arranging}`);
      this.chosen();
    });
    addEventListener("layout", async (event) => {
      const saved = await fetch("layout", { method: "POST", body: /** @type {CustomEvent} */ (event).detail });
      tell("film-note", await saved.text());
    });
    addEventListener("focus", () => this.chosen()); // another tab may have had the server meanwhile
  }

  /** @returns {Wish} */
  wish() {
    const { set = {}, pins = [] } = this.desk?.choice ?? {};
    return { choice: { set, pins, curve: this.curve }, arranging: this.arranging };
  }

  /** @param {Knob} [moved] */
  chosen(moved) {
    this.curve = moved?.name ?? this.curve;
    this.unsent = true;
  }

  /** One request at a time, so that a slider that is dragged sends only where it has got to. */
  async follow() {
    for (let idle = 0; ; idle++) {
      try {
        if (this.unsent) await this.send();
        if (this.state?.working !== false || idle % 8 === 0) await this.listen();
        this.showStatus();
      } catch {
        tell("problem", "The server does not answer. If flowreel serve was started again, open its new address.");
        await rest(2000);
      }
      await rest(50);
    }
  }

  async send() {
    this.unsent = false;
    this.refusal = "";
    if (this.state && gist(this.state.wish) === gist(this.wish())) return;
    const reply = await fetch("choice", { method: "POST", body: JSON.stringify(this.wish()) });
    this.unsent ||= reply.status === 429;
    this.refusal = await reply.text();
    await this.listen();
  }

  async listen() {
    const reply = await fetch(`state?${this.state?.version}`);
    if (reply.status === 403) throw new Error("It is another server");
    if (reply.status !== 200) return;
    /** @type {State} */
    const state = await reply.json();
    const isNew = JSON.stringify(state.board) !== JSON.stringify(this.state?.board);
    this.state = state;
    this.lastNews = Date.now();
    if (state.board && !this.desk) {
      this.desk = new Desk(state.board, (moved) => this.chosen(moved));
      this.chosen();
    } else if (state.board && isNew) {
      this.desk?.update(state.board);
    }
    if (state.film !== this.film.number) {
      /** @type {{page: string, of: Setting}} */
      const { page, of } = await (await fetch("film")).json();
      this.film = { number: state.film, page, of: keyOf(of) };
    }
  }

  showStatus() {
    const { state, desk } = this;
    const error = this.refusal || state?.error || "";
    const seconds = Math.round((Date.now() - this.lastNews) / 1000);
    const isOld = !state?.answered || !desk?.isCurrent();
    const runs = `${desk?.shown.view.runs} runs`;
    const slow =
      seconds < SLOW_SECONDS ? "" : ` Nothing new for ${seconds} seconds. A new choice, or a saved file, stops it.`;
    tell("problem", error);
    if (state?.working === false)
      tell("status", !error ? `Done: ${runs}.` : desk ? "These are the last good results." : "");
    else tell("status", (isOld ? "Running…" : `Running: ${runs} so far.`) + slow);
    part("desk").classList.toggle("stale", isOld);
    const page = this.film.of === keyOf(desk?.shown.view.set ?? {}) ? this.film.page : "";
    if (page !== this.playing)
      showFilm(page, !page ? "It is being made." : this.arranging ? "Drag a stage to move it." : "");
    this.playing = page;
  }

  /** @type {string | null} */
  playing = null;
}
