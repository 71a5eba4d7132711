// The list of exercises, and what the server says of an answer: its feedback, and how it deals with a word.

import { asker, call, stored, token } from "./common.js";
import { nameFor } from "./draft.js";
import { button, element } from "./element.js";
import { hideSteps, showSteps } from "./stepper.js";
import { ask, changes, drawing, editedText, open } from "./workbench.js";

/** @typedef {import("./workbench.js").Exercise} Exercise */

const choice = element("exercise", HTMLSelectElement);
const student = element("student", HTMLInputElement);
const word = element("word", HTMLInputElement);
const form = element("grade", HTMLFormElement);
const membership = element("membership", HTMLElement);
const feedback = element("feedback", HTMLElement);
const standing = element("standing", HTMLElement);
const trouble = element("trouble", HTMLElement);
const solved = stored("cfgrade-solved:");
const settings = stored("cfgrade-setting:");
const BETWEEN_TRIES = 2000;

/** @type {Exercise[]} */
let exercises = [];

function listExercises() {
  const [chosen, isSolved] = [choice.value, (/** @type {Exercise} */ it) => it.standing?.is_solved ?? Boolean(solved.get(nameFor(it.id)))];
  choice.replaceChildren(...exercises.map((it) => new Option(isSolved(it) ? `✓ ${it.title}` : it.title, it.id, false, it.id === chosen)));
  element("progress", HTMLElement).textContent = `${exercises.filter(isSolved).length} / ${exercises.length}`;
}

/** Within an LMS: the student's attempts and mark. */
function showStanding() {
  const wasOpen = standing.querySelector("details")?.open ?? false;
  standing.innerHTML = exercises.find(({ id }) => id === choice.value)?.standing?.html ?? "";
  for (const details of standing.querySelectorAll("details")) details.open = wasOpen;
  const format = new Intl.DateTimeFormat(document.documentElement.lang, { dateStyle: "medium", timeStyle: "long" });
  for (const time of standing.querySelectorAll("time")) time.textContent = format.format(new Date(time.dateTime));
  for (const own of standing.querySelectorAll("button")) own.onclick = () => editedText(own.value, "");
}

/** A mark reaches the gradebook a moment after it is given. @param {number} times */
async function renewStanding(times) {
  /** @type {{ exercises: Exercise[] } | null} */
  const list = await call("exercises", document.createElement("p"));
  const isNew = list && JSON.stringify(list.exercises) !== JSON.stringify(exercises);
  if (times > 1 && (list?.exercises.some((it) => it.standing?.is_on_its_way) ?? true)) setTimeout(renewStanding, BETWEEN_TRIES, times - 1);
  if (!isNew) return;
  exercises = list.exercises;
  listExercises();
  showStanding();
}

function choose() {
  const exercise = exercises.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash) ?? exercises[0];
  if (!exercise) return;
  choice.value = exercise.id;
  feedback.replaceChildren();
  if (token) element("title", HTMLElement).textContent = document.title = exercise.title;
  showStanding();
  open(exercise);
}

async function load() {
  /** @type {{ exercises: Exercise[], owner?: string } | null} */
  const list = await call("exercises", trouble, undefined, () => setTimeout(load, BETWEEN_TRIES));
  if (!list) return;
  exercises = list.exercises;
  asker.student = list.owner ?? asker.student;
  element("identity", HTMLElement).hidden = Boolean(token) || (!asker.student && !exercises.some(({ varies }) => varies));
  element("chooser", HTMLElement).hidden = Boolean(token) && exercises.length === 1;
  listExercises();
  choose();
}

async function testWord() {
  /** @type {{ html: string } | null} */
  const reply = await ask("word", { word: word.value });
  membership.innerHTML = reply?.html ?? "";
}

async function stepThrough() {
  await testWord();
  /** @type {{ frames: import("./stepper.js").Frame[] } | null} */
  const reply = await ask("steps", { word: word.value });
  if (reply) showSteps(reply.frames, drawing());
}

async function grade() {
  /** @type {{ html: string, exercise: string, verdict: string, witnesses: string[], note?: string | null } | null} */
  const reply = await ask("grade");
  if (token) void renewStanding(30);
  if (!reply) return;
  feedback.innerHTML = reply.html;
  feedback.classList.remove("stale");
  const offer = (/** @type {string} */ witness) => button(`${feedback.dataset.step} ${witness.length > 30 ? `${witness.slice(0, 30)}…` : witness || "ε"}`, () => {
    word.value = witness;
    void stepThrough();
  });
  const witnesses = Object.assign(document.createElement("p"), { className: "row" });
  witnesses.append(...reply.witnesses.map(offer));
  if (witnesses.hasChildNodes()) feedback.querySelector(".verdict")?.after(witnesses);
  if (reply.note) feedback.querySelector(".verdict")?.after(Object.assign(document.createElement("p"), { textContent: reply.note }));
  feedback.querySelector(".verdict")?.scrollIntoView({ block: "center" });
  if (reply.verdict !== "correct") return;
  solved.set(nameFor(reply.exercise), "yes");
  listExercises();
}

/** @param {HTMLFormElement} own @param {() => unknown} act */
function onSubmit(own, act) {
  own.addEventListener("submit", (event) => {
    event.preventDefault();
    act();
  });
}

changes.addEventListener("change", () => {
  feedback.classList.toggle("stale", feedback.hasChildNodes());
  membership.replaceChildren();
  hideSteps();
});
choice.onchange = () => {
  history.pushState(null, "", `#${encodeURIComponent(choice.value)}`);
  choose();
};
window.onhashchange = choose;
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && !element("submit", HTMLElement).hidden) form.requestSubmit();
});
onSubmit(form, grade);
onSubmit(element("test", HTMLFormElement), testWord);
onSubmit(element("identity", HTMLFormElement), () => {
  asker.student = student.value.trim();
  settings.set("student", asker.student);
  return load();
});
element("step", HTMLElement).onclick = stepThrough;
asker.student = student.value = new URLSearchParams(location.search).get("student") ?? settings.get("student");
await load();
