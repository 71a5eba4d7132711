// One exercise at a time: its task, the answer, and what the server says of that.

import { call, offerFile } from "./common.js";
import { element } from "./element.js";

/** @typedef {{ id: string, title: string, html: string, example_html: string }} Exercise */
/** @typedef {{ html: string, text?: string | null, verdict?: string }} Reply */

const choice = element("exercise", HTMLSelectElement);
const answer = element("answer", HTMLTextAreaElement);
const word = element("word", HTMLInputElement);
const form = element("grade", HTMLFormElement);
const reading = element("reading", HTMLElement);
const membership = element("membership", HTMLElement);
const feedback = element("feedback", HTMLElement);
const trouble = element("trouble", HTMLElement);
const TYPING_PAUSE = 250;

/**
 * A text for each exercise. A browser may refuse to store anything, and the page still has to work.
 * @param {string} prefix
 */
const stored = (prefix) => ({
  /** @param {string} id */
  get(id) { try { return localStorage.getItem(prefix + id) ?? ""; } catch { return ""; } },
  /** @param {string} id @param {string} text */
  set(id, text) { try { localStorage.setItem(prefix + id, text); } catch { /* It is only lost on reload. */ } },
});
const drafts = stored("cfgrade:");
const solved = stored("cfgrade-solved:");

/**
 * Replies may overtake each other, so only that to the latest request is shown.
 * @type {Map<HTMLElement, symbol>}
 */
const latest = new Map();

/**
 * @param {HTMLElement} place
 * @param {"read" | "word" | "grade"} action
 * @param {File | { answer: string, word?: string }} content
 */
async function show(place, action, content = { answer: answer.value }) {
  const request = Symbol();
  latest.set(place, request);
  /** @type {Reply | null} */
  const reply = await call(`exercises/${encodeURIComponent(choice.value)}/${action}`, trouble, content);
  if (!reply || latest.get(place) !== request) return null;
  place.innerHTML = reply.html;
  place.classList.remove("stale");
  return reply;
}

/** @param {HTMLElement} place */
function clear(place) {
  latest.delete(place);
  place.replaceChildren();
}

function read() {
  if (answer.value.trim()) void show(reading, "read");
  else clear(reading);
}

let pause = 0;
function edited() {
  drafts.set(choice.value, answer.value);
  feedback.classList.add("stale");
  clear(membership);
  clearTimeout(pause);
  pause = setTimeout(read, TYPING_PAUSE);
}

/** @type {{ exercises: Exercise[] } | null} */
const list = await call("exercises", trouble);
const exercises = list?.exercises ?? [];

function listExercises() {
  const chosen = choice.value;
  const options = exercises.map(({ id, title }) => new Option(solved.get(id) ? `✓ ${title}` : title, id, false, id === chosen));
  choice.replaceChildren(...options);
}

function choose() {
  const exercise = exercises.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash) ?? exercises[0];
  if (!exercise) return;
  choice.value = exercise.id;
  element("task", HTMLElement).innerHTML = exercise.html;
  element("example", HTMLElement).innerHTML = exercise.example_html;
  answer.value = drafts.get(exercise.id);
  [reading, membership, feedback].forEach(clear);
  read();
}

choice.onchange = () => { location.hash = encodeURIComponent(choice.value); };
window.onhashchange = choose;
answer.oninput = edited;
answer.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !element("submit", HTMLElement).hidden) form.requestSubmit();
});
form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const id = choice.value;
  const reply = await show(feedback, "grade");
  if (reply) feedback.querySelector(".verdict")?.scrollIntoView({ block: "center" });
  if (reply?.verdict !== "correct") return;
  solved.set(id, "yes");
  listExercises();
});
element("test", HTMLFormElement).addEventListener("submit", (event) => {
  event.preventDefault();
  void show(membership, "word", { answer: answer.value, word: word.value });
});
for (const button of document.querySelectorAll(".sign")) {
  button.addEventListener("click", () => {
    answer.setRangeText(button.textContent ?? "", answer.selectionStart, answer.selectionEnd, "end");
    answer.focus();
    edited();
  });
}
offerFile({ button: element("open", HTMLElement), input: element("file", HTMLInputElement), area: document.documentElement }, async (file) => {
  const reply = await show(reading, "read", file);
  if (typeof reply?.text !== "string") return;
  answer.value = reply.text;
  edited();
});
listExercises();
choose();
