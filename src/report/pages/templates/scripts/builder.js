// The editor for derivations and trees. The server applies each step, and says what can be done next.

import { button, copyOf, element, within } from "./element.js";

/** @typedef {{ place: number, rule: number }} Step */
/** @typedef {{ type: "builder", trees: Step[][] }} Built */
/** @typedef {{ form: { symbol: string, rules: [number, string][] }[], html: string }} Offers */

const trees = element("trees", HTMLElement);

/** @param {Offers} offers @param {Step[]} steps @param {(steps: Step[]) => void} write */
function tree({ form, html }, steps, write) {
  const made = copyOf("tree");
  const [symbols, rules] = [within(made, ".form", HTMLElement), within(made, ".rules", HTMLElement)];
  const choose = (/** @type {number} */ place) => {
    for (const [index, node] of [...symbols.children].entries()) if (node instanceof HTMLButtonElement) node.ariaPressed = String(index === place);
    rules.replaceChildren(...(form[place]?.rules ?? []).map(([rule, text]) => button(text, () => write([...steps, { place, rule }]))));
  };
  const node = (/** @type {Offers["form"][number]} */ { symbol, rules: own }, /** @type {number} */ place) => {
    if (own.length === 0) return Object.assign(document.createElement("span"), { textContent: symbol });
    return button(symbol, () => {
      choose(place);
      within(rules, "button", HTMLElement).focus();
    });
  };
  symbols.append(...(form.length > 0 ? form.map(node) : ["ε"]));
  // Which one comes next is part of the task, unless there is no choice.
  const open = form.filter((offer) => offer.rules.length > 0);
  choose(open.length === 1 && open[0] ? form.indexOf(open[0]) : -1);
  within(made, ".growing", HTMLElement).innerHTML = html;
  Object.assign(within(made, ".back", HTMLButtonElement), { disabled: steps.length === 0, onclick: () => write(steps.slice(0, -1)) });
  return made;
}

/** @param {Offers[]} offers @param {Built} view @param {(view: Built, field: string) => void} report */
export function showBuilder(offers, view, report) {
  const focused = [...trees.children].findIndex((child) => child.contains(document.activeElement));
  const write = (/** @type {number} */ index) => (/** @type {Step[]} */ steps) => report({ ...view, trees: view.trees.with(index, steps) }, "");
  trees.replaceChildren(...offers.map((own, index) => tree(own, view.trees[index] ?? [], write(index))));
  trees.children[focused]?.querySelector("button")?.focus();
}
