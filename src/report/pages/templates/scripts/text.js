// The answer's text: slips are marked in it, and signs are put into it, or into a field of an editor.

import { button, element } from "./element.js";

/** @typedef {{ start: number, end: number, is_error: boolean }} Slip */

export const answer = element("answer", HTMLTextAreaElement);
const marks = element("slips", HTMLElement);

/** @param {Slip[]} slips */
export function markSlips(slips) {
  let done = 0;
  marks.replaceChildren();
  for (const { start, end, is_error } of slips.toSorted((a, b) => a.start - b.start)) {
    if (start < done) continue;
    const mark = Object.assign(document.createElement("mark"), { textContent: answer.value.slice(start, end), className: is_error ? "wrong" : "review" });
    marks.append(answer.value.slice(done, start), mark);
    done = end;
  }
  if (done) marks.append(`${answer.value.slice(done)}\n`);
  marks.scrollTop = answer.scrollTop;
  answer.ariaInvalid = String(slips.some((slip) => slip.is_error));
}

answer.addEventListener("scroll", () => { marks.scrollTop = answer.scrollTop; });

/** @type {HTMLTextAreaElement | HTMLInputElement} */
let lastField = answer;
document.addEventListener("focusin", ({ target }) => {
  const isField = target instanceof HTMLInputElement && target.type === "text" && !target.readOnly && target.id !== "student";
  if (isField || target instanceof HTMLTextAreaElement) lastField = target;
});

/** @param {string[]} signs */
export function offerSigns(signs) {
  const insert = (/** @type {string} */ sign) => {
    const field = lastField.offsetParent ? lastField : answer;
    field.setRangeText(sign, field.selectionStart ?? 0, field.selectionEnd ?? 0, "end");
    field.focus();
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  element("signs", HTMLElement).replaceChildren(...signs.map((sign) => button(sign, () => insert(sign))));
}
