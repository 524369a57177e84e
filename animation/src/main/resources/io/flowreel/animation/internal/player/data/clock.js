/** @import { ClockSpec } from "./types.js" */
import { roundUp } from "./geometry.js";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const DAY = 86400;

/** @param {number} value */
function twoDigits(value) {
  return String(value).padStart(2, "0");
}

/**
 * A number with separators and no more decimals than its size calls for.
 * @param {number} value
 */
export function numberText(value) {
  if (Number.isInteger(value) && Math.abs(value) < 1000) return String(value);
  return value.toLocaleString(
    "en-GB",
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

/** Times and durations as text. Its patterns are those of ClockFormat.java. */
export class Clock {
  /**
   * @param {ClockSpec} spec
   * @param {number} every
   */
  constructor(spec, every) {
    this.spec = spec;
    this.decimals = Math.max(0, Math.min(10, Math.ceil(-Math.log10(every) - 1e-9)));
  }

  /**
   * @param {number} time
   * @param {string} pattern
   */
  format(time, pattern = this.spec.pattern) {
    const { start, unit } = this.spec;
    const seconds = Math.floor(time * this.spec.seconds + 1e-4);
    const shown = start + seconds + (this.spec.changes.findLast((change) => change.time <= time)?.seconds ?? 0);
    const date = new Date(shown * 1000);
    const month = MONTHS[date.getUTCMonth()] ?? "";
    const weekday = WEEKDAYS[date.getUTCDay()] ?? "";
    const hour = date.getUTCHours();
    const minutes = Math.floor(Math.abs(seconds) / 60);
    const scale = 10 ** this.decimals;
    /** @type {Record<string, string | number>} */
    const parts = {
      Y: date.getUTCFullYear(),
      y: twoDigits(date.getUTCFullYear() % 100),
      m: twoDigits(date.getUTCMonth() + 1),
      d: twoDigits(date.getUTCDate()),
      e: date.getUTCDate(),
      b: month.slice(0, 3),
      B: month,
      a: weekday.slice(0, 3),
      A: weekday,
      H: twoDigits(hour),
      I: twoDigits(hour % 12 || 12),
      M: twoDigits(date.getUTCMinutes()),
      S: twoDigits(date.getUTCSeconds()),
      p: hour < 12 ? "AM" : "PM",
      N: Math.floor(shown / DAY) - Math.floor(start / DAY) + 1,
      E: `${seconds < 0 ? "-" : ""}${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`,
      T: `${(Math.floor(time * scale + 1e-6) / scale).toFixed(this.decimals)} ${unit}`,
    };
    return pattern.replace(/%(.)/g, (_, code) => String(parts[code] ?? code));
  }

  /** @param {number} length In the log's unit. */
  duration(length) {
    const seconds = length * this.spec.seconds;
    if (this.spec.seconds === 7 * DAY && length >= 1) return `${numberText(length)} ${length === 1 ? "week" : "weeks"}`;
    if (this.spec.seconds >= DAY && seconds >= DAY)
      return `${numberText(seconds / DAY)} ${seconds === DAY ? "day" : "days"}`;
    if (seconds < 59.5)
      return seconds === 0 ? "no time" : `${numberText(seconds < 10 ? seconds : Math.round(seconds))} s`;
    const minutes = Math.round(seconds / 60);
    if (minutes < 60) return `${minutes} min`;
    if (minutes < 1440) return `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`;
    const hours = Math.round(minutes / 60);
    return `${Math.floor(hours / 24)} d ${hours % 24} h`;
  }

  /**
   * Round times between two others, each with a short label.
   * @param {number} from
   * @param {number} until
   * @param {number} most
   */
  ticks(from, until, most) {
    const { seconds, start, dated, pattern } = this.spec;
    const least = ((until - from) / most) * seconds;
    if (!(least > 0)) return [];
    const plain = pattern.includes("%T") || least < 30;
    const usual = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720]
      .map((minutes) => minutes * 60)
      .find((step) => step >= least);
    const step = plain ? roundUp(least / seconds) * seconds : (usual ?? Math.ceil(roundUp(least / DAY)) * DAY);
    const offset = plain ? 0 : start % DAY;
    const day = dated ? (step >= 20 * DAY ? "%e %b %Y" : "%e %b") : "Day %N";
    const ticks = [];
    for (
      let n = Math.ceil((from * seconds + offset) / step);
      (n * step - offset) / seconds <= until && ticks.length < 99;
      n++
    ) {
      const unchanged = (n * step - offset) / seconds;
      const time =
        unchanged -
        (plain ? 0 : (this.spec.changes.findLast((change) => change.time <= unchanged)?.seconds ?? 0) / seconds);
      const elapsed = pattern.includes("%E");
      const text = plain
        ? String(Number(time.toPrecision(12)))
        : this.format(time, elapsed ? "%E" : (n * step) % DAY ? "%H:%M" : day);
      ticks.push({ time, text: text.replace(" 00 min", "") });
    }
    return ticks;
  }
}
