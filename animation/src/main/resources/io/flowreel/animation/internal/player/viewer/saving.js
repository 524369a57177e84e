/** @import { Player } from "./player.js" */
import { filmSize, LONGEST_FILM, makeFilm, playingTime, screenFor, takeStill, usualSeconds } from "../film/film.js";
import { Screen } from "../film/screen.js";
import { byId, inputById, setText } from "../picture/dom.js";
import { download } from "./files.js";

/** The room for the caption and legend of a saved frame. */
const STILL_FRAME = 80;
/** A film that plays more than this many times as fast as the page is hard to follow. */
const BLUR = 12;

/**
 * Connects the buttons that save a frame and a film.
 * @param {Player} player
 */
export function connectSaving(player) {
  byId("png").onclick = async () => {
    const { clientWidth, clientHeight } = byId("panels");
    const density = Math.min(devicePixelRatio * player.zoom, 8000 / Math.max(clientWidth, clientHeight + STILL_FRAME));
    const screen = new Screen(
      player,
      Math.round(clientWidth * density),
      Math.round((clientHeight + STILL_FRAME) * density),
      devicePixelRatio,
    );
    download(await takeStill(player, screen), `frame-${Number(player.time.toPrecision(8))}.png`);
  };
  connectFilmDialog(player);
}

/** @param {Player} player */
function connectFilmDialog(player) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("film-dialog"));
  const [from, until, seconds, format, size] = ["from", "until", "seconds", "format", "size"].map((name) =>
    inputById(`film-${name}`),
  );
  const fields = /** @type {HTMLFieldSetElement} */ (byId("film-fields"));
  const bar = /** @type {HTMLProgressElement} */ (byId("film-progress"));
  const status = byId("film-status");
  const timeOf = (/** @type {HTMLInputElement} */ slider) =>
    Math.min(player.until, player.from + slider.valueAsNumber * player.scene.every);
  const describe = () => {
    setText(byId("film-from-text"), player.clock.format(timeOf(from)));
    setText(byId("film-until-text"), player.clock.format(timeOf(until)));
    const speed = playingTime(player, timeOf(from), timeOf(until)).seconds / seconds.valueAsNumber;
    setText(
      status,
      speed > 0 && speed < Infinity
        ? `It plays at ${Number(speed.toPrecision(2))}× the page's speed${speed > BLUR ? ", which is hard to follow" : ""}.`
        : "",
    );
  };
  const chooseSize = () => {
    const usual = filmSize(player, format.value).join("x");
    if (!size.querySelector(`[value="${usual}"]`)) size.append(new Option(usual.replace("x", " × "), usual));
    size.value = usual;
  };
  /** @param {HTMLInputElement} moved */
  const slide = (moved) => {
    if (from.valueAsNumber >= until.valueAsNumber) {
      if (moved === from) until.valueAsNumber = from.valueAsNumber + 1;
      from.valueAsNumber = until.valueAsNumber - 1;
      until.valueAsNumber = from.valueAsNumber + 1;
    }
    seconds.valueAsNumber = usualSeconds(player, timeOf(from), timeOf(until));
    player.seek(timeOf(moved));
    describe();
  };
  from.oninput = () => slide(from);
  until.oninput = () => slide(until);
  seconds.oninput = describe;
  seconds.max = String(LONGEST_FILM);
  format.onchange = chooseSize;
  byId("film").onclick = () => {
    const { every, options } = player.scene;
    player.setPlaying(false);
    from.max = until.max = String(Math.max(1, Math.ceil((player.until - player.from) / every)));
    from.valueAsNumber = player.time < player.until ? Math.floor((player.time - player.from) / every + 1e-9) : 0;
    until.valueAsNumber = from.valueAsNumber + Math.round((20000 / options.frameDuration) * player.speed);
    slide(from);
    chooseSize();
    dialog.showModal();
  };
  byId("film-close").onclick = () => dialog.close();
  byId("film-form").onsubmit = async (event) => {
    event.preventDefault();
    const kind = format.value === "gif" ? "gif" : "mp4";
    fields.disabled = inputById("film-save").disabled = true;
    bar.hidden = false;
    try {
      const script = {
        from: timeOf(from),
        until: timeOf(until),
        seconds: seconds.valueAsNumber,
        size: size.value.split("x").map(Number),
      };
      const film = await makeFilm(player, { format: kind, ...script }, (share) => {
        if (!dialog.open) throw new Error("Stopped.");
        bar.value = share;
      });
      download(
        film,
        `${
          document.title
            .replace(/[^\p{L}\p{N}]+/gu, "-")
            .replace(/^-|-$/g, "")
            .toLowerCase() || "film"
        }.${kind}`,
      );
      dialog.close();
    } catch (error) {
      setText(status, error instanceof Error ? error.message : String(error));
    }
    fields.disabled = inputById("film-save").disabled = false;
    bar.hidden = true;
  };
}

/**
 * Makes the file that a command asks for: a film of the whole window, or a PNG of the opening moment.
 * @param {Player} player
 * @param {"mp4" | "gif" | "png"} format
 * @param {(share: number) => Promise<unknown>} progress
 * @returns {Promise<{file: Blob, warnings: string[]}>}
 */
export async function makeOrder(player, format, progress) {
  const { from, until } = player;
  const size = filmSize(player, format);
  const warnings = player.panels.flatMap((panel) => panel.notes());
  if (player.panels.some(({ spec }) => spec.background.startsWith("http")))
    warnings.push("A floor plan on the web is left out. Save it, and give the file.");
  if (format === "png") return { file: await takeStill(player, screenFor(player, size)), warnings };
  const seconds = usualSeconds(player, from, until);
  const speed = playingTime(player, from, until).seconds / seconds;
  if (speed > BLUR) {
    warnings.push(
      `The film plays ${Math.round(speed)} times as fast as the page, which is hard to follow. Choose a stretch with --from and --until, or raise --film-seconds.`,
    );
  }
  return { file: await makeFilm(player, { format, from, until, seconds, size }, progress), warnings };
}
