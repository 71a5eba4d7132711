// All HTML that is put into the page comes from the server's templates, which escape users' text.

const [choice, task, answer, reading, word, membership, trouble, feedback, file] =
  ["exercise", "task", "answer", "reading", "word", "membership", "trouble", "feedback", "file"]
    .map((id) => document.getElementById(id));
const TYPING_PAUSE = 250;

// A browser may refuse to store anything, and the page still has to work.
const drafts = {
  get(id) { try { return localStorage.getItem(`cfgrade:${id}`) ?? ""; } catch { return ""; } },
  set(id, text) { try { localStorage.setItem(`cfgrade:${id}`, text); } catch { /* The draft is only lost on reload. */ } },
};

async function call(path, options) {
  try {
    const response = await fetch(`api/exercises${path}`, options);
    const reply = await response.json();
    trouble.textContent = response.ok ? "" : reply.error;
    return response.ok ? reply : null;
  } catch {
    trouble.textContent = trouble.dataset.offline;
    return null;
  }
}

// Replies may overtake each other, so only that to the latest request is shown.
const latest = new Map();
async function show(element, action, content = { answer: answer.value }) {
  const request = Symbol();
  latest.set(element, request);
  const isFile = content instanceof File;
  const reply = await call(`/${encodeURIComponent(choice.value)}/${action}`, {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? content : JSON.stringify(content),
  });
  if (!reply || latest.get(element) !== request) return null;
  element.innerHTML = reply.html;
  element.classList.remove("stale");
  return reply;
}

function clear(element) {
  latest.delete(element);
  element.replaceChildren();
}

function read() {
  if (answer.value.trim()) show(reading, "read");
  else clear(reading);
}

let pause;
function edited() {
  drafts.set(choice.value, answer.value);
  feedback.classList.add("stale");
  clear(membership);
  clearTimeout(pause);
  pause = setTimeout(read, TYPING_PAUSE);
}

async function open(chosen) {
  const reply = chosen && await show(reading, "read", chosen);
  if (typeof reply?.text !== "string") return;
  answer.value = reply.text;
  edited();
}

const exercises = (await call(""))?.exercises ?? [];
choice.append(...exercises.map(({ id, title }) => new Option(title, id)));

function choose() {
  const exercise = exercises.find(({ id }) => `#${encodeURIComponent(id)}` === location.hash) ?? exercises[0];
  if (!exercise) return;
  choice.value = exercise.id;
  task.innerHTML = exercise.html;
  answer.value = drafts.get(exercise.id);
  [reading, membership, feedback].forEach(clear);
  read();
}

choice.onchange = () => { location.hash = encodeURIComponent(choice.value); };
window.onhashchange = choose;
answer.oninput = edited;
answer.onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) answer.form.requestSubmit();
};
answer.form.onsubmit = async (event) => {
  event.preventDefault();
  if (await show(feedback, "grade")) feedback.firstElementChild.firstElementChild.scrollIntoView({ block: "center" });
};
word.form.onsubmit = (event) => {
  event.preventDefault();
  show(membership, "word", { answer: answer.value, word: word.value });
};
for (const button of document.querySelectorAll(".sign")) {
  button.onclick = () => {
    answer.setRangeText(button.textContent, answer.selectionStart, answer.selectionEnd, "end");
    answer.focus();
    edited();
  };
}
document.getElementById("open").onclick = () => file.click();
file.onchange = async () => {
  await open(file.files[0]);
  file.value = "";
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  open(event.dataTransfer.files[0]);
};
choose();
