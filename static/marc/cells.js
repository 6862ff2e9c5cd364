// A cell is one input of the grid. Until it is edited, it gives back exactly what it was given.

const given = new WeakMap();
const CONTROL_PICTURES = 0x2400;
const FULL_WIDTH = 0xfee0;

export const make = (name, className, properties = {}) => Object.assign(document.createElement(name), { className }, properties);

/** `blank` is the sign shown for a space. */
export function newCell(name, part, text, blank = "") {
  const cell = make(name, `cell cell-${part}`);
  cell.dataset.part = part;
  if (blank) cell.dataset.blank = blank;
  if (name === "textarea") cell.rows = 1;
  cell.defaultValue = shown(text, blank);
  given.set(cell, text);
  return cell;
}

/** An input cannot hold a control character, and the sign for a blank may itself be data. */
function standIn(character, blank) {
  const code = character.charCodeAt(0);
  if (code < 32) return String.fromCharCode(CONTROL_PICTURES + code);
  if (character === blank) return String.fromCharCode(FULL_WIDTH + code);
  return character === " " && blank ? blank : character;
}

export const shown = (text, blank) => text.replace(/[\0-\x20#^]/g, (character) => standIn(character, blank));

export function textOf(cell) {
  const original = given.get(cell);
  if (cell.value === cell.defaultValue) return original;
  const { blank } = cell.dataset;
  const meanings = new Map([...original, " "].map((character) => [standIn(character, blank), character]));
  return [...cell.value].map((character) => meanings.get(character) ?? character).join("");
}

/** Changes a cell as typing would. */
export function setText(cell, text) {
  cell.value = shown(text, cell.dataset.blank);
  cell.dispatchEvent(new Event("input", { bubbles: true }));
}

/** A value is as large as the unseen copy of its text that lies behind it. */
export function fit(cell) {
  cell.parentElement.dataset.text = cell.value;
}

export function offer(cell, { choices, suggests }) {
  Object.assign(cell, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  if (choices) cell.dataset.choices = choices;
  if (suggests) cell.dataset.suggests = suggests;
}

/** A tag, indicator or code is selected, to be typed over; a value gets the caret. */
export function focusCell(cell, caret) {
  if (!cell) return;
  cell.focus({ preventScroll: true });
  const at = caret ?? (cell.matches(".cell-fixed") ? 0 : cell.value.length);
  if (cell.matches(".cell-value, .cell-fixed")) cell.setSelectionRange(at, at);
  else cell.select();
  cell.scrollIntoView({ block: "nearest" });
}
