// The grid as a view of the draft: drawing it, reading it, and finding places and findings in it.
import { insertField, insertSubfield } from "./actions.js";
import { focusCell } from "./cells.js";
import { LEADER, VALUES, cellOf, fieldOf, filledSubfields, grid, newRow, specOf, subfieldsOf, tagOf, useOutline } from "./rows.js";
import { current, cursor, following } from "./cursor.js";
import { worst } from "./typing.js";

const marksOf = new WeakMap();
const rows = () => [...grid().children];
const filledRows = () => rows().filter(fieldOf);

export const collect = () => rows().map(fieldOf).filter(Boolean);
export const marksAtCursor = () => marksOf.get(current()) ?? [];
export const advance = () => focusCell(following(cursor(), VALUES));

export function start({ outline }) {
  useOutline(outline);
  const tags = Object.entries(outline).filter(([tag]) => tag !== LEADER);
  tags.sort(([a, first], [b, second]) => second.used - first.used || (a < b ? -1 : 1));
  const option = ([tag, { label, used }]) => new Option(`${tag} ${label}${used ? "" : ` (${grid().dataset.unused})`}`, tag);
  document.getElementById("marc-tags").append(...tags.map(option));
}

/** Rows that are still right are left alone, and so are empty ones and the caret. */
export function draw(fields) {
  const [old, cell] = [rows(), cursor()];
  const spot = cell?.isConnected && { row: old.indexOf(current()), cell: [...current().querySelectorAll(".cell")].indexOf(cell), caret: cell.selectionStart };
  const hadFocus = document.activeElement === cell;
  const unused = Map.groupBy(old, (row) => JSON.stringify(fieldOf(row)));
  const wanted = fields.map((field) => unused.get(JSON.stringify(field))?.shift() ?? newRow(field));
  const added = wanted.filter((row) => !row.isConnected);
  for (const blank of unused.get("null") ?? []) {
    const isRefilled = blank.querySelector(VALUES).defaultValue && added.some((row) => tagOf(row) === tagOf(blank));
    const before = old.slice(0, old.indexOf(blank)).findLast((row) => wanted.includes(row));
    if (!isRefilled) wanted.splice(Math.max(wanted.indexOf(before), 0) + 1, 0, blank);
  }
  const lost = spot && !wanted.includes(old[spot.row]) ? old[spot.row] : null;
  arrange(wanted, hadFocus && !lost ? current() : null);
  Object.assign(cellOf(wanted[0], "tag"), { readOnly: true, tabIndex: -1, role: null, ariaExpanded: null, ariaAutoComplete: null });
  if (lost && (hadFocus || document.activeElement === document.body)) {
    const alike = added.filter((row) => tagOf(row) === tagOf(lost));
    const near = wanted[Math.min(spot.row, wanted.length - 1)];
    const row = alike.includes(near) ? near : (alike[0] ?? near);
    const cells = row.querySelectorAll(".cell");
    focusCell(cells[spot.cell] ?? cells[cells.length - 1], spot.caret);
  }
}

/** Moving an element takes the focus from it, so the others move around `anchor`. */
function arrange(wanted, anchor) {
  const staying = new Set(wanted);
  for (const row of rows()) if (!staying.has(row)) row.remove();
  const at = wanted.indexOf(anchor);
  for (let number = at - 1; number >= 0; number--) {
    if (wanted[number + 1].previousSibling !== wanted[number]) wanted[number + 1].before(wanted[number]);
  }
  for (let number = at + 1; number < wanted.length; number++) {
    const next = number ? wanted[number - 1].nextSibling : grid().firstChild;
    if (next !== wanted[number]) grid().insertBefore(wanted[number], next);
  }
}

export function mark({ marks, problems }) {
  const filled = filledRows();
  for (const cell of grid().querySelectorAll("[aria-invalid]")) cell.ariaInvalid = null;
  for (const problem of problems) problemCell(problem, filled).ariaInvalid = "true";
  if (problems.length) return;
  for (const cell of grid().querySelectorAll(".cell[data-level]")) delete cell.dataset.level;
  const byRow = Map.groupBy(marks, ({ tag, field }) => (tag === LEADER ? filled[0] : field !== null && filled[field + 1]));
  for (const row of rows()) {
    const own = byRow.get(row) ?? [];
    marksOf.set(row, own);
    if ((row.dataset.level ?? "") !== worst(own)) row.dataset.level = worst(own);
    for (const [cell, found] of Map.groupBy(own, (each) => cellAt(row, each))) if (cell) cell.dataset.level = worst(found);
  }
}

function problemCell({ at, cell }, filled = filledRows()) {
  const row = filled[at] ?? filled[0];
  if (/^\d+$/.test(cell)) return filledSubfields(row)[cell]?.element.firstChild ?? cellOf(row, "tag");
  return (cell && cellOf(row, cell)) || row.querySelector(VALUES);
}

export const showProblem = (problem) => focusCell(problemCell(problem));

function cellAt(row, { code, subfield, position }) {
  if (position) return cellOf(row, position.startsWith("ind") ? position : "fixed");
  const exact = filledSubfields(row)[subfield ?? -1];
  const found = exact && (!code || exact.code === code) ? exact.element : subfieldsOf(row).find((each) => code && each.firstChild.value === code);
  return found && cellOf(found, "value");
}

/** A field or subfield that is missing gets an empty place to type in. */
export function show(place) {
  const all = rows();
  const first = (tag) => all.find((row) => tagOf(row) === tag);
  if (!first(place.tag) && !specOf(place.tag)) return focusCell((first("245") ?? all.at(-1)).querySelector(VALUES));
  const numbered = filledRows()[(place.field ?? -2) + 1];
  const row = numbered && tagOf(numbered) === place.tag ? numbered : (first(place.tag) ?? insertField(place.tag));
  const missing = () => place.code && cellOf(row, "ind1") && insertSubfield(row, place.code);
  const cell = cellAt(row, place) || missing() || row.querySelector(VALUES);
  focusCell(cell, cell.matches(".cell-fixed") ? parseInt(place.position, 10) || 0 : undefined);
}

export function place() {
  const [row, cell] = [current(), cursor()];
  if (!row?.isConnected) return {};
  const [tag, field, subfield] = [tagOf(row), filledRows().indexOf(row) - 1, cell.closest(".subfield")];
  const found = field < 0 ? { at: tag } : { at: tag, field };
  if (subfield?.firstChild.value) {
    found.at += `$${subfield.firstChild.value}`;
    found.subfield = filledSubfields(row).findIndex(({ element }) => element === subfield);
  } else if (cell.matches(".cell-fixed")) found.at += `/${String(cell.selectionStart).padStart(2, "0")}`;
  else if (cell.matches(".cell-ind1, .cell-ind2")) found.at += `/${cell.dataset.part}`;
  return found;
}
