// The editor for automata: a canvas for mouse, touch and keyboard.

import { RADIUS, distance, fit, shape, shapes } from "./diagram.js";
import { element } from "./element.js";
import { focusMove, inspect } from "./inspector.js";

/** @typedef {import("./diagram.js").Drawing} Drawing */
/** @typedef {import("./diagram.js").Point} Point */

const canvas = element("canvas", HTMLElement);
const picture = canvas.appendChild(shape("svg", { preserveAspectRatio: "xMinYMin" }));
const arrowButton = element("add-arrow", HTMLButtonElement);
const advice = element("drawing-advice", HTMLElement);
const firstStack = element("first-stack", HTMLInputElement);
const acceptance = element("acceptance", HTMLSelectElement);
const NONE = -1;
const GRID = 10;
const LEAST_HEIGHT = 260;
/** @type {Record<string, Point>} */
const NUDGES = { ArrowLeft: [-20, 0], ArrowRight: [20, 0], ArrowUp: [0, -20], ArrowDown: [0, 20] };

/** @type {Drawing} */
let drawing = { type: "drawing", states: [], start: 0, moves: [], stack: null };
/** @type {(view: Drawing, field: string) => void} */
let report = () => {};
let selected = NONE;
/** The next state that is chosen gets an arrow from the selected one. */
let isAiming = false;
/** @type {{ state: number, isArrow: boolean, from: Point, hasMoved: boolean } | null} */
let drag = null;

/** @param {Drawing} view @param {(view: Drawing, field: string) => void} onChange */
export function showDrawing(view, onChange) {
  [drawing, report] = [view, onChange];
  element("drawing", HTMLElement).classList.toggle("finite", !view.stack);
  firstStack.value = view.stack?.first ?? "";
  acceptance.value = view.stack?.acceptance ?? "";
  const top = element("top-end", HTMLElement);
  top.textContent = top.dataset[view.stack?.is_top_on_right ? "right" : "left"] ?? "";
  select(view.states[selected] ? selected : NONE);
}

/**
 * A drawing that was made from text keeps the places that its states had before, and the states that no text mentions yet.
 * @param {Drawing} view @param {Drawing} before
 */
export function keepPlaces(view, before) {
  const isIdle = (/** @type {number} */ index) => index !== before.start && before.moves.every(({ from, to }) => from !== index && to !== index);
  const idle = before.states.filter((state, index) => isIdle(index) && !state.is_final && view.states.every(({ name }) => name !== state.name));
  if (view.states.length > 0) view.states.push(...structuredClone(idle));
  const known = view.states.map(({ name }) => before.states.find((state) => state.name === name)?.at);
  const taken = known.filter((at) => at !== undefined);
  for (const [index, state] of view.states.entries()) {
    state.at = known[index] ?? (taken.every((at) => distance(at, state.at) > 4 * RADIUS) ? state.at : freePlace(taken));
    taken.push(state.at);
  }
}

/** @param {Point[]} taken @returns {Point} */
function freePlace(taken) {
  const columns = Math.max(2, Math.floor(canvas.clientWidth / 190));
  for (let index = 0; ; index++) {
    /** @type {Point} */
    const place = [80 + 190 * (index % columns), 130 + 170 * Math.floor(index / columns)];
    if (taken.every((at) => distance(at, place) > 4 * RADIUS)) return place;
  }
}

/** While a field is typed into, the form that holds it is left alone. @type {import("./inspector.js").Edit} */
function edit(change, field = "") {
  drawing = structuredClone(drawing);
  change(drawing);
  report(drawing, field);
  if (field) paint();
  else select(selected);
}

/** @param {number} index */
function select(index) {
  selected = index;
  arrowButton.disabled = index === NONE;
  inspect(drawing, index, edit);
  aim(false);
}

/** @param {boolean} isOn */
function aim(isOn) {
  isAiming = isOn;
  arrowButton.ariaPressed = String(isOn);
  canvas.classList.toggle("aiming", isOn);
  const text = advice.dataset[isOn ? "aiming" : "usual"] ?? "";
  if (advice.textContent !== text) advice.textContent = text;
  paint();
}

function paint() {
  const [focused, own] = [stateAt(document.activeElement), drawing.states[selected]];
  picture.replaceChildren(...shapes(drawing, { states: own ? [own.name] : [], arrows: [] }));
  for (const [index, node] of picture.querySelectorAll(".state").entries()) {
    const { state, start, final } = canvas.dataset;
    const label = [`${state} ${drawing.states[index]?.name}`, index === drawing.start && start, drawing.states[index]?.is_final && final];
    node.setAttribute("tabindex", "0");
    Object.assign(node, { role: "button", ariaLabel: label.filter(Boolean).join(", "), ariaPressed: String(index === selected) });
  }
  if (own) {
    const [x, y] = [own.at[0] + RADIUS + 2, own.at[1] + RADIUS + 2];
    picture.append(shape("g", { class: "handle" }, shape("circle", { cx: x, cy: y, r: 14 }), shape("path", { d: `M${x - 7} ${y}h14M${x} ${y - 7}v14` })));
  }
  // The picture would shift under the pointer.
  if (!drag) fit(picture, [canvas.clientWidth, LEAST_HEIGHT]);
  focusState(focused);
}

/** @param {EventTarget | null} target */
function stateAt(target) {
  return Number((target instanceof Element && target.closest("#canvas .state")?.getAttribute("data-state")) || NONE);
}

/** @param {number} index */
function focusState(index) {
  const node = picture.querySelectorAll(".state")[index];
  if (node instanceof SVGElement) node.focus({ preventScroll: true });
}

/** @param {MouseEvent} event @returns {Point} */
function pointOf({ clientX, clientY }) {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(picture.getScreenCTM()?.inverse());
  return [x, y];
}

/** @param {Point} point @returns {Point} */
const snapped = ([x, y]) => [Math.max(3, Math.round(x / GRID)) * GRID, Math.max(3, Math.round(y / GRID)) * GRID];

/** @param {Point} at */
function addState(at) {
  let number = 0;
  while (drawing.states.some(({ name }) => name === `q${number}`)) number++;
  selected = drawing.states.length;
  edit((it) => it.states.push({ name: `q${number}`, at: snapped(at), is_final: false }));
}

/** @param {number} index */
function removeState(index) {
  const shifted = (/** @type {number} */ state) => (state > index ? state - 1 : state);
  selected = NONE;
  edit((it) => {
    it.states.splice(index, 1);
    it.start = it.start === index ? 0 : shifted(it.start);
    it.moves = it.moves.filter(({ from, to }) => from !== index && to !== index);
    for (const move of it.moves) Object.assign(move, { from: shifted(move.from), to: shifted(move.to) });
  });
  element("add-state", HTMLElement).focus();
}

/** @param {number} to */
function addMove(to) {
  edit((it) => it.moves.push({ from: selected, to, read: "", pop: "", push: "" }));
  focusMove(drawing.moves.length - 1);
}

/** @param {number} index @param {Point} at */
const place = (index, at) => edit((it) => Object.assign(it.states[index] ?? {}, { at: snapped(at) }), `place ${index}`);

/** @param {number} index */
const choose = (index) => (isAiming ? addMove(index) : select(index));

/** The click that ends a press on a state or on its handle must not add a state. */
let isClickSpent = false;

picture.addEventListener("pointerdown", (event) => {
  const isArrow = event.target instanceof Element && event.target.closest(".handle") !== null;
  const state = isArrow ? selected : stateAt(event.target);
  isClickSpent = state !== NONE;
  if (state === NONE || event.button !== 0) return;
  // Without this, the events of a mouse that follow a tap would take the focus from the new move.
  event.preventDefault();
  drag = { state, isArrow, from: pointOf(event), hasMoved: false };
  picture.setPointerCapture(event.pointerId);
});
picture.addEventListener("pointermove", (event) => {
  const point = pointOf(event);
  if (!drag || (!drag.hasMoved && distance(drag.from, point) < 8)) return;
  drag.hasMoved = true;
  if (!drag.isArrow) return place(drag.state, point);
  picture.querySelector(".rubber")?.remove();
  picture.append(shape("path", { class: "rubber", d: `M${drawing.states[drag.state]?.at}L${point}` }));
});
picture.addEventListener("pointerup", (event) => {
  if (!drag) return;
  const [{ state, isArrow, hasMoved }, point] = [drag, pointOf(event)];
  const target = drawing.states.findIndex(({ at }) => distance(at, point) < 1.4 * RADIUS);
  drag = null;
  if (!isArrow && (hasMoved || !isAiming)) {
    select(state);
    focusState(state);
  } else if (!isArrow) addMove(state);
  else if (hasMoved && target !== NONE) addMove(target);
  else aim(!hasMoved && !isAiming);
});
picture.addEventListener("pointercancel", () => { drag = null; paint(); });
picture.addEventListener("click", (event) => {
  const index = Number((event.target instanceof Element && event.target.closest(".arrow")?.getAttribute("data-move")) || NONE);
  const move = drawing.moves[index];
  if (isClickSpent) isClickSpent = false;
  // A screen reader clicks without a press.
  else if (stateAt(event.target) !== NONE) choose(stateAt(event.target));
  else if (isAiming) aim(false);
  else if (move) {
    select(move.from);
    focusMove(index);
  } else addState(pointOf(event));
});
picture.addEventListener("keydown", (event) => {
  const [index, nudge] = [stateAt(event.target), NUDGES[event.key]];
  const at = drawing.states[index]?.at;
  if (at && nudge) place(index, [at[0] + nudge[0], at[1] + nudge[1]]);
  else if (at && ["Enter", " "].includes(event.key) && !event.ctrlKey && !event.metaKey) choose(index);
  else if (at && ["Delete", "Backspace"].includes(event.key)) removeState(index);
  else if (event.key === "Escape") aim(false);
  else return;
  event.preventDefault();
});

element("add-state", HTMLElement).onclick = () => addState(freePlace(drawing.states.map(({ at }) => at)));
element("remove-state", HTMLElement).onclick = () => removeState(selected);
element("add-move", HTMLElement).onclick = () => addMove(selected);
arrowButton.onclick = () => aim(!isAiming);
firstStack.oninput = () => edit((it) => Object.assign(it.stack ?? {}, { first: firstStack.value }), "stack");
acceptance.onchange = () => edit((it) => Object.assign(it.stack ?? {}, { acceptance: acceptance.value }));
window.addEventListener("resize", paint);
