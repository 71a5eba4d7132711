// Steps through the frames of a word.

import { fit, shape, shapes } from "./diagram.js";
import { element } from "./element.js";

/** @typedef {import("./diagram.js").Lit & { html: string }} Frame */

const stepper = element("stepper", HTMLElement);
const slider = element("step-slider", HTMLInputElement);
const canvas = element("step-drawing", HTMLElement);
const picture = canvas.appendChild(shape("svg", {}));

export function hideSteps() {
  stepper.hidden = true;
}

/** @param {Frame[]} frames @param {import("./diagram.js").Drawing | null} drawing The student's own, to light up. */
export function showSteps(frames, drawing) {
  const go = (/** @type {number} */ step) => {
    const frame = frames[step];
    if (!frame) return;
    slider.valueAsNumber = step;
    element("step-count", HTMLElement).textContent = `${step} / ${frames.length - 1}`;
    element("frame", HTMLElement).innerHTML = frame.html;
    canvas.hidden = !drawing || frame.states.length === 0;
    picture.replaceChildren(...(drawing ? shapes(drawing, frame) : []));
    fit(picture);
  };
  stepper.hidden = false;
  slider.max = String(frames.length - 1);
  slider.oninput = () => go(slider.valueAsNumber);
  element("step-back", HTMLElement).onclick = () => go(slider.valueAsNumber - 1);
  element("step-on", HTMLElement).onclick = () => go(slider.valueAsNumber + 1);
  go(0);
  element("step-on", HTMLElement).focus({ preventScroll: true });
  stepper.scrollIntoView({ block: "nearest" });
}
