// Shows how a whole document is read.

import { call, offerFile } from "./common.js";
import { element } from "./element.js";

const area = element("hand-in", HTMLDetailsElement);
const status = element("hand-in-status", HTMLElement);
const report = element("hand-in-report", HTMLElement);

/** @type {File | undefined} */
let latest;

offerFile({ button: element("choose-hand-in", HTMLElement), input: element("hand-in-file", HTMLInputElement), area }, async (file) => {
  latest = file;
  area.open = true;
  report.replaceChildren();
  status.textContent = status.dataset.waiting ?? "";
  /** @type {{ html: string } | null} */
  const reply = await call(`hand-in/${encodeURIComponent(file.name)}`, status, file);
  if (!reply || latest !== file) return;
  status.textContent = file.name;
  report.innerHTML = reply.html;
  report.querySelector("p")?.focus();
});
