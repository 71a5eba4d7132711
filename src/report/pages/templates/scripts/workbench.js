// Keeps the text, the editor and the reading of one answer in step.

import { showBuilder } from "./builder.js";
import { call, offerFile } from "./common.js";
import { Draft, textOf } from "./draft.js";
import { keepPlaces, showDrawing } from "./drawing.js";
import { element } from "./element.js";
import { showGrid } from "./grid.js";
import { answer, markSlips, offerSigns } from "./text.js";

/** @typedef {import("./draft.js").View} View */
/** @typedef {{ id: string, title: string, html: string, example_html: string, signs: string[], works_on: string[], has_steps: boolean, varies: boolean,
 *   standing?: { html: string, is_solved: boolean, is_on_its_way: boolean, last_answer: string | null } }} Exercise */
/** @typedef {{ view: View, holds_answer: boolean, grid?: import("./grid.js").Grid, trees?: import("./builder.js").Offers[] }} Editor */
/** @typedef {{ html: string, text: string | null, slips: import("./text.js").Slip[], editor: Editor | null }} Reading */

const reading = element("reading", HTMLElement);
const trouble = element("trouble", HTMLElement);
const TYPING_PAUSE = 40;
const BETWEEN_TRIES = 2000;

/** @type {{ exercise: Exercise, draft: Draft } | null} */
let bench = null;
/** The editor as the server last described it. @type {Editor | null} */
let editor = null;
/** The view that the editor shows. @type {View | null} */
let shown = null;
let timer = 0;
let isReading = false;

/** It fires `change` when the answer or the exercise is another. */
export const changes = new EventTarget();

/** The drawing of the answer, if it has one. */
export const drawing = () => (shown?.type === "drawing" && editor?.holds_answer ? shown : null);

/**
 * Sends the answer as it stands. There is no reply once the answer has changed.
 * @template Reply
 * @param {"read" | "word" | "steps" | "save" | "grade"} action
 * @param {object} [more]
 * @param {() => void} [onAway]
 * @returns {Promise<Reply | null>}
 */
export async function ask(action, more, onAway) {
  if (!bench) return null;
  const { exercise, draft } = bench;
  const leading = () => (draft.work.lead === "view" ? draft.work.view : draft.work.text);
  const [sent, earlier] = [leading(), Object.fromEntries(exercise.works_on.map((id) => [id, textOf(id)]))];
  const content = { answer: draft.work.text, view: draft.work.lead === "view" ? sent : null, earlier, ...more };
  /** @type {Reply | null} */
  const reply = await call(`exercises/${encodeURIComponent(exercise.id)}/${action}`, trouble, content, onAway);
  return bench?.draft === draft && leading() === sent ? reply : null;
}

/** @param {number} delay */
function readAfter(delay) {
  clearTimeout(timer);
  timer = setTimeout(read, delay);
}

/** One request is under way at a time, so a slow server is not flooded. */
async function read() {
  if (isReading || !bench) return;
  const [{ draft }, { work }] = [bench, bench.draft];
  isReading = true;
  /** @type {Reading | null} */
  const reply = await ask("read", {}, () => readAfter(BETWEEN_TRIES));
  isReading = false;
  if (bench.draft.work !== work) return readAfter(0);
  if (!reply) return;
  editor = reply.editor;
  if (work.lead === "view") draft.complete({ text: reply.text ?? "" });
  else if (editor?.holds_answer || editor?.view.type !== "drawing" || !work.view) {
    if (editor?.view.type === "drawing" && work.view?.type === "drawing") keepPlaces(editor.view, work.view);
    draft.complete({ view: editor?.view ?? null });
  }
  reading.innerHTML = draft.work.text.trim() ? reply.html : "";
  show();
  if (editor?.view.type === "builder") showBuilder(editor.trees ?? [], editor.view, editedView);
  markSlips(reply.slips);
}

/** Shows the draft as it stands. */
function show() {
  if (!bench) return;
  const { work, past, future } = bench.draft;
  const view = editor && (work.view?.type === editor.view.type ? work.view : editor.view);
  if (answer.value !== work.text) answer.value = work.text;
  for (const type of ["drawing", "grid", "builder"]) element(type, HTMLElement).hidden = view?.type !== type;
  element("unshown", HTMLElement).hidden = editor?.holds_answer ?? true;
  element("undo", HTMLButtonElement).disabled = past.length === 0;
  element("redo", HTMLButtonElement).disabled = future.length === 0;
  document.body.classList.toggle("has-editor", Boolean(editor?.holds_answer));
  if (view === shown) return;
  shown = view;
  if (view?.type === "drawing") showDrawing(view, editedView);
  if (view?.type === "grid" && editor?.grid) showGrid(editor.grid, view, editedView);
}

/** @param {number} delay */
function changed(delay) {
  markSlips([]);
  show();
  changes.dispatchEvent(new Event("change"));
  readAfter(delay);
}

/** @param {View} view @param {string} field */
function editedView(view, field) {
  shown = view;
  // Places are no part of the text, which so keeps its comments.
  if (field.startsWith("place ")) {
    bench?.draft.change({ view }, field);
    return show();
  }
  bench?.draft.change({ view, lead: "view" }, field);
  changed(field ? TYPING_PAUSE : 0);
}

/** @param {string} text @param {string} field */
export function editedText(text, field) {
  bench?.draft.change({ text, lead: "text" }, field);
  changed(TYPING_PAUSE);
}

/** @param {"undo" | "redo"} way */
function travel(way) {
  bench?.draft.travel(way);
  changed(0);
}

/** @param {Exercise} exercise */
export function open(exercise) {
  [bench, editor] = [{ exercise, draft: new Draft(exercise.id) }, null];
  element("task", HTMLElement).innerHTML = exercise.html;
  element("example", HTMLElement).innerHTML = exercise.example_html;
  element("step", HTMLElement).hidden = !exercise.has_steps;
  answer.disabled = false;
  offerSigns(exercise.signs);
  reading.replaceChildren();
  const last = exercise.standing?.last_answer;
  if (last && !bench.draft.work.text && bench.draft.past.length === 0) bench.draft.complete({ text: last, lead: "text" });
  changed(0);
}

/** The same exercise may have been worked on in another tab. */
function catchUp() {
  if (!bench || textOf(bench.exercise.id) === bench.draft.work.text) return;
  bench.draft = new Draft(bench.exercise.id);
  changed(0);
}

window.addEventListener("focus", catchUp);
document.addEventListener("focusin", catchUp);
answer.oninput = () => editedText(answer.value, "text");
element("undo", HTMLElement).onclick = () => travel("undo");
element("redo", HTMLElement).onclick = () => travel("redo");
document.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  const hasOwnHistory = event.target instanceof Element && event.target.matches("#word, #student");
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key) || hasOwnHistory) return;
  event.preventDefault();
  travel(key === "y" || event.shiftKey ? "redo" : "undo");
});
offerFile({ button: element("open", HTMLElement), input: element("file", HTMLInputElement), area: document.documentElement }, async (file) => {
  const before = bench;
  /** @type {Reading | null} */
  const reply = before && (await call(`exercises/${encodeURIComponent(before.exercise.id)}/read`, trouble, file));
  if (!reply || bench !== before) return;
  if (reply.text === null) reading.innerHTML = reply.html;
  else editedText(reply.text, "");
});
element("saving", HTMLElement).addEventListener("click", async ({ target }) => {
  if (!(target instanceof HTMLButtonElement)) return;
  /** @type {{ name: string, content: string } | null} */
  const file = await ask("save", { view: shown, format: target.value });
  if (!file) return;
  const href = URL.createObjectURL(new Blob([file.content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  URL.revokeObjectURL(href);
});
