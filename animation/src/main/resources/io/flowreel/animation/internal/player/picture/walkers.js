/** @import { Frame, Mark } from "../data/frame.js" */
/** @import { Point } from "../data/types.js" */
import { placeOf } from "../data/geometry.js";

/**
 * @typedef {object} Walker An entity as it is seen: on its mark, or on the way there.
 * @property {Mark} mark
 * @property {number} x
 * @property {number} y
 * @property {Point[]} path What it still has to walk through, ending at its mark.
 * @property {number} left The milliseconds in which it must get there.
 * @property {number} opacity
 * @property {number} seen The number of the last frame that had it.
 * @property {boolean} going Whether it fades at the end of its path.
 * @property {HTMLCanvasElement | null} sprite
 */

const FADE_MILLISECONDS = 180;
/** Moving up a queue takes this share of the time of a walk between stages. */
const SHUFFLE = 0.45;

/** Eases entities from one frame's marks to the next's. It lags the truth by at most one walk, and then rests on it. */
export class Walkers {
  constructor() {
    /** @type {Map<number, Walker>} */
    this.all = new Map();
    this.frames = 0;
    this.time = -Infinity;
  }

  /**
   * Takes in a frame.
   * @param {Frame} frame
   * @param {number} duration How long a walk takes; 0 puts everyone straight on their marks.
   */
  aim(frame, duration) {
    const seen = ++this.frames;
    for (const mark of frame.marks) {
      const walker = this.all.get(mark.entity) ?? this.enter(frame, mark, duration);
      if (!duration) {
        walker.x = mark.x;
        walker.y = mark.y;
        walker.opacity = 1;
        if (walker.path.length) walker.path = [];
      } else if (mark.stay !== walker.mark.stay) {
        walker.path = [...stopsBetween(frame, mark.entity, walker.mark.stay, mark.stay), mark];
        walker.left = duration;
      } else if (mark.x !== walker.mark.x || mark.y !== walker.mark.y) {
        walker.path = [...walker.path.slice(0, -1), mark];
        walker.left = Math.max(walker.left, duration * SHUFFLE);
      }
      walker.mark = mark;
      walker.seen = seen;
      walker.going = false;
    }
    if (this.all.size > frame.marks.length) {
      for (const [entity, walker] of this.all) {
        if (walker.seen === seen) continue;
        if (!duration) this.all.delete(entity);
        else if (!walker.going) dismiss(frame, walker, duration);
      }
    }
    this.time = frame.time;
  }

  /**
   * A newcomer comes from the entrance; anyone else who comes into sight appears in place.
   * @param {Frame} frame
   * @param {Mark} mark
   * @param {number} duration
   * @returns {Walker}
   */
  enter(frame, mark, duration) {
    const door = duration && frame.run.arrival[mark.entity] > this.time ? frame.run.placed("arrival")?.at : undefined;
    const { x, y } = door ?? mark;
    const path = door ? [...stopsBetween(frame, mark.entity, -1, mark.stay), mark] : [];
    const walker = { mark, x, y, path, left: duration, opacity: 0, seen: 0, going: false, sprite: null };
    this.all.set(mark.entity, walker);
    return walker;
  }

  /**
   * Moves everyone on, and says whether anyone has further to go.
   * @param {number} elapsed Milliseconds.
   * @param {{sx: number, sy: number}} scale
   */
  advance(elapsed, scale) {
    let moving = false;
    for (const [entity, walker] of this.all) {
      if (walker.path.length) stride(walker, elapsed, scale);
      const fading = walker.going && !walker.path.length;
      walker.opacity = Math.min(1, walker.opacity + (fading ? -elapsed : elapsed) / FADE_MILLISECONDS);
      if (fading && walker.opacity <= 0) this.all.delete(entity);
      moving ||= walker.going || walker.path.length > 0 || walker.opacity < 1;
    }
    return moving;
  }
}

/**
 * The points, such as giving up, that an entity passed between two of its stays; and the way out, if it has departed.
 * @param {Frame} frame
 * @param {number} entity
 * @param {number} from -1 for its arrival.
 * @param {number} to -1 for its departure.
 * @returns {Point[]}
 */
function stopsBetween({ run }, entity, from, to) {
  const passed = [];
  for (
    let stay = from < 0 ? run.firstStay[entity] : run.nextStay[from];
    stay >= 0 && (to < 0 || stay < to);
    stay = run.nextStay[stay]
  ) {
    if (run.stageOf(stay).kind === "point") passed.push(run.stageOf(stay));
  }
  return [...passed, ...(to < 0 ? run.wayOut.slice(0, -1) : [])].flatMap((stage) => stage.at ?? []);
}

/**
 * Sends off someone who is no longer drawn: out if they have departed, to "+ n more" if that now stands for them.
 * @param {Frame} frame
 * @param {Walker} walker
 * @param {number} duration
 */
function dismiss(frame, walker, duration) {
  const { run } = frame;
  const { entity, stay } = walker.mark;
  const exit = run.wayOut.at(-1)?.at;
  const hiddenIn = frame.shownAt.get(entity);
  const queue = hiddenIn === undefined ? undefined : run.stageOf(hiddenIn).at;
  walker.going = true;
  if (stay < 0) return;
  walker.left = duration;
  if (exit && run.departure[entity] <= frame.time) walker.path = [...stopsBetween(frame, entity, stay, -1), exit];
  else walker.path = queue ? [placeOf(queue, queue.maxShown + 1)] : [];
  walker.mark = { ...walker.mark, x: Number.NaN }; // so that it walks back if it comes into sight again
}

/**
 * @param {Walker} walker
 * @param {number} elapsed
 * @param {{sx: number, sy: number}} scale
 */
function stride(walker, elapsed, { sx, sy }) {
  const { path } = walker;
  const legs = path.map((to, i) =>
    Math.hypot((to.x - (path[i - 1] ?? walker).x) * sx, (to.y - (path[i - 1] ?? walker).y) * sy),
  );
  // What is left shrinks a little faster than the time does, so a walk slows as it ends.
  const share = elapsed >= walker.left ? Infinity : 1 - (1 - elapsed / walker.left) ** 1.5;
  let distance = share * (legs.reduce((a, b) => a + b) || 1);
  walker.left = Math.max(0, walker.left - elapsed);
  for (const leg of legs) {
    if (distance < leg) {
      walker.x += ((path[0].x - walker.x) * distance) / leg;
      walker.y += ((path[0].y - walker.y) * distance) / leg;
      return;
    }
    distance -= leg;
    walker.x = path[0].x;
    walker.y = path[0].y;
    path.shift();
  }
}
