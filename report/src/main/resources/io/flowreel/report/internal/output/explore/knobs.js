/** @import { Knob, Setting } from "./board.js" */
import { isNumber, valueIn, valueInWords } from "./board.js";
import { element, part } from "./dom.js";

/**
 * A control's elements, and what makes them show a value.
 *
 * @typedef {{parts: (Node | string)[], show: (value: string) => void}} Control
 * @typedef {(knob: Knob, id: string, choose: (value: string) => void) => Control} Maker
 */

/**
 * A slider that stops only at the values that were simulated.
 * @type {Maker}
 */
function stepped(knob, id, choose) {
  const slider = element("input", { id, type: "range", min: "0", max: `${knob.values.length - 1}` });
  const reading = element("b", {});
  slider.addEventListener("input", () => choose(knob.values[slider.valueAsNumber]));
  const scale = [knob.values[0], knob.values[knob.values.length - 1]].map((text) => element("span", {}, text));
  return {
    parts: [reading, slider, element("div", { class: "scale note" }, ...scale)],
    show(value) {
      slider.value = `${knob.values.indexOf(value)}`;
      reading.textContent = valueInWords(knob, value);
      slider.setAttribute("aria-valuetext", reading.textContent);
    },
  };
}

/**
 * A box for any number, over a slider for those near it.
 * @type {Maker}
 */
function anyNumber(knob, id, choose) {
  const size = Math.abs(Number(knob.base)) || 5;
  const step = knob.kind === "WHOLE" ? 1 : 10 ** Math.floor(Math.log10(size) - 1);
  const box = element("input", { id, type: "number", step: knob.kind === "WHOLE" ? "1" : "any" });
  const slider = element("input", { type: "range", step: `${step}`, "aria-label": knob.label });
  const take = (/** @type {HTMLInputElement} */ from) => {
    if (from.value && from.reportValidity())
      choose(from.valueAsNumber === Number(knob.base) ? knob.base : `${from.valueAsNumber}`);
  };
  box.addEventListener("change", () => take(box));
  slider.addEventListener("input", () => take(slider));
  slider.min = `${Number(knob.base) < 0 ? Math.floor(-2 * size) : 0}`;
  slider.max = `${knob.kind === "WHOLE" ? Math.max(2 * size, size + 10) : 2 * size}`;
  return {
    parts: [element("span", { class: "note" }, box, ` ${knob.unit}`), slider],
    show(value) {
      slider.max = `${Math.max(Number(slider.max), Number(value))}`;
      slider.value = box.value = value;
    },
  };
}

/** @type {Maker} */
function onOrOff(_, id, choose) {
  const box = element("input", { id, type: "checkbox", role: "switch" });
  box.addEventListener("change", () => choose(`${box.checked}`));
  return { parts: [box], show: (value) => Object.assign(box, { checked: value === "true" }) };
}

/** @type {Maker} */
function written(knob, id, choose) {
  const options = knob.values.map((value) => element("option", { value }, value));
  const field = options.length
    ? element("select", { id }, ...options)
    : element("input", { id, type: "text", spellcheck: "false" });
  field.addEventListener("change", () => choose(field.value));
  return {
    parts: [element("span", { class: "note" }, knob.unit), field],
    show: (value) => Object.assign(field, { value }),
  };
}

/**
 * Puts the controls on the page, and returns what makes them show a choice.
 * @param {Knob[]} knobs
 * @param {(knob: Knob, value: string) => void} choose
 */
export function addKnobs(knobs, choose) {
  part("knobs").replaceChildren();
  part("more-knobs").replaceChildren();
  part("more").hidden = knobs.every((knob) => knob.main);
  const shows = knobs.map((knob, i) => {
    const maker =
      knob.kind === "SWITCH" ? onOrOff : !isNumber(knob) ? written : knob.values.length ? stepped : anyNumber;
    const { parts, show } = maker(knob, `knob-${i}`, (value) => choose(knob, value));
    const row = element(
      "div",
      { class: "knob" },
      element("label", { for: `knob-${i}`, title: knob.name }, knob.label),
      ...parts,
    );
    part(knob.main ? "knobs" : "more-knobs").append(row);
    row.append(element("small", {}, `The baseline is ${valueInWords(knob, knob.base) || "empty"}`));
    /** @type {string | null} */
    let shown = null;
    return (/** @type {Setting} */ set) => {
      // Only on a change, or results that come in would undo what is being typed.
      if (shown !== valueIn(set, knob)) show(valueIn(set, knob));
      shown = valueIn(set, knob);
      row.classList.toggle("changed", shown !== knob.base);
    };
  });
  return (/** @type {Setting} */ set) => {
    for (const show of shows) show(set);
  };
}
