// A student's work on one exercise, with its history. It is stored after every change.

import { asker, stored } from "./common.js";

/** @typedef {import("./diagram.js").Drawing | import("./grid.js").Filled | import("./builder.js").Built} View */

/**
 * The text and the editor's view are two forms of one answer. The one that was changed last leads, and the server writes the other.
 * @typedef {{ text: string, view: View | null, lead: "text" | "view" }} Work
 */

const texts = stored("cfgrade:");
const records = stored("cfgrade-work:");
const MOST_STEPS = 60;
/** A longer history is kept, but not stored. */
const MOST_STORED = 300_000;
/** Changes to one field within this time are undone together. */
const BURST = 1000;

/** @param {string} id */
export const nameFor = (id) => (asker.student ? `${asker.student}/${id}` : id);

/** @param {string} id */
export const textOf = (id) => texts.get(nameFor(id));

export class Draft {
  /** @type {Work} */
  work;
  /** @type {Work[]} */
  past = [];
  /** @type {Work[]} */
  future = [];
  #name;
  #burst = { field: "", time: 0 };

  /** @param {string} id */
  constructor(id) {
    this.#name = nameFor(id);
    this.work = { text: textOf(id), view: null, lead: "text" };
    try {
      const { work, past } = JSON.parse(records.get(this.#name));
      if (work.text === this.work.text) Object.assign(this, { work, past });
    } catch { /* There is only the text. */ }
  }

  /**
   * @param {Partial<Work>} change
   * @param {string} field What is being typed into or dragged, if anything is.
   */
  change(change, field) {
    const time = performance.now();
    if (!field || field !== this.#burst.field || time - this.#burst.time > BURST) this.past = [...this.past, this.work].slice(-MOST_STEPS);
    this.#burst = { field, time };
    this.future = [];
    this.complete(change);
  }

  /**
   * A change that follows from the last one, and is undone with it.
   * @param {Partial<Work>} change
   */
  complete(change) {
    this.work = { ...this.work, ...change };
    const record = JSON.stringify({ work: this.work, past: this.past });
    texts.set(this.#name, this.work.text);
    records.set(this.#name, record.length > MOST_STORED ? JSON.stringify({ work: this.work, past: [] }) : record);
  }

  /** @param {"undo" | "redo"} way */
  travel(way) {
    const [from, to] = way === "undo" ? [this.past, this.future] : [this.future, this.past];
    const work = from.pop();
    if (!work) return;
    to.push(this.work);
    this.#burst.field = "";
    this.complete(work);
  }
}
