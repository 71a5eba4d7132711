// Finds and makes elements of the page, with their types.

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function element(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page lacks #${id}`);
  return found;
}

/**
 * The same within a part of the page.
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function within(parent, selector, type) {
  const found = parent.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page lacks ${selector}`);
  return found;
}

/**
 * A copy of what a template holds.
 * @param {string} id
 */
export function copyOf(id) {
  return within(document.importNode(element(id, HTMLTemplateElement).content, true), "*", HTMLElement);
}

/**
 * @param {string} text
 * @param {() => void} press
 */
export function button(text, press) {
  return Object.assign(document.createElement("button"), { type: "button", textContent: text, onclick: press });
}
