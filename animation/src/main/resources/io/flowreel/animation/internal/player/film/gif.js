/** @import { Palette } from "./palette.js" */
import { asciiOf } from "./boxes.js";
import { UNCHANGED } from "./palette.js";

const CLEAR_CODE = 256;
const END_CODE = 257;
const MOST_CODES = 4096;

/** @param {number[]} values */
function lowFirst(values) {
  return values.flatMap((value) => [value & 255, value >> 8]);
}

/**
 * Colour indexes compressed by GIF's form of LZW, in blocks of up to 255 bytes.
 * @param {Uint8Array} indexes
 */
function compress(indexes) {
  /** @type {number[]} */
  const bytes = [];
  /** The code of each known run followed by one more index. */
  const codes = new Uint16Array(MOST_CODES * 256);
  let [next, width, held, heldBits] = [END_CODE + 1, 9, 0, 0];
  const put = (/** @type {number} */ code) => {
    held |= code << heldBits;
    for (heldBits += width; heldBits >= 8; heldBits -= 8, held >>= 8) bytes.push(held & 255);
  };
  put(CLEAR_CODE);
  let run = indexes[0];
  for (let i = 1; i < indexes.length; i++) {
    const key = run * 256 + indexes[i];
    if (codes[key]) {
      run = codes[key];
      continue;
    }
    put(run);
    run = indexes[i];
    if (next === MOST_CODES) {
      put(CLEAR_CODE);
      codes.fill(0);
      [next, width] = [END_CODE + 1, 9];
    } else {
      if (next === 1 << width) width++;
      codes[key] = next++;
    }
  }
  put(run);
  if (next === 1 << width && next < MOST_CODES) width++;
  put(END_CODE);
  if (heldBits) bytes.push(held);
  const blocks = [];
  for (let at = 0; at < bytes.length; at += 255)
    blocks.push([Math.min(255, bytes.length - at)], bytes.slice(at, at + 255));
  return Uint8Array.from([[8], ...blocks, [0]].flat());
}

/** Writes a GIF that loops. Each frame holds only the pixels that differ from the one before. */
export class GifWriter {
  /**
   * @param {number} width
   * @param {number} height
   * @param {number} rate Frames in a second, which must divide 100.
   * @param {Palette} palette
   */
  constructor(width, height, rate, palette) {
    this.palette = palette;
    /** Colours in 32 bits. No pixel starts as one that a canvas can have, since all of those are opaque. */
    this.shown = new Uint32Array(width * height);
    const colours = Array.from({ length: 256 }, (_, i) => palette.colours[i] ?? [0, 0, 0]).flat();
    const loop = [0x21, 0xff, 11, ...asciiOf("NETSCAPE2.0"), 3, 1, 0, 0, 0];
    this.parts = [
      Uint8Array.from([...asciiOf("GIF89a"), ...lowFirst([width, height]), 0xf7, 0, 0, ...colours, ...loop]),
    ];
    // The frame stays when the next is drawn, and has one clear colour; then comes its rectangle.
    this.frameHead = Uint8Array.from([
      0x21,
      0xf9,
      4,
      5,
      ...lowFirst([100 / rate]),
      UNCHANGED,
      0,
      0x2c,
      ...lowFirst([0, 0, width, height]),
      0,
    ]);
  }

  /** @param {Uint8ClampedArray} rgba */
  add(rgba) {
    const { shown, palette } = this;
    const pixels = new Uint32Array(rgba.buffer);
    const indexes = new Uint8Array(pixels.length).fill(UNCHANGED);
    for (let i = 0; i < pixels.length; i++) {
      if (pixels[i] !== shown[i]) indexes[i] = palette.indexOf(rgba[4 * i], rgba[4 * i + 1], rgba[4 * i + 2]);
    }
    shown.set(pixels);
    this.parts.push(this.frameHead, compress(indexes));
  }

  finish() {
    return new Blob([...this.parts, Uint8Array.of(0x3b)], { type: "image/gif" });
  }
}
