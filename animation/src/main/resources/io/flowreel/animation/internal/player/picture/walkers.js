/** @import { Frame, Mark } from "../data/frame.js" */
/** @import { Point, Stage } from "../data/types.js" */
/** @import { Ways } from "../ways/ways.js" */
import { countUpTo } from "../data/series.js";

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
/** The most who set out for a crowd of dots in one frame. */
const MOST_JOINING = 6;

/** Eases entities from one frame's marks to the next's. It lags the truth by at most one walk, and then rests on it. */
export class Walkers {
  constructor() {
    /** @type {Map<number, Walker>} */
    this.all = new Map();
    this.frames = 0;
    /** @type {Frame | undefined} */
    this.last = undefined;
  }

  /**
   * Takes in a frame.
   * @param {Frame} frame
   * @param {number} duration How long a walk takes; 0 puts everyone straight on their marks.
   * @param {Ways} ways
   */
  aim(frame, duration, ways) {
    const seen = ++this.frames;
    for (const mark of frame.marks) {
      const walker = this.all.get(mark.entity) ?? this.enter(frame, mark, duration, ways);
      if (!duration) {
        walker.x = mark.x;
        walker.y = mark.y;
        walker.opacity = 1;
        if (walker.path.length) walker.path = [];
      } else if (mark.stay !== walker.mark.stay) {
        walker.path = [...walker.path.slice(0, -1), ...ways.walk(walker.mark, mark), mark];
        walker.left = duration;
      } else if (mark.x !== walker.mark.x || mark.y !== walker.mark.y) {
        walker.path = [...walker.path.slice(0, -1), mark];
        walker.left = Math.max(walker.left, duration * SHUFFLE);
      }
      if (mark.stage !== walker.mark.stage) walker.sprite = null;
      walker.mark = mark;
      walker.seen = seen;
      walker.going = false;
    }
    if (this.all.size > frame.marks.length) {
      for (const [entity, walker] of this.all) {
        if (walker.seen === seen) continue;
        if (!duration) this.all.delete(entity);
        else if (!walker.going) dismiss(frame, walker, duration, ways);
      }
    }
    if (duration && ways.hasDots) this.joinCrowds(frame, duration, ways);
    this.last = frame;
  }

  /**
   * Those who become dots are seen to walk there.
   * @param {Frame} frame
   * @param {number} duration
   * @param {Ways} ways
   */
  joinCrowds(frame, duration, ways) {
    const { run, shownAt, time } = frame;
    let room = MOST_JOINING;
    for (let stay = countUpTo(run.start, this.last?.time ?? time); run.start[stay] <= time && room > 0; stay++) {
      const [entity, stage] = [run.entity[stay], run.stageOf(stay)];
      if (!stage.at?.dots || shownAt.get(entity) !== stay || this.all.has(entity)) continue;
      this.enter(frame, { entity, stay, stage, rank: 0, ...ways.crowdAt(stage) }, duration, ways).going = true;
      room--;
    }
  }

  /**
   * A newcomer comes from the entrance, and someone who was one of a crowd from there. Anyone else appears in place.
   * @param {Frame} frame
   * @param {Mark} mark
   * @param {number} duration
   * @param {Ways} ways
   * @returns {Walker}
   */
  enter({ run }, mark, duration, ways) {
    const stay = this.last?.shownAt.get(mark.entity) ?? -1;
    const isNew = run.arrival[mark.entity] > (this.last?.time ?? -Infinity);
    /** @type {Stage | undefined} */
    const stage = isNew ? run.placed("arrival") : stay >= 0 && stay !== mark.stay ? run.stageOf(stay) : undefined;
    const { x, y } = duration && stage ? ways.crowdAt(stage) : mark;
    const path = duration && stage ? [...ways.walk({ stay, stage }, mark), mark] : [];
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
 * Sends off someone who is no longer drawn: out if they have departed, or to the crowd that now stands for them.
 * @param {Frame} frame
 * @param {Walker} walker
 * @param {number} duration
 * @param {Ways} ways
 */
function dismiss({ run, time, shownAt }, walker, duration, ways) {
  const { entity } = walker.mark;
  walker.going = true;
  if (walker.mark.stay < 0) return;
  const stay = shownAt.get(entity) ?? -1;
  const stage = stay >= 0 ? run.stageOf(stay) : run.departure[entity] <= time ? run.wayOut.at(-1) : undefined;
  walker.left = duration;
  if (stage) {
    walker.path = [
      ...walker.path.slice(0, -1),
      ...ways.walk(walker.mark, { entity, stay, stage }),
      ways.crowdAt(stage),
    ];
    walker.mark = { ...walker.mark, stay, stage };
  }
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
