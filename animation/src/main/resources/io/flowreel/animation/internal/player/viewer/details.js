/** @import { Panel } from "../picture/panel.js" */
/** @import { Player } from "./player.js" */
/** @import { Run } from "../data/run.js" */
import { byId, make } from "../picture/dom.js";

const MOST_STEPS_LISTED = 500;

/**
 * @param {Run} run
 * @param {number} stay
 */
function unitName(run, stay) {
  const { pool } = run.stageOf(stay);
  return `${run.pools[pool].name} #${run.unitId(pool, run.detail[stay])}`;
}

/**
 * What there is to say of an entity now, as pairs of a name and a value.
 * @param {Player} player
 * @param {Panel} panel
 * @param {number} entity
 * @returns {[string, string][]}
 */
export function factsOf({ clock, scene }, { run, frame }, entity) {
  const { time } = frame;
  const open = run.staysOf(entity).filter((stay) => run.start[stay] <= time && time < run.end[stay]);
  const stay = frame.shownAt.get(entity) ?? open.at(-1);
  /** @type {[string, string][]} */
  const facts = [];
  if (run.arrival[entity] > time) facts.push(["Now", "Not here yet"]);
  else if (run.departure[entity] <= time) facts.push(["Now", "Has left"]);
  else if (stay !== undefined) {
    const since = run.fixed ? Number(run.value("since", entity, time) || run.start[stay]) : run.start[stay];
    const rank = run.stageOf(stay).kind === "queue" ? frame.present[run.stage[stay]].indexOf(stay) + 1 : 0;
    facts.push(["Now", run.stageOf(stay).name], ["Here for", clock.duration(time - since)]);
    if (rank) facts.push(["Place in queue", `${rank} of ${run.counts[run.stage[stay]].at(time)}`]);
    if (rank && run.priority.length) facts.push(["Priority", String(run.priority[stay])]);
  }
  const held = open.filter((use) => run.stageOf(use).kind === "use");
  if (held.length) facts.push(["Has", held.map((use) => unitName(run, use)).join(", ")]);
  if (run.arrival[entity] <= time && !run.fixed) {
    facts.push(["Since arriving", clock.duration(Math.min(time, run.departure[entity]) - run.arrival[entity])]);
    if (run.departure[entity] <= time) facts[facts.length - 1][0] = "Stayed";
  }
  const { iconBy, colourBy, hover } = scene.options;
  for (const field of new Set(["pathway", iconBy, colourBy, ...hover])) {
    const value = run.value(field, entity, time);
    if (value) facts.push([field === "pathway" ? "Pathway" : field, value]);
  }
  return facts;
}

/** @param {[string, string][]} facts */
export function factList(facts) {
  return make("dl", "", ...facts.flatMap(([name, value]) => [make("dt", "", name), make("dd", "", value)]));
}

/** The side panel that tells the journey of whoever is followed. */
export class Journey {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @type {{item: HTMLElement, start: number, end: number}[]} */
    this.steps = [];
    /** @type {Panel | undefined} */
    this.panel = undefined;
    this.shown = "";
  }

  /** @param {Panel | undefined} panel The panel whose followed entity to tell of, or none to close. */
  open(panel) {
    this.panel = panel;
    byId("journey").hidden = !panel;
    if (!panel) return;
    const { run, followed } = panel;
    const { clock, panels } = this.player;
    const stays = run.staysOf(followed).filter((stay) => run.stageOf(stay).kind !== "entrance");
    const lengthOf = (/** @type {number} */ stay) =>
      Math.max(0, Math.min(run.end[stay], run.spec.until) - run.start[stay]);
    const waited = stays.filter((stay) => run.stageOf(stay).waits).reduce((sum, stay) => sum + lengthOf(stay), 0);
    this.steps = [this.step("Arrived", "", "", run.arrival[followed], run.arrival[followed])];
    for (const stay of stays.slice(0, MOST_STEPS_LISTED)) {
      const { kind, name, waits } = run.stageOf(stay);
      const notes = [
        kind === "point"
          ? ""
          : clock.duration(lengthOf(stay)) + (run.end[stay] > run.spec.until ? " and not over" : ""),
        kind === "use" ? unitName(run, stay) : "",
        run.preempted.has(stay) ? "interrupted" : "",
      ];
      const look = kind === "queue" && !waits ? "use" : kind;
      this.steps.push(this.step(name, look, notes.filter(Boolean).join(" · "), run.start[stay], run.end[stay]));
    }
    if (run.departure[followed] < Infinity)
      this.steps.push(this.step("Left", "", "", run.departure[followed], Infinity));
    const unlisted = stays.length - MOST_STEPS_LISTED;
    byId("who").textContent = run.ids[followed] + (panels.length > 1 ? ` · ${panel.spec.title}` : "");
    byId("waited").textContent =
      `Waits in all: ${clock.duration(waited)}${unlisted > 0 ? `. ${unlisted} later steps are not listed.` : ""}`;
    byId("steps").replaceChildren(...this.steps.map((step) => step.item));
  }

  /**
   * @param {string} name
   * @param {string} kind
   * @param {string} note
   * @param {number} start
   * @param {number} end
   */
  step(name, kind, note, start, end) {
    const button = make(
      "button",
      "",
      make("b", "", name),
      make("span", "", note),
      make("time", "", this.player.clock.format(start)),
    );
    button.onclick = () => this.player.seek(start);
    return { item: make("li", kind, button), start, end };
  }

  /** @param {number} time */
  showTime(time) {
    if (!this.panel) return;
    const facts = factsOf(this.player, this.panel, this.panel.followed);
    if (this.shown !== String(facts)) byId("now").replaceChildren(factList(facts));
    this.shown = String(facts);
    for (const { item, start, end } of this.steps) {
      item.classList.toggle("current", start <= time && time < end);
      item.classList.toggle("later", start > time);
    }
  }
}
