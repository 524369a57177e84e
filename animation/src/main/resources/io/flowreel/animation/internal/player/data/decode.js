/** @import { PackedRun } from "./types.js" */

/**
 * Undoes RunData.packed.
 * @param {string} base64
 * @returns {Promise<{packed: PackedRun, times: Float64Array}>}
 */
export async function unpack(base64) {
  const text = atob(base64);
  const deflated = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) deflated[i] = text.charCodeAt(i);
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const split = bytes.indexOf(0);
  const times = new Float64Array((bytes.length - split - 1) / 8);
  const one = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < times.length; i++) {
    for (let plane = 0; plane < 8; plane++) one.setUint8(plane, bytes[split + 1 + plane * times.length + i]);
    times[i] = one.getFloat64(0);
  }
  return { packed: JSON.parse(new TextDecoder().decode(bytes.subarray(0, split))), times };
}

/** @param {number[]} differences */
export function runningSums(differences) {
  const sums = Int32Array.from(differences);
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return sums;
}

/**
 * The starts and ends of packed intervals. An open one ends at infinity.
 * @param {{start: number[], length: number[]}} packed
 * @param {Float64Array} times
 */
export function unpackIntervals(packed, times) {
  const first = runningSums(packed.start);
  const start = new Float64Array(first.length);
  const end = new Float64Array(first.length);
  for (let i = 0; i < first.length; i++) {
    start[i] = times[first[i]];
    end[i] = packed.length[i] < 0 ? Infinity : times[first[i] + packed.length[i]];
  }
  return { start, end };
}
