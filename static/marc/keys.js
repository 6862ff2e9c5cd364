// Working the grid: what keys, typing and clicks do in each sort of cell.
import { keysOf } from "../shortcuts.js";
import { actions, completeHeading, insertSubfield, joinToPrevious, takeTag } from "./actions.js";
import { fit, focusCell, setText } from "./cells.js";
import { current, cursor, following } from "./cursor.js";
import { togglePanel } from "./fixed.js";
import { loadGuide } from "./guide.js";
import { VALUES, cellOf, describe, grid, specOf, subfieldsOf } from "./rows.js";
import { announceCursor, edited } from "./typing.js";

const SHORT = ".cell-tag, .cell-ind1, .cell-ind2, .cell-code";
const ROW_STEPS = { arrowup: -1, arrowdown: 1, pageup: -10, pagedown: 10, "ctrl+home": -Infinity, "ctrl+end": Infinity };

const isTag = (text) => /^\d{3}$/.test(text) || Boolean(specOf(text));
const wraps = (cell) => cell.offsetHeight > 1.5 * parseFloat(getComputedStyle(cell).lineHeight);
/** The combobox opens its list, and moves in it, on the down arrow. */
const nextChoice = (cell) => cell.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown", bubbles: true }));

async function choose() {
  const cell = cursor();
  if (cell.matches(".cell-fixed")) return togglePanel(current());
  const asked = cell.dataset.choices ? cell : (cell.closest(".subfield")?.firstChild ?? cellOf(current(), "tag"));
  focusCell(asked);
  await loadGuide();
  if (document.activeElement === asked && asked.ariaExpanded !== "true") nextChoice(asked);
}

function perform(name) {
  if (!current()?.isConnected) return;
  if (!current().contains(document.activeElement)) cursor().focus();
  ({ ...actions, choose })[name]();
}

function moveByRows(cell, step) {
  const rows = [...grid().children];
  const row = rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(current()) + step))];
  const alike = cell.matches(VALUES) ? null : cellOf(row, cell.dataset.part);
  const target = alike && !alike.readOnly ? alike : row.querySelector(VALUES);
  if (row !== current()) focusCell(target, step < 0 && wraps(target) ? 0 : undefined);
}

function eraseBackwards(cell) {
  const subfield = cell.closest(".subfield");
  if (cell.matches(".cell-code") && subfield.previousSibling) joinToPrevious(subfield);
  else if (cell.matches(".cell-tag")) return subfieldsOf(current()).every((each) => !cellOf(each, "value").value) && actions.removeField();
  else if (subfield) focusCell(following(cell, ".cell", -1));
}

/** False where the key is the browser's. */
function navigate(cell, keys) {
  const { selectionStart: start, selectionEnd: end, value } = cell;
  const isWhole = cell.matches(SHORT) && end - start === value.length;
  const [isAtStart, isAtEnd] = [isWhole || end === 0, isWhole || start === value.length];
  const step = ROW_STEPS[keys];
  if (step) {
    if (Math.abs(step) === 1 && wraps(cell) && !(step < 0 ? isAtStart : isAtEnd)) return false;
    moveByRows(cell, step);
  } else if (keys === "enter") focusCell(following(cell, VALUES));
  else if (keys === "backspace" && end === 0 && (!value || cell.matches(".cell-value")) && !cell.matches(".cell-ind1, .cell-ind2")) eraseBackwards(cell);
  else if (keys === "arrowleft" && isAtStart) focusCell(following(cell, ".cell", -1));
  else if (keys === "arrowright" && isAtEnd) focusCell(following(cell, ".cell"), 0);
  else if (/^(shift\+)?tab$/.test(keys) && !current().querySelector(".marc-panel")) {
    const next = following(cell, ".cell", keys === "tab" ? 1 : -1);
    focusCell(next);
    return Boolean(next);
  } else return false;
  return true;
}

// Comes before the combobox, which has the arrows only while its list is open.
addEventListener(
  "keydown",
  (event) => {
    const [cell, keys] = [event.target, keysOf(event)];
    if (!event.isTrusted || !cell.matches?.(".cell")) return;
    const isListing = cell.ariaExpanded === "true";
    if (!isListing && /^arrow(up|down)$/.test(keys)) {
      event.stopPropagation();
      if (navigate(cell, keys)) event.preventDefault();
    }
    const isSearch = isListing && cell.matches(".cell-tag") && cell.value && !/^[\dA-Z]{3}$/.test(cell.value);
    if (isSearch && /^(enter|tab)$/.test(keys) && !cell.hasAttribute("aria-activedescendant")) nextChoice(cell);
  },
  true,
);

document.addEventListener("keydown", (event) => {
  const keys = keysOf(event);
  if (!keys || event.defaultPrevented || !event.target.closest(".marc-main, #marc-guide")) return;
  const tool = [...document.querySelectorAll("[data-keys]")].find((each) => each.dataset.keys.split(" ").includes(keys));
  if (tool) perform(tool.dataset.does);
  if (tool || (event.target.matches(".cell") && navigate(event.target, keys))) event.preventDefault();
});

/** An indicator or a code is one character: typing replaces it and goes on. */
function takeCharacter(cell, typed) {
  if (typed) cell.value = [...typed].at(-1);
  if (cell.matches(".cell-code")) {
    cell.value = cell.value.replace(/[$\s]/, "");
    describe(current());
  } else cell.value = cell.value.replace(/[ _^\\]/, "#");
  if (!cell.value) return;
  const isLast = cell.matches(".cell-ind2, .cell-code");
  focusCell(following(cell, isLast ? VALUES : ".cell"));
}

document.addEventListener("input", ({ target: cell, data }) => {
  if (!cell.matches(".cell")) return;
  const row = cell.closest(".marc-row");
  if (cell.matches(".cell-tag")) {
    row.classList.toggle("is-searching", cell.value.length > 3);
    if (isTag(cell.value)) {
      takeTag(row);
      focusCell(following(cell, ".cell"));
    } else describe(row);
  } else if (cell.matches(VALUES)) {
    delete row.dataset.untouched;
    fit(cell);
  } else takeCharacter(cell, data);
  edited(cell);
  announceCursor();
});

document.addEventListener("combobox:suggestion", ({ target, detail: { subfields } }) => {
  if (subfields && target.matches(".cell-value")) completeHeading(target, subfields);
});

document.addEventListener("click", ({ target }) => {
  const { does, sets, adds } = target.closest(".marc-tools button, #marc-guide button")?.dataset ?? {};
  const row = target.closest(".marc-row");
  if (does) perform(does);
  else if (sets) setText(cellOf(current(), target.closest("[data-part]").dataset.part), sets.replace("#", " "));
  else if (adds) focusCell(insertSubfield(current(), adds, cursor().closest(".subfield") ?? undefined));
  else if (target.matches(SHORT)) target.select();
  else if (target.matches(".row-opener")) togglePanel(row);
  else if (target.matches(".row-label, .row-body, .marc-row")) focusCell([...row.querySelectorAll(VALUES)].at(-1));
  else if (target.matches(".subfield")) focusCell(target.firstChild);
});
