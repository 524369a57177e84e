/** @typedef {{rgb: number[], weight: number}} Shade */

/** The last of a GIF's 256 colours means "as in the frame before". */
export const UNCHANGED = 255;
/** The commonest colours, which are the flat ones of cards and walls, are kept exactly. */
const EXACT_COLOURS = 32;

/**
 * The weighted mean of some shades, the channel in which they differ most, and by how much.
 * @param {Shade[]} shades
 */
function summarise(shades) {
  const weight = shades.reduce((sum, shade) => sum + shade.weight, 0);
  const mean = [0, 1, 2].map((c) => shades.reduce((sum, shade) => sum + shade.weight * shade.rgb[c], 0) / weight);
  const spreads = [0, 1, 2].map((c) =>
    shades.reduce((sum, shade) => sum + shade.weight * (shade.rgb[c] - mean[c]) ** 2, 0),
  );
  const spread = Math.max(...spreads);
  return { shades, mean, spread, channel: spreads.indexOf(spread) };
}

/** The colours of a GIF. They are the same in every frame, so that nothing flickers. */
export class Palette {
  constructor() {
    /** @type {Map<number, number>} */
    this.counts = new Map();
    /** @type {number[][]} */
    this.colours = [];
    /** @type {Map<number, number>} */
    this.nearest = new Map();
  }

  /** @param {Uint8ClampedArray} rgba */
  sample(rgba) {
    for (let i = 0; i < rgba.length; i += 12) {
      const colour = (rgba[i] << 16) | (rgba[i + 1] << 8) | rgba[i + 2];
      this.counts.set(colour, (this.counts.get(colour) ?? 0) + 1);
    }
  }

  /** Splits the widest group of colours in two until there are enough. */
  choose() {
    const shades = [...this.counts]
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .map(([colour, count]) => ({ rgb: [colour >> 16, (colour >> 8) & 255, colour & 255], weight: Math.sqrt(count) }));
    const exact = shades.splice(0, EXACT_COLOURS).map(({ rgb }) => rgb);
    const groups = shades.length ? [summarise(shades)] : [];
    while (exact.length + groups.length < UNCHANGED && groups.some(({ shades: own }) => own.length > 1)) {
      groups.sort((a, b) => a.spread - b.spread);
      const { shades: own, mean, channel } = /** @type {typeof groups[0]} */ (groups.pop());
      for (const low of [true, false])
        groups.push(summarise(own.filter(({ rgb }) => rgb[channel] < mean[channel] === low)));
    }
    this.colours = [...exact, ...groups.map(({ mean }) => mean.map(Math.round))];
  }

  /**
   * The index of the nearest colour.
   * @param {number} red
   * @param {number} green
   * @param {number} blue
   */
  indexOf(red, green, blue) {
    const colour = (red << 16) | (green << 8) | blue;
    let index = this.nearest.get(colour);
    if (index === undefined) {
      const distances = this.colours.map(([r, g, b]) => (r - red) ** 2 + 2 * (g - green) ** 2 + (b - blue) ** 2);
      index = distances.indexOf(Math.min(...distances));
      this.nearest.set(colour, index);
    }
    return index;
  }
}
