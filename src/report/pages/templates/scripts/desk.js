// All HTML that is put into the page comes from the server's templates, which escape students' text.

import { element } from "./element.js";

/**
 * @typedef {{ student: number, exercise: number }} Case
 * @typedef {{ exhibit: number, exhibits: number, as_read: boolean, html: string }} Work
 * @typedef {{ case: Case, version: string, title: string, maximum: number, points: number | null, transcript: string,
 *   comment: string, choices: string[], equals: string | null, html: string, work: Work }} Item
 * @typedef {{ progress: string, notice: string, can_undo: boolean, comments: string[], item: Item | null }} View
 * @typedef {{ points?: number | null, transcript?: string, comment?: string, moves_on?: boolean }} Ruling
 */

const TYPING_PAUSE = 150;

/** @param {string} id */
const part = (id) => element(id, HTMLElement);
const transcript = element("transcript", HTMLTextAreaElement);
const points = element("points", HTMLInputElement);
const comment = element("comment", HTMLInputElement);
const together = element("together", HTMLInputElement);
const query = element("query", HTMLInputElement);
const found = element("found", HTMLSelectElement);
const finder = element("finder", HTMLDialogElement);
const written = element("written", HTMLDialogElement);

/** @type {Item | null} */
let item = null;
/** While the next case is on its way, a key would decide one that nobody has seen. */
let isBusy = false;

// Talking to the server.

/**
 * @template Reply
 * @param {object} request
 * @returns {Promise<Reply | null>}
 */
async function call(request) {
  try {
    const response = await fetch("api", { method: "POST", body: JSON.stringify(request) });
    const reply = await response.json();
    part("trouble").textContent = response.ok ? "" : reply.error;
    if (response.ok) return reply;
  } catch {
    part("trouble").textContent = document.body.dataset.offline ?? "";
  }
  part("notice").textContent = "";
  return null;
}

/**
 * @template Reply
 * @param {object} request
 * @param {(reply: Reply) => void} use
 */
async function act(request, use) {
  if (isBusy) return;
  isBusy = true;
  document.body.ariaBusy = "true";
  /** @type {Reply | null} */
  const reply = await call(request);
  if (reply) use(reply);
  isBusy = false;
  document.body.ariaBusy = "false";
}

// Showing a case.

/** @param {View} view */
function show(view) {
  item = view.item;
  part("progress").textContent = view.progress;
  part("notice").textContent = view.notice;
  part("comments").replaceChildren(...view.comments.map((text) => new Option(text)));
  element("undo", HTMLButtonElement).disabled = !view.can_undo;
  part("title").textContent = item?.title ?? "Review desk";
  part("desk").hidden = !item;
  part("done").hidden = !!item;
  leaveField();
  history.replaceState(null, "", item ? `#${item.case.student}-${item.case.exercise}` : location.pathname);
  if (!item) return;

  part("case").innerHTML = item.html;
  part("side").scrollTop = 0;
  part("typing").hidden = true;
  part("preview").replaceChildren();
  part("maximum").textContent = `of ${item.maximum}`;
  part("equal-cases").hidden = !item.equals;
  part("equals").textContent = item.equals;
  part("clear").hidden = item.points === null && !item.transcript && !item.comment;
  together.checked = true;
  transcript.value = item.transcript;
  points.value = String(item.points ?? "");
  comment.value = item.comment;
  showWork(item.work);
}

/** @param {Work} work */
function showWork(work) {
  if (item) item.work = work;
  pointed = null;
  part("work").innerHTML = work.html;
  document.querySelector(".tabs [aria-pressed=true]")?.scrollIntoView({ block: "nearest" });
  document.querySelector(".lines .doubt")?.scrollIntoView({ block: "center" });
}

/**
 * @param {number} exhibit
 * @param {boolean} asRead
 */
const turnTo = (exhibit, asRead) => act({ do: "work", case: item?.case, wanted: { exhibit, as_read: asRead } }, showWork);

function leaveField() {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

/** @param {Ruling} ruling */
function decide(ruling) {
  if (!item) return;
  // A field of one line drops the line breaks of a comment from a spreadsheet.
  const text = comment.value === item.comment.replaceAll("\n", "") ? item.comment : comment.value;
  const usual = { case: item.case, version: item.version, comment: text, together: together.checked, moves_on: true };
  act({ do: "decide", ...usual, ...ruling }, show);
}

// Typing an answer in.

/** @type {number | undefined} */
let pause;

/** @param {boolean} isPointing */
function openTranscript(isPointing) {
  part("typing").hidden = false;
  part("typing-advice").hidden = isPointing;
  part("pointing-advice").hidden = !isPointing;
  part("typing").scrollIntoView({ block: "start" });
  preview();
}

function preview() {
  part("preview").classList.add("stale");
  clearTimeout(pause);
  pause = setTimeout(async () => {
    const [asked, text] = [item, transcript.value];
    /** @type {{ html: string } | null} */
    const reply = text.trim() ? await call({ do: "try", case: asked?.case, transcript: text }) : { html: "" };
    // Replies may overtake each other.
    if (!reply || asked !== item || text !== transcript.value) return;
    part("preview").innerHTML = reply.html;
    part("preview").classList.remove("stale");
    part("typing").scrollIntoView({ block: "start" });
  }, TYPING_PAUSE);
}

function useTranscript() {
  if (transcript.value.trim()) decide({ transcript: transcript.value });
}

// Pointing at a passage.

/** @type {{ from: number, to: number } | null} */
let pointed = null;
const lines = () => [...document.querySelectorAll(".lines div")];

/**
 * @param {number} from
 * @param {number} to
 */
function point(from, to) {
  const all = lines();
  pointed = { from, to };
  const chosen = new Set(all.slice(Math.min(from, to), Math.max(from, to) + 1));
  all.forEach((line) => line.classList.toggle("chosen", chosen.has(line)));
  all[to]?.scrollIntoView({ block: "nearest" });
  transcript.value = [...chosen].map((line) => line.textContent).join("\n");
  part("lines").focus();
  openTranscript(true);
}

async function startPointing() {
  if (item && !lines().length) await turnTo(item.work.exhibit, true);
  const inDoubt = lines().flatMap((line, index) => (line.classList.contains("doubt") ? [index] : []));
  if (lines().length) point(inDoubt[0] ?? 0, inDoubt.at(-1) ?? 0);
}

/** @param {KeyboardEvent} event */
function movePointer(event) {
  const to = Math.min(Math.max((pointed?.to ?? 0) + (event.key === "ArrowDown" ? 1 : -1), 0), lines().length - 1);
  point(event.shiftKey && pointed ? pointed.from : to, to);
}

part("work").onmouseup = (event) => {
  /** @param {Node | null | undefined} node */
  const indexOf = (node) => lines().findIndex((line) => line.contains(node ?? null));
  const to = indexOf(event.target instanceof Node ? event.target : null);
  const from = event.shiftKey && pointed ? pointed.from : indexOf(getSelection()?.anchorNode);
  if (to < 0) return;
  getSelection()?.removeAllRanges();
  point(from < 0 ? to : from, to);
};

// Finding any result, and writing the uploads.

async function find() {
  const text = query.value;
  /** @type {{ found: { case: Case, title: string }[] } | null} */
  const reply = await call({ do: "find", text });
  if (!reply || text !== query.value) return;
  found.replaceChildren(...reply.found.map((entry) => new Option(entry.title, JSON.stringify(entry.case))));
  found.selectedIndex = 0;
}

function openFound() {
  if (!found.value) return;
  finder.close();
  act({ do: "show", case: JSON.parse(found.value) }, show);
}

query.oninput = () => {
  found.selectedIndex = -1;
  find();
};
found.onclick = openFound;
/** @param {KeyboardEvent} event */
query.onkeydown = (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) found.selectedIndex = Math.min(Math.max(found.selectedIndex + step, 0), found.length - 1);
  if (event.key === "Enter") openFound();
  if (step || event.key === "Enter") event.preventDefault();
};

/** @param {{ reconciliation: string, warnings: string[] }} reply */
function showWritten(reply) {
  part("notice").textContent = "";
  part("reconciliation").textContent = reply.reconciliation;
  part("warnings").replaceChildren(...reply.warnings.map((textContent) => Object.assign(document.createElement("li"), { textContent })));
  written.showModal();
}

// Keys. A button does what its key does.

/** @type {Record<string, () => unknown>} */
const ALWAYS = {
  b: () => act({ do: "back", case: item?.case }, show),
  s: () => act(item ? { do: "skip", case: item.case } : { do: "show" }, show),
  u: () => act({ do: "undo" }, show),
  w: () => {
    if (!document.querySelector("[data-key=w]")) return;
    part("notice").textContent = "Writing …";
    act({ do: "write" }, showWritten);
  },
  "/": () => {
    finder.showModal();
    query.select();
    find();
  },
};

/** @type {Record<string, (shown: Item) => unknown>} */
const ON_A_CASE = {
  f: ({ maximum }) => decide({ points: maximum }),
  n: () => decide({ points: 0 }),
  k: (shown) => decide({ points: shown.points, transcript: shown.transcript, moves_on: false }),
  x: () => decide({ comment: "", moves_on: false }),
  m: () => (points.focus(), points.select()),
  c: () => comment.focus(),
  e: () => together.click(),
  p: startPointing,
  t: ({ choices }) => {
    transcript.value ||= choices[0] ?? "";
    openTranscript(false);
    transcript.focus();
  },
  v: ({ work }) => turnTo((work.exhibit + 1) % work.exhibits, false),
  a: ({ work }) => turnTo(work.exhibit, !work.as_read),
};

/**
 * @param {string} key
 * @returns {boolean} Whether the key means anything.
 */
function press(key) {
  const choice = /^[1-9]$/.test(key) ? item?.choices[Number(key) - 1] : undefined;
  const [always, onCase] = [ALWAYS[key], ON_A_CASE[key]];
  if (isBusy) return !!(choice || always || onCase);
  if (choice) decide({ transcript: choice });
  else if (always) always();
  else if (onCase && item) onCase(item);
  else return false;
  return true;
}

/**
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether the key means anything in the field that has the focus.
 */
function pressInField({ key, target, ctrlKey, metaKey }) {
  const given = Number(points.value.replace(",", ".") || NaN);
  if (key === "Escape" || (key === "Enter" && target === comment)) leaveField();
  else if (key === "Enter" && target === transcript && (ctrlKey || metaKey)) useTranscript();
  else if (key === "Enter" && target === points && Number.isFinite(given)) decide({ points: given });
  else return false;
  return true;
}

document.onkeydown = (event) => {
  const isPointing = event.target === document.getElementById("lines") && pointed;
  // Otherwise the name that is typed next would be taken for decisions.
  if (written.open && event.key === "/") written.close();
  if (finder.open || written.open || event.isComposing) return;
  if ([transcript, points, comment].some((field) => field === event.target)) {
    if (!pressInField(event)) return;
  } else if (event.ctrlKey || event.metaKey || (event.altKey && event.key !== "/")) return;
  else if (isPointing && ["ArrowUp", "ArrowDown"].includes(event.key)) movePointer(event);
  // A key that is held down must not run through the queue.
  else if (event.repeat) return;
  else if (isPointing && event.key === "Enter") useTranscript();
  else if (event.key.length > 1 || !press(event.key.toLowerCase())) return;
  event.preventDefault();
};

document.onclick = ({ target, detail }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  // The second click of a double click would decide the next case.
  if (button?.dataset.key && detail < 2) press(button.dataset.key);
  if (button?.dataset.exhibit) turnTo(Number(button.dataset.exhibit), false);
};
transcript.oninput = preview;
part("use").onclick = useTranscript;
part("close").onclick = () => written.close();

const [student, exercise] = location.hash.slice(1).split("-").map(Number);
act({ do: "show", case: Number.isInteger(exercise) ? { student, exercise } : null }, show);
