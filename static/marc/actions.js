// Adding, duplicating, moving and removing fields and subfields, at the cursor.
import { fit, focusCell, shown, textOf } from "./cells.js";
import { current, cursor } from "./cursor.js";
import { VALUES, cellOf, describe, fieldOf, fillRow, grid, newRow, newSubfield, specOf, subfieldsOf, tagOf } from "./rows.js";
import { edited } from "./typing.js";

// In these blocks the order of fields is the cataloguer's, not that of the tags.
const FREELY_ORDERED = /^[567]/;

const isField = (row) => Boolean(row?.previousSibling);
const subfield = () => cursor().closest(".subfield") ?? subfieldsOf(current())[0];

/** An empty row takes the usual indicators and subfields of its tag, and its place in the order. */
export function takeTag(row) {
  const tag = tagOf(row);
  if (fieldOf(row) && !("untouched" in row.dataset)) return describe(row);
  const [, ...usual] = specOf(tag)?.usual ?? [tag, tag.startsWith("00") ? "" : "  ", [], ""];
  fillRow(row, usual, true);
  row.dataset.untouched = "";
  putInOrder(row);
}

export function putInOrder(row) {
  const tag = tagOf(row);
  const others = [...grid().children].filter((each) => each !== row && tagOf(each).length === 3);
  const neighbours = [row.previousSibling, row.nextSibling].filter(Boolean).map(tagOf);
  if (neighbours.some((each) => each === tag || (FREELY_ORDERED.test(tag) && each[0] === tag[0]))) return;
  const before = others.findLast((each) => !isField(each) || tagOf(each) <= tag || tagOf(each) === "FMT");
  if (before.nextSibling !== row) before.after(row);
}

/** Only room to type in: going to a place must not change the record. */
export function insertField(tag) {
  const row = newRow([tag, "  ", [], ""], { isNew: true });
  grid().firstChild.after(row);
  takeTag(row);
  if (fieldOf(row)) fillRow(row, ["", [], ""], true);
  return row;
}

/** Gives the new subfield's value. */
export function insertSubfield(row, code, after = subfieldsOf(row).at(-1), text = "") {
  const added = newSubfield(code, text, !text);
  after.after(added);
  describe(row);
  return cellOf(added, "value");
}

/** The neighbour moves instead, so that the focus is not disturbed. */
function swap(element, neighbour, isAllowed = true) {
  if (!neighbour || !isAllowed) return;
  if (neighbour === element.nextSibling) element.before(neighbour);
  else element.after(neighbour);
  cursor().scrollIntoView({ block: "nearest" });
  // Ends the run of typing, so that Ctrl+Z takes back the move and not the last letters.
  grid().dispatchEvent(new Event("input", { bubbles: true }));
  edited();
}

export function write(cell, text) {
  cell.value = shown(text, "");
  fit(cell);
}

/** What is left of the text moves to the end of the subfield before. */
export function joinToPrevious(element) {
  const target = cellOf(element.previousSibling, "value");
  const caret = target.value.length;
  write(target, textOf(target) + textOf(cellOf(element, "value")));
  focusCell(target, caret);
  element.remove();
  edited();
}

/** A heading from the catalogue brings the dates and the like that the field lacks. */
export function completeHeading(cell, parts) {
  const row = cell.closest(".marc-row");
  let after = cell.closest(".subfield");
  const existing = subfieldsOf(row);
  for (const [code, text] of parts.slice(1)) {
    const own = existing.find((each) => each.firstChild.value === code);
    if (own && !cellOf(own, "value").value) write(cellOf(own, "value"), text);
    if (own) existing.splice(existing.indexOf(own), 1);
    after = own ?? insertSubfield(row, code, after, text).closest(".subfield");
  }
  edited(cell);
}

export const actions = {
  addField() {
    const row = newRow(["", "  ", [], ""], { isNew: true });
    current().after(row);
    focusCell(cellOf(row, "tag"));
  },
  copyField() {
    const [row, field] = [current(), fieldOf(current())];
    if (!isField(row) || !field) return;
    row.after(newRow(field));
    const value = row.nextSibling.querySelector(VALUES);
    focusCell(value);
    if (value.matches(".cell-value")) value.select();
    edited();
  },
  raiseField: () => swap(current(), current().previousSibling, isField(current().previousSibling)),
  lowerField: () => swap(current(), current().nextSibling, isField(current())),
  removeField() {
    const row = current();
    if (!isField(row)) return;
    focusCell((row.nextSibling ?? row.previousSibling).querySelector(VALUES));
    row.remove();
    edited();
  },
  /** In the middle of a value, the rest of it goes into the new subfield. */
  addSubfield() {
    const [cell, element] = [cursor(), subfield()];
    if (!element) return;
    const isValue = cell.matches(".cell-value");
    const [text, caret] = [textOf(cell), cell.selectionEnd];
    const rest = isValue && caret ? text.slice(caret) : "";
    if (rest) write(cell, text.slice(0, caret).trimEnd());
    const added = insertSubfield(current(), "", element, rest.trimStart()).closest(".subfield");
    const goesFirst = isValue ? text && !caret : !cell.closest(".subfield");
    if (goesFirst) element.before(added);
    focusCell(cellOf(added, "code"));
    if (rest) edited(cellOf(added, "code"));
  },
  copySubfield() {
    const element = subfield();
    if (!element) return;
    const [code, text] = ["code", "value"].map((part) => textOf(cellOf(element, part)));
    focusCell(insertSubfield(current(), code, element, text));
    cursor().select();
    edited();
  },
  raiseSubfield: () => swap(subfield(), subfield()?.previousSibling),
  lowerSubfield: () => swap(subfield(), subfield()?.nextSibling),
  removeSubfield() {
    const element = subfield();
    const neighbour = element?.previousSibling ?? element?.nextSibling;
    if (!neighbour) return element && actions.removeField();
    focusCell(cellOf(neighbour, "value"));
    element.remove();
    edited();
  },
};
