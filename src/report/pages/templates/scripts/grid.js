// The editor for tables.

import { element } from "./element.js";

/** @typedef {{ name: string, content: "set" | "truth" | "entries", given: string | null }} Slot */
/** @typedef {{ columns: string[], rows: { title: string, slots: (Slot | null)[] }[], writing: string }} Grid */
/** @typedef {{ type: "grid", rows: { title: string, cells: string[] }[] }} Filled */

const frame = element("cells", HTMLElement);
/** @type {Record<string, number>} */
const STRIDES = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** @param {string} text @param {"row" | "col"} scope */
const heading = (text, scope) => Object.assign(document.createElement(text ? "th" : "td"), { textContent: text }, text ? { scope } : {});

/** @param {number} row @param {number} column */
function focusCell(row, column) {
  const input = frame.querySelector(`[data-cell="${row} ${column}"]`);
  if (input instanceof HTMLElement) input.focus();
}

/** @param {Slot} slot @param {string} text @param {(text: string) => void} write */
function field({ content, given }, text, write) {
  const input = Object.assign(document.createElement("input"), { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  if (content === "truth") Object.assign(input, { type: "checkbox", checked: text !== "", onchange: () => write(input.checked ? "yes" : "") });
  else Object.assign(input, { value: given ?? text, readOnly: given !== null, oninput: () => write(input.value) });
  return input;
}

/** @param {Grid} grid @param {Filled} view @param {(view: Filled, field: string) => void} report */
export function showGrid(grid, view, report) {
  const [table, grows] = [document.createElement("table"), grid.writing === "growing"];
  if (grid.columns.some(Boolean)) table.insertRow().append(heading("", "col"), ...grid.columns.map((title) => heading(title, "col")));
  for (const [row, { title, cells }] of view.rows.entries()) {
    const line = table.insertRow();
    line.append(heading(title, "row"));
    for (const [column, slot] of (grid.rows[grows ? 0 : row]?.slots ?? []).entries()) {
      const cell = line.insertCell();
      if (!slot) continue;
      const input = cell.appendChild(field(slot, cells[column] ?? "", (text) => {
        view = structuredClone(view);
        Object.assign(view.rows[row]?.cells ?? [], { [column]: text });
        report(view, `${row} ${column}`);
      }));
      input.ariaLabel = input.title = slot.name || `${title}, ${grid.columns[column]}`;
      input.dataset.cell = `${row} ${column}`;
      input.addEventListener("keydown", (event) => {
        const stride = STRIDES[event.key];
        if (!stride || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        focusCell(row + stride, column);
      });
    }
  }
  const focused = document.activeElement instanceof HTMLElement ? document.activeElement.dataset.cell?.split(" ").map(Number) : undefined;
  frame.classList.toggle("narrow", grows || grid.writing === "triangle");
  frame.replaceChildren(table);
  if (focused) focusCell(focused[0] ?? 0, focused[1] ?? 0);

  const resize = (/** @type {Filled["rows"]} */ rows) => {
    report({ ...view, rows }, "");
    showGrid(grid, { ...view, rows }, report);
  };
  element("row-buttons", HTMLElement).hidden = !grows;
  element("remove-row", HTMLElement).onclick = () => resize(view.rows.slice(0, Math.max(1, view.rows.length - 1)));
  element("add-row", HTMLElement).onclick = () => {
    let number = view.rows.length;
    while (view.rows.some(({ title }) => title === String(number))) number++;
    resize([...view.rows, { title: String(number), cells: grid.columns.map(() => "") }]);
    focusCell(view.rows.length, 0);
  };
}
