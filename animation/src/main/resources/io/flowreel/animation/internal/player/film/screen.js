/** @import { Entry } from "../picture/key.js" */
/** @import { Player } from "../viewer/player.js" */
import { make, penOf } from "../picture/dom.js";
import { keyOf, SWATCH } from "../picture/key.js";
import { textWidth } from "../picture/labels.js";
import { Panel } from "../picture/panel.js";
import { shareRoom, showViews, TITLE_HEIGHT } from "../picture/sharing.js";
import { currentTheme, fontOf } from "../picture/theme.js";

const CAPTION_HEIGHT = 48;
const KEY_LINE = 24;
const KEY_TEXT = 14;
const SCREEN_MARGIN = 16;

/**
 * Where each entry of a legend goes, in lines of some width.
 * @param {Entry[]} entries
 * @param {number} width
 */
function flowKey(entries, width) {
  let [x, line] = [SCREEN_MARGIN, 0];
  return entries.map((entry) => {
    const own = textWidth(entry.text, KEY_TEXT) + (entry.draw ? SWATCH + 3 : 0);
    if (x > SCREEN_MARGIN && x + own > width - SCREEN_MARGIN) [x, line] = [SCREEN_MARGIN, line + 1];
    x += own + 12;
    return { entry, x: x - own - 12, line };
  });
}

/** The player's pictures on one canvas of a given size, under their title and clock and over their legend. */
export class Screen {
  /**
   * A browser lets no page export an image from another site, so a linked floor plan is left out.
   * @param {Player} player
   * @param {number} width
   * @param {number} height
   * @param {number} density The canvas's pixels for each of the picture's.
   */
  constructor(player, width, height, density) {
    this.clock = player.clock;
    this.density = density;
    this.width = width / density;
    this.height = height / density;
    this.theme = currentTheme();
    this.canvas = Object.assign(make("canvas", ""), { width, height });
    this.pen = penOf(this.canvas);
    this.panels = player.panels.map(({ spec, run, plan, followed }) =>
      Object.assign(new Panel(player.scene, spec, run, player.icons), {
        plan: spec.background.startsWith("data:") ? plan : null,
        followed,
      }),
    );
    this.key = flowKey(keyOf(player.panels), this.width);
    this.room = this.columns = 0;
    // The legend tells of the panels as they are laid out, and takes some of their room.
    for (let pass = 0; pass < 2 && this.room !== this.roomLeft(); pass++) {
      this.room = this.roomLeft();
      const { columns, view } = shareRoom(this.panels, this.width, this.room);
      this.columns = columns;
      showViews(this.panels, view, density);
      this.key = flowKey(keyOf(this.panels), this.width);
    }
  }

  roomLeft() {
    const last = this.key.at(-1);
    return this.height - CAPTION_HEIGHT - (last ? (last.line + 1) * KEY_LINE + 8 : 0);
  }

  /**
   * Moves to a time.
   * @param {number} time
   * @param {number} walk How long a walk takes; 0 to jump.
   * @param {number} elapsed The milliseconds since the last frame.
   */
  setTime(time, walk, elapsed) {
    for (const panel of this.panels) {
      panel.setTime(time, walk);
      panel.walkers.advance(elapsed, panel.view);
    }
  }

  /**
   * @param {number} time
   * @param {string} remark Goes before the clock.
   */
  draw(time, remark) {
    const { pen, theme, panels, density, width } = this;
    pen.setTransform(density, 0, 0, density, 0, 0);
    pen.fillStyle = theme.card;
    pen.fillRect(0, 0, width + 1, this.height + 1);
    pen.fillStyle = theme.paper;
    pen.fillRect(0, CAPTION_HEIGHT, width + 1, this.room);
    panels.forEach((panel, i) => {
      this.drawPanel(panel, i);
    });
    const clock = this.clock.format(time);
    const clockLeft = width - SCREEN_MARGIN - textWidth(clock.replace(/\d/g, "0"), 22);
    const title = panels
      .map(({ spec }) => spec.title)
      .filter(Boolean)
      .join(" | ");
    this.write(title, SCREEN_MARGIN, CAPTION_HEIGHT / 2, fontOf(20), theme.ink, Math.max(1, clockLeft - 200));
    this.write(clock, clockLeft, CAPTION_HEIGHT / 2, fontOf(22), theme.ink);
    this.write(remark, clockLeft - 12 - textWidth(remark, 14), CAPTION_HEIGHT / 2 + 1, fontOf(14), theme.queue);
    for (const { entry, x, line } of this.key) {
      const top = CAPTION_HEIGHT + this.room + 6 + line * KEY_LINE;
      pen.save();
      pen.translate(x, top);
      entry.draw?.(pen);
      pen.restore();
      this.write(
        entry.text,
        x + (entry.draw ? SWATCH + 3 : 0),
        top + SWATCH / 2,
        fontOf(KEY_TEXT, entry.strong ? 700 : 400),
        theme.muted,
      );
    }
  }

  /**
   * @param {Panel} panel
   * @param {number} index
   */
  drawPanel(panel, index) {
    const { pen, density, columns, panels } = this;
    const cell = { width: this.width / columns, height: this.room / Math.ceil(panels.length / columns) };
    const title = panels.length > 1 ? TITLE_HEIGHT : 0;
    const left = (index % columns) * cell.width;
    const top = CAPTION_HEIGHT + Math.floor(index / columns) * cell.height;
    if (title)
      this.write(
        panel.spec.title,
        left + SCREEN_MARGIN,
        top + 18,
        fontOf(16),
        this.theme.ink,
        cell.width - 2 * SCREEN_MARGIN,
      );
    panel.draw();
    pen.save();
    pen.resetTransform();
    const x = Math.round((left + (cell.width - panel.view.width) / 2) * density);
    const y = Math.round((top + (title + cell.height - panel.view.height) / 2) * density);
    pen.drawImage(panel.back, x, y);
    pen.drawImage(panel.front, x, y);
    pen.restore();
  }

  /**
   * @param {string} text
   * @param {number} x
   * @param {number} y
   * @param {string} font
   * @param {string} colour
   * @param {number} [most] The width that it is squeezed into.
   */
  write(text, x, y, font, colour, most) {
    Object.assign(this.pen, { font, fillStyle: colour, textAlign: "left", textBaseline: "middle" });
    this.pen.fillText(text, x, y, most);
  }

  pixels() {
    return this.pen.getImageData(0, 0, this.canvas.width, this.canvas.height).data;
  }
}
