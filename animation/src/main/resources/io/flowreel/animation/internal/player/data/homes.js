/** @import { Stage } from "./types.js" */

/**
 * Where the units of a run are drawn, so that each is drawn once. Steps of one store that are on one spot share a card.
 * A store's home is its first card that shows units: it has those that are not in use on another such card.
 * PlotlyUnits.java keeps the same rule.
 */
export class Homes {
  /** @param {Stage[]} stages */
  constructor(stages) {
    const inOrder = stages
      .flatMap(({ at, pool, kind, event }, index) => (at ? [{ at, pool, kind, event, index }] : []))
      .sort((a, b) => a.at.order - b.at.order);
    /** The stage whose card each stage is drawn on. */
    this.cardOf = stages.map((_, index) => index);
    /** The cards that show each pool's units, its home first. */
    this.cardsOf = /** @type {number[][]} */ ([]);
    /** @type {Map<string, number>} */
    const spots = new Map();
    for (const { at, pool, kind, index } of inOrder) {
      const spot = [
        at.x,
        at.y,
        kind,
        kind === "use" ? [pool, at.showResources || index] : kind === "point" ? at.label : index,
      ].join();
      this.cardOf[index] = spots.get(spot) ?? index;
      spots.set(spot, this.cardOf[index]);
      if (kind === "use" && at.showResources && this.cardOf[index] === index)
        this.cardsOf[pool] = [...(this.cardsOf[pool] ?? []), index];
    }
    /** The stages that are drawn on each card. */
    this.stepsOf = stages.map(() => /** @type {number[]} */ ([]));
    for (const { index } of inOrder) this.stepsOf[this.cardOf[index]].push(index);
  }
}
