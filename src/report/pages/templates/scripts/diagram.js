// Paints an automaton whose states have places.

/** @typedef {[number, number]} Point */
/** @typedef {{ name: string, at: Point, is_final: boolean }} State */
/** @typedef {{ from: number, to: number, read: string, pop: string, push: string }} Move */
/** @typedef {{ first: string, acceptance: string, is_top_on_right: boolean, symbols: string }} Stack */
/** @typedef {{ type: "drawing", states: State[], start: number, moves: Move[], stack: Stack | null }} Drawing */
/** @typedef {{ states: string[], arrows: string[][] }} Lit */

export const RADIUS = 26;
const LINE = 18;
const CHARACTER = 8.5;
const MARGIN = 12;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return /** @type {SVGGraphicsElement} */ (made);
}

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** @param {Point} from @param {Point} to @returns {Point} */
function heading(from, to) {
  const length = distance(from, to) || 1;
  return [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
}

/** @param {Point} from @param {Point} direction @param {number} length @returns {Point} */
const moved = (from, direction, length) => [from[0] + direction[0] * length, from[1] + direction[1] * length];

/** @param {State} state */
const halfWidth = (state) => Math.max(RADIUS, (state.name.length * CHARACTER) / 2 + 12);

/** Where a line towards a point leaves a state. @param {State} state @param {Point} towards */
function rim(state, towards) {
  const [x, y] = heading(state.at, towards);
  return moved(state.at, [x, y], 1 / (Math.hypot(x / halfWidth(state), y / RADIUS) || 1));
}

/** @param {Point} from @param {Point} tip */
function arrowhead(from, tip) {
  const [x, y] = heading(from, tip);
  const base = moved(tip, [x, y], -10);
  return shape("path", { class: "head", d: `M${tip}L${moved(base, [y, -x], 4)}L${moved(base, [y, -x], -4)}Z` });
}

/**
 * An arrow bends out of the way of its opposite, and of the states on its line. A loop stands on the side with fewer neighbours.
 * @param {Drawing} drawing @param {State} from @param {State} to
 * @returns {{ d: string, before: Point, tip: Point, peak: Point, side: Point }}
 */
function course({ states, moves }, from, to) {
  if (from === to) {
    const [x, y] = from.at;
    const neighbours = moves.flatMap((move) => (states[move.from] === from ? states[move.to] : states[move.to] === from && states[move.from]) || []);
    const isSteep = (/** @type {number} */ sign) => neighbours.some(({ at }) => sign * (at[1] - y) > Math.abs(at[0] - x));
    const up = isSteep(-1) && !isSteep(1) ? 1 : -1;
    /** @type {[Point, Point]} */
    const [first, second] = [[x - 34, y + up * 72], [x + 34, y + up * 72]];
    return { d: `M${rim(from, first)}C${first} ${second} ${rim(from, second)}`, before: second, tip: rim(from, second), peak: [x, y + up * 60], side: [0, up] };
  }
  const [length, [x, y]] = [distance(from.at, to.at), heading(from.at, to.at)];
  const isInTheWay = (/** @type {State} */ state) => {
    const [dx, dy] = [state.at[0] - from.at[0], state.at[1] - from.at[1]];
    return state !== from && state !== to && dx * x + dy * y > 0 && dx * x + dy * y < length && Math.abs(dx * y - dy * x) < RADIUS + 10;
  };
  const hasOpposite = moves.some((move) => states[move.from] === to && states[move.to] === from);
  const isBlocked = states.some(isInTheWay);
  const bend = isBlocked ? 130 : hasOpposite ? 36 : 0;
  // Loops are above, so a long arrow passes below. The label of a straight one stands above it.
  const sign = hasOpposite || x >= 0 !== isBlocked ? 1 : -1;
  /** @type {Point} */
  const side = [sign * y, -sign * x];
  const middle = moved(from.at, [x, y], length / 2);
  const control = moved(middle, side, bend);
  const [start, tip] = [rim(from, control), rim(to, control)];
  return { d: `M${start}Q${control} ${tip}`, before: control, tip, peak: moved(middle, side, bend * 0.6), side };
}

/** @param {Drawing} drawing @param {Move[]} moves */
function labels(drawing, moves) {
  const field = (/** @type {string} */ text) => text.trim() || "ε";
  return drawing.stack ? moves.map(({ read, pop, push }) => `${field(read)}, ${field(pop)} → ${field(push)}`) : [moves.map(({ read }) => field(read)).join(", ")];
}

/** @param {Drawing} drawing @param {Move} first @param {Lit} lit */
function arrow(drawing, first, lit) {
  const [from, to] = [drawing.states[first.from], drawing.states[first.to]];
  if (!from || !to) return [];
  const { d, before, tip, peak, side } = course(drawing, from, to);
  const lines = labels(drawing, drawing.moves.filter((move) => move.from === first.from && move.to === first.to));
  const [width, height] = [Math.max(...lines.map((line) => line.length)) * CHARACTER, lines.length * LINE];
  const [x, y] = moved(peak, side, 4 + (Math.abs(side[0]) * width + Math.abs(side[1]) * height) / 2);
  const texts = lines.map((line, index) => shape("text", { x, y: y + LINE * (index - (lines.length - 1) / 2) }, line));
  const isLit = lit.arrows.some(([start, end]) => start === from.name && end === to.name);
  const attributes = { class: isLit ? "arrow lit" : "arrow", "data-move": drawing.moves.indexOf(first) };
  return [shape("g", attributes, shape("path", { d, class: "reach" }), shape("path", { d }), arrowhead(before, tip), ...texts)];
}

/** @param {Drawing} drawing @param {State} state @param {number} index @param {Lit} lit */
function circle(drawing, state, index, lit) {
  const [[cx, cy], rx] = [state.at, halfWidth(state)];
  const parts = [shape("ellipse", { cx, cy, rx, ry: RADIUS, class: "body" }), shape("text", { x: cx, y: cy }, state.name)];
  if (state.is_final && drawing.stack?.acceptance !== "empty stack") parts.push(shape("ellipse", { cx, cy, rx: rx - 4, ry: RADIUS - 4 }));
  if (index === drawing.start) parts.push(shape("path", { d: `M${cx - rx - 24} ${cy}h24` }), arrowhead([cx - rx - 24, cy], [cx - rx, cy]));
  return shape("g", { class: lit.states.includes(state.name) ? "state lit" : "state", "data-state": index }, ...parts);
}

/** The shapes of a drawing: its arrows, and then its states. @param {Drawing} drawing @param {Lit} lit */
export function shapes(drawing, lit) {
  const firsts = drawing.moves.filter((move) => move === drawing.moves.find(({ from, to }) => from === move.from && to === move.to));
  return [...firsts.flatMap((first) => arrow(drawing, first, lit)), ...drawing.states.map((state, index) => circle(drawing, state, index, lit))];
}

/**
 * Sizes a picture that is in the page, so that it shows all its shapes.
 * @param {SVGGraphicsElement} picture
 * @param {Point} [least] With a least size it keeps its origin, so that shapes stay where they were put.
 */
export function fit(picture, least) {
  const box = picture.getBBox();
  const [left, top] = least ? [Math.min(0, box.x - MARGIN), Math.min(0, box.y - MARGIN)] : [box.x - MARGIN, box.y - MARGIN];
  const room = least ? 4 * MARGIN : MARGIN;
  const [width, height] = [Math.max(least?.[0] ?? 0, box.x + box.width + MARGIN - left), Math.max(least?.[1] ?? 0, box.y + box.height + room - top)];
  picture.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
  picture.setAttribute("width", String(width));
  picture.setAttribute("height", String(height));
}
