/** @import { Player } from "./player.js" */

import { clamp } from "../data/geometry.js";
import { byId, inputById, make, setText } from "../picture/dom.js";
import { setDark } from "../picture/theme.js";
import { download, layoutCsv } from "./files.js";
import { showTip } from "./pointer.js";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 64];
const SKIP_NOTICE_MILLISECONDS = 1800;
const SCRUBBER_STEPS = 10000;

/**
 * Connects play, speed, the scrubber, the charts and the clock.
 * @param {Player} player
 */
export function connectTransport(player) {
  const play = byId("play");
  const scrubber = inputById("scrubber");
  const strips = byId("strips");
  const speed = inputById("speed");
  const timeAt = (/** @type {number} */ share) => player.from + clamp(share, 0, 1) * (player.until - player.from);
  play.hidden = speed.hidden = !player.scene.options.playButton;
  play.onclick = () => player.setPlaying(!player.playing);
  speed.append(...SPEEDS.map((value) => new Option(`${value}×`, String(value), value === 1, value === 1)));
  speed.onchange = () => {
    player.speed = Number(speed.value);
  };
  scrubber.max = String(SCRUBBER_STEPS);
  scrubber.oninput = () => player.seek(timeAt(Number(scrubber.value) / SCRUBBER_STEPS));
  strips.onpointerdown = strips.onpointermove = (event) => {
    const { left, width } = strips.getBoundingClientRect();
    const time = timeAt((event.clientX - left) / width);
    showTip([make("b", "", player.clock.format(time))], event);
    if (event.buttons === 1) player.seek(time);
  };
  const skipper = inputById("skip");
  skipper.checked = player.scene.options.skipQuiet;
  skipper.onchange = () => {
    player.scene.options.skipQuiet = skipper.checked;
    player.charts.draw();
  };
  strips.onpointerleave = (event) => showTip([], event);
  player.listeners.push(() => {
    const share = (player.time - player.from) / (player.until - player.from || 1);
    const text = player.clock.format(player.time);
    const action = player.playing ? "Pause" : "Play";
    const skipped = player.playing && player.lastTick - player.skip.at < SKIP_NOTICE_MILLISECONDS;
    setText(byId("clock"), text);
    setText(byId("skipped"), skipped ? `skipped ${player.clock.duration(player.skip.length)}` : "");
    byId("skipper").toggleAttribute("hidden", player.lulls.starts.length === 0 || !player.scene.options.playButton);
    scrubber.value = String(share * SCRUBBER_STEPS);
    scrubber.setAttribute("aria-valuetext", text);
    byId("playhead").style.left = `${share * 100}%`;
    if (play.ariaLabel !== action) play.ariaLabel = action;
  });
}

/**
 * Connects the run picker, the search and the buttons of the heading.
 * @param {Player} player
 */
export function connectTools(player) {
  const picker = inputById("run");
  const names = new Set(
    player.panels.flatMap(({ spec }) => (spec.runs.length > 1 ? spec.runs.map((run) => run.name) : [])),
  );
  picker.hidden = names.size === 0;
  picker.append(...[...names].map((name) => new Option(`Run ${name}`, name)));
  picker.onchange = () => player.showRun(picker.value);

  const search = inputById("search");
  search.oninput = () => search.setCustomValidity("");
  search.onchange = () => {
    const id = search.value.trim();
    const panel = player.follow(id || null);
    if (panel) {
      const { run, followed } = panel;
      if (player.time < run.arrival[followed] || player.time >= run.departure[followed])
        player.seek(run.arrival[followed]);
    } else if (id) {
      search.setCustomValidity("Nobody in this run has that id.");
      search.reportValidity();
    }
  };
  byId("unfollow").onclick = () => player.follow(null);

  /** @param {number} factor */
  const zoomBy = (factor) => {
    player.zoom = clamp(player.zoom * factor, 1, 1.5 ** 4);
    player.arrange();
  };
  byId("zoom-in").onclick = () => zoomBy(1.5);
  byId("zoom-out").onclick = () => zoomBy(1 / 1.5);
  byId("theme").onclick = () => {
    setDark(document.documentElement.dataset.theme !== "dark");
    player.arrange();
  };
  const { options } = player.scene;
  byId("trails").ariaPressed = String(options.trails);
  byId("trails").onclick = () => {
    options.trails = !options.trails;
    byId("trails").ariaPressed = String(options.trails);
    player.arrange();
  };
  byId("layout").hidden = !player.scene.options.setup;
  byId("layout").onclick = () => download(new Blob([layoutCsv(player.panels[0])], { type: "text/csv" }), "layout.csv");
  byId("link").hidden = location.protocol === "about:"; // inside another page, it has no address
  byId("link").onclick = () => {
    player.setPlaying(false);
    const moment = new URLSearchParams({ t: String(player.time), ...(names.size ? { run: picker.value } : {}) });
    history.replaceState(null, "", `#${moment}`);
    /** @param {string} text */
    const say = (text) => {
      const { left, bottom } = byId("link").getBoundingClientRect();
      showTip([make("b", "", text)], { clientX: left - 60, clientY: bottom });
      setTimeout(() => showTip([], { clientX: 0, clientY: 0 }), 2000);
    };
    say("The address now leads to this moment");
    navigator.clipboard?.writeText(location.href).then(
      () => say("Link to this moment copied"),
      () => {},
    );
  };
}

/**
 * Goes to the moment that the address names, and says whether it names one.
 * @param {Player} player
 */
export async function followAddress(player) {
  const moment = new URLSearchParams(location.hash.slice(1));
  const run = moment.get("run");
  const time = Number.parseFloat(moment.get("t") ?? "");
  if (run !== null && player.panels.some(({ spec }) => spec.runs.some(({ name }) => name === run))) {
    inputById("run").value = run;
    await player.showRun(run);
  }
  if (Number.isNaN(time)) return false;
  player.setPlaying(false);
  player.seek(time);
  return true;
}

/** @param {Player} player */
export function connectKeys(player) {
  /** @param {number} change */
  const changeSpeed = (change) => {
    player.speed = SPEEDS[clamp(SPEEDS.indexOf(player.speed) + change, 0, SPEEDS.length - 1)];
    inputById("speed").value = String(player.speed);
  };
  document.onkeydown = (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    const typing = target.closest("dialog") || (target.matches("#search, select") && event.key !== "Escape");
    if (
      typing ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      (event.key === " " && target.matches("button, summary, #skip"))
    )
      return;
    const step = player.scene.every * (event.shiftKey ? 10 : 1);
    /** @type {Record<string, () => void>} */
    const actions = {
      " ": () => player.setPlaying(!player.playing),
      ArrowRight: () => player.seek(player.time + step),
      ArrowLeft: () => player.seek(player.time - step),
      ArrowUp: () => changeSpeed(1),
      ArrowDown: () => changeSpeed(-1),
      Home: () => player.seek(player.from),
      End: () => player.seek(player.until),
      Escape: () => player.follow(null),
      "/": () => byId("search").focus(),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  };
}
