/** @import { Player } from "../viewer/player.js" */
import { clamp } from "../data/geometry.js";
import { GifWriter } from "./gif.js";
import { Mp4Writer } from "./mp4.js";
import { Palette } from "./palette.js";
import { Screen } from "./screen.js";

/**
 * @typedef {object} Script What to film.
 * @property {"mp4" | "gif"} format
 * @property {number} from
 * @property {number} until
 * @property {number} seconds
 * @property {number[]} size
 */

const FRAME_RATES = { mp4: 30, gif: 20 };
const USUAL_LONGEST_FILM = 30;
export const LONGEST_FILM = 600;
/** The picture is laid out for this many pixels and scaled, so that a film looks the same at every size. */
const LAID_OUT_PIXELS = 1280 * 720;
const PALETTE_SAMPLES = 12;
const SKIP_NOTICE_SECONDS = 1.5;

/**
 * The width and height that the options ask for, or else the usual ones.
 * @param {Player} player
 * @param {string} format
 */
export function filmSize({ scene }, format) {
  return (scene.options.filmSize ?? (format === "gif" ? "960x540" : "1920x1080")).split("x").map(Number);
}

/**
 * How much of the log's time a stretch plays, and the seconds that the page takes over it at its usual speed.
 * @param {Player} player
 * @param {number} from
 * @param {number} until
 */
export function playingTime({ scene, lulls }, from, until) {
  const played = scene.options.skipQuiet ? lulls.played(from, until) : until - from;
  return { played, seconds: ((played / scene.every) * scene.options.frameDuration) / 1000 };
}

/**
 * @param {Player} player
 * @param {number} from
 * @param {number} until
 */
export function usualSeconds(player, from, until) {
  return (
    player.scene.options.filmSeconds ??
    clamp(Math.round(playingTime(player, from, until).seconds), 1, USUAL_LONGEST_FILM)
  );
}

/**
 * @param {Player} player
 * @param {number[]} size
 */
export function screenFor(player, [width, height]) {
  return new Screen(player, width, height, Math.sqrt((width * height) / LAID_OUT_PIXELS));
}

/**
 * The player's moment as a PNG.
 * @param {Player} player
 * @param {Screen} screen
 * @returns {Promise<Blob>}
 */
export function takeStill(player, screen) {
  screen.setTime(player.time, 0, 0);
  screen.draw(player.time, "");
  return new Promise((resolve, reject) =>
    screen.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("The picture is too large.")))),
  );
}

/** Lets the page answer the viewer. A timer would do, but it is slowed to a crawl in a hidden tab. */
function breathe() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
}

/**
 * A GIF has 255 colours, which are chosen from moments all through it.
 * @param {Screen} screen
 * @param {Script} script
 */
function paletteFor(screen, { from, until }) {
  const palette = new Palette();
  for (let i = 0; i < PALETTE_SAMPLES; i++) {
    const time = from + ((until - from) * i) / (PALETTE_SAMPLES - 1);
    screen.setTime(time, 0, 0);
    screen.draw(time, i ? "" : "skipped");
    palette.sample(screen.pixels());
  }
  palette.choose();
  return palette;
}

/**
 * Draws and encodes a film. Each frame's time follows from its number alone, so a slow computer makes the same film.
 * @param {Player} player
 * @param {Script} script
 * @param {(share: number) => void | Promise<unknown>} progress It may throw, to stop the film.
 * @returns {Promise<Blob>}
 */
export async function makeFilm(player, script, progress) {
  const { format, from, until, seconds } = script;
  const rate = FRAME_RATES[format];
  const [width, height] = script.size.map((side) => side + (format === "mp4" ? side % 2 : 0));
  const screen = screenFor(player, [width, height]);
  const writer =
    format === "gif"
      ? new GifWriter(width, height, rate, paletteFor(screen, script))
      : await Mp4Writer.start(width, height, rate);
  const frames = Math.max(2, Math.round(seconds * rate));
  const usual = playingTime(player, from, until);
  const walk = player.walkTime(usual.seconds / seconds);
  // The clock stops a little before the end, so that the last frame has everyone on their places.
  const moving = Math.max(1, frames - 1 - Math.min(Math.floor(frames / 4), Math.ceil((walk / 1000) * rate)));
  let skip = { all: 0, last: 0, frame: -Infinity };
  try {
    for (let frame = 0; frame < frames; frame++) {
      const played = (usual.played * frame) / moving;
      const reached = player.scene.options.skipQuiet
        ? player.lulls.after(from, played)
        : { time: from + played, skipped: 0 };
      const time = frame < moving ? Math.min(until, frame ? reached.time : from) : until;
      if (frame && frame < moving && reached.skipped > skip.all)
        skip = { all: reached.skipped, last: reached.skipped - skip.all, frame };
      screen.setTime(time, frame === 0 || frame === frames - 1 ? 0 : walk, 1000 / rate);
      screen.draw(
        time,
        frame - skip.frame < SKIP_NOTICE_SECONDS * rate ? `skipped ${player.clock.duration(skip.last)}` : "",
      );
      await writer.add(screen.pixels());
      await progress((frame + 1) / frames);
      await breathe();
    }
    return await writer.finish();
  } finally {
    if (writer instanceof Mp4Writer) writer.close();
  }
}
