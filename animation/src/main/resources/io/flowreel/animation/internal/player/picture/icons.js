/** @import { Run } from "../data/run.js" */
/** @import { Scene } from "../data/types.js" */
import { BREACH_COLOUR } from "../data/target.js";
import { make, penOf } from "./dom.js";
import { SERIES_COLOURS } from "./theme.js";

const EMOJI_FONTS = '"Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji", sans-serif';
/** A sprite is this much wider than its icon, which leaves room for a ring of colour. */
export const SPRITE_MARGIN = 1.16;

/**
 * Java's String.hashCode, by which Looks.java picks icons too.
 * @param {string} text
 */
function hashOf(text) {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/**
 * @template T
 * @param {T[]} items
 * @param {string} key
 */
function pick(items, key) {
  return items[((hashOf(key) % items.length) + items.length) % items.length];
}

/** Whether this machine draws emoji in colour. Without a font for them it would draw empty boxes. */
function hasEmojiFont() {
  const pen = penOf(make("canvas", ""));
  pen.font = `20px ${EMOJI_FONTS}`;
  pen.fillText("\u{1F469}", 0, 20);
  const { data } = pen.getImageData(0, 0, 24, 24);
  return data.some((red, i) => i % 4 === 0 && Math.abs(red - data[i + 2]) > 40);
}

/** Chooses each entity's icon and colour, and keeps each pair ready drawn. */
export class Icons {
  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.iconOf = new Map(scene.iconOf);
    this.colourOf = new Map(scene.colourOf);
    this.hasEmoji = hasEmojiFont();
    /** @type {Map<string, HTMLCanvasElement>} */
    this.sprites = new Map();
    /** @type {Map<string, HTMLImageElement>} */
    this.images = new Map();
  }

  /** Loads the icons that are images, and says whether all could be. */
  async load() {
    const loaded = await Promise.allSettled(
      Object.entries(this.scene.images).map(async ([key, source]) => {
        const image = new Image();
        image.src = source;
        await image.decode();
        this.images.set(key, image);
      }),
    );
    return loaded.every(({ status }) => status === "fulfilled");
  }

  /**
   * @param {Run} run
   * @param {number} entity
   * @param {number} time
   */
  lookOf(run, entity, time) {
    const { options, icons } = this.scene;
    const own = run.fixed ? run.value("icon", entity, time) : this.iconOf.get(run.value(options.iconBy, entity, time));
    return {
      icon: own || pick(icons, run.ids[entity]),
      colour: this.colourOf.get(run.value(options.colourBy, entity, time)) ?? "",
    };
  }

  /**
   * A square image of an icon.
   * @param {{icon: string, colour: string}} look
   * @param {number} pixels The icon's size in the screen's own pixels.
   * @param {string} ink The colour of an icon that is text.
   * @param {boolean} flipped
   */
  sprite({ icon, colour }, pixels, ink, flipped = false) {
    const key = [icon, colour, pixels, ink, flipped].join("\n");
    let sprite = this.sprites.get(key);
    if (!sprite) {
      if (this.sprites.size > 2000) this.sprites.clear();
      sprite = make("canvas", "");
      sprite.width = sprite.height = Math.max(1, Math.ceil(pixels * SPRITE_MARGIN));
      const pen = penOf(sprite);
      pen.translate(sprite.width / 2, sprite.width / 2);
      if (colour) drawRing(pen, colour, pixels);
      pen.save();
      pen.scale(flipped ? -1 : 1, 1);
      const size = colour ? pixels * 0.8 : pixels;
      const image = this.images.get(icon);
      const isText =
        !Object.hasOwn(this.scene.images, icon) && (this.hasEmoji || !/\p{Extended_Pictographic}/u.test(icon));
      if (image) drawFitted(pen, image, size);
      else if (isText) drawGlyph(pen, icon, size, ink);
      else drawFigure(pen, colour || this.figureColour(icon), size);
      pen.restore();
      if (colour === BREACH_COLOUR && this.scene.options.waitTarget) drawAlarm(pen, pixels);
      this.sprites.set(key, sprite);
    }
    return sprite;
  }

  /**
   * Where icons stand for values, their stand-ins must differ too.
   * @param {string} icon
   */
  figureColour(icon) {
    const index = this.scene.iconOf.findIndex((pair) => pair[1] === icon);
    return index < 0 ? pick(SERIES_COLOURS, icon) : `hsl(${index * 137.5 + 210} 65% 50%)`;
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {number} size
 */
function drawRing(pen, colour, size) {
  pen.fillStyle = pen.strokeStyle = colour;
  pen.lineWidth = size * 0.1;
  pen.arc(0, 0, size * 0.5, 0, 2 * Math.PI);
  pen.stroke();
  pen.globalAlpha = 0.4;
  pen.fill();
  pen.globalAlpha = 1;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} size
 * @param {string} ink
 */
function drawGlyph(pen, text, size, ink) {
  pen.font = `${size * 0.86}px ${EMOJI_FONTS}`;
  pen.fillStyle = ink;
  pen.textAlign = "center";
  const box = pen.measureText(text);
  pen.fillText(text, 0, (box.actualBoundingBoxAscent - box.actualBoundingBoxDescent) / 2, size * 1.1);
}

/**
 * An image as large as fits a square, in its own shape.
 * @param {CanvasRenderingContext2D} pen
 * @param {HTMLImageElement} image
 * @param {number} size
 */
function drawFitted(pen, image, size) {
  const aspect = image.width / image.height || 1;
  const [width, height] = [size * Math.min(1, aspect), size / Math.max(1, aspect)];
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, -width / 2, -height / 2, width, height);
}

/**
 * An exclamation mark, so that a breach does not show by colour alone.
 * @param {CanvasRenderingContext2D} pen
 * @param {number} size
 */
function drawAlarm(pen, size) {
  pen.translate(size * 0.34, -size * 0.34);
  pen.beginPath();
  pen.arc(0, 0, size * 0.22, 0, 2 * Math.PI);
  pen.fillStyle = BREACH_COLOUR;
  pen.fill();
  pen.fillStyle = "#fff";
  pen.fillRect(-size * 0.035, -size * 0.15, size * 0.07, size * 0.18);
  pen.fillRect(-size * 0.035, size * 0.08, size * 0.07, size * 0.07);
}

/**
 * A head and shoulders.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {number} size
 */
function drawFigure(pen, colour, size) {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(0, -size * 0.22, size * 0.2, 0, 2 * Math.PI);
  pen.roundRect(-size * 0.32, size * 0.03, size * 0.64, size * 0.4, [size * 0.3, size * 0.3, size * 0.06, size * 0.06]);
  pen.fill();
}
