// The form for one state and the moves that leave it. All of an automaton can be written with it, by keyboard.

import { copyOf, element, within } from "./element.js";

/** @typedef {import("./diagram.js").Drawing} Drawing */
/** @typedef {(change: (drawing: Drawing) => void, field?: string) => void} Edit */

const form = element("inspector", HTMLFieldSetElement);
const name = element("state-name", HTMLInputElement);
const isStart = element("state-start", HTMLInputElement);
const isFinal = element("state-final", HTMLInputElement);
const moves = element("moves", HTMLElement);
/** Such as `q1`, or `{p,q}` for a set of states. Other signs, and these words, mean something in the text. */
const NAME = /^([\p{L}\p{N}][\p{L}\p{N}_']*|\{[\p{L}\p{N}_',]+\}|\[[\p{L}\p{N}_',]+\])$/u;
const RESERVED = /^(ε|ϵ|λ|eps|epsilon|lambda|none|keine|and|und|by|with|both|durch|mit|per)$/iu;

/** @param {Drawing} drawing @param {number} index @param {Edit} edit */
function row(drawing, index, edit) {
  const made = copyOf("move");
  made.dataset.move = String(index);
  for (const field of /** @type {const} */ (["read", "pop", "push"])) {
    const input = within(made, `[name=${field}]`, HTMLInputElement);
    input.value = drawing.moves[index]?.[field] ?? "";
    input.oninput = () => edit((it) => Object.assign(it.moves[index] ?? {}, { [field]: input.value }), `${field} ${index}`);
  }
  const target = within(made, "select", HTMLSelectElement);
  target.append(...drawing.states.map((state, to) => new Option(state.name, String(to), false, to === drawing.moves[index]?.to)));
  target.onchange = () => edit((it) => Object.assign(it.moves[index] ?? {}, { to: Number(target.value) }), `to ${index}`);
  within(made, "button", HTMLButtonElement).onclick = () => {
    edit((it) => it.moves.splice(index, 1));
    element("add-move", HTMLElement).focus();
  };
  return made;
}

/** @param {number} index */
export function focusMove(index) {
  within(moves, `[data-move="${index}"] input`, HTMLInputElement).focus();
}

/** @param {Drawing} drawing @param {number} selected @param {Edit} edit */
export function inspect(drawing, selected, edit) {
  const state = drawing.states[selected];
  form.hidden = !state;
  if (!state) return;
  const listMoves = (/** @type {Drawing} */ now) => moves.replaceChildren(...now.moves.flatMap((move, index) => (move.from === selected ? row(now, index, edit) : [])));
  listMoves(drawing);
  name.value = state.name;
  name.setCustomValidity("");
  name.oninput = () => {
    const isBad = !NAME.test(name.value) || RESERVED.test(name.value) || drawing.states.some((other, index) => index !== selected && other.name === name.value);
    name.setCustomValidity(isBad ? (name.dataset.refusal ?? "") : "");
    if (isBad) return;
    edit((it) => { Object.assign(it.states[selected] ?? {}, { name: name.value }); listMoves(it); }, `name ${selected}`);
  };
  name.onchange = () => name.reportValidity();
  isStart.checked = drawing.start === selected;
  // There is always a start state, so it can only be moved to another one.
  isStart.onchange = () => edit((it) => { it.start = selected; });
  isFinal.checked = state.is_final;
  isFinal.onchange = () => edit((it) => Object.assign(it.states[selected] ?? {}, { is_final: isFinal.checked }));
}
