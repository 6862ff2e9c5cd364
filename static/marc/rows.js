// A row of the grid to and from a field, which is [tag, indicators, [[code, value], …], data].
import { fit, make, newCell, offer, textOf } from "./cells.js";

export const LEADER = "LDR";
const FIXED = [LEADER, "006", "007", "008"];
let outline = new Map();

export const grid = () => document.getElementById("marc-grid");
export const useOutline = (tags) => (outline = new Map(Object.entries(tags)));
export const specOf = (tag) => outline.get(tag);
export const cellOf = (parent, part) => parent.querySelector(`.cell-${part}`);
export const tagOf = (row) => textOf(cellOf(row, "tag"));
export const subfieldsOf = (row) => [...row.querySelectorAll(".subfield")];
export const VALUES = ".cell-value, .cell-fixed";

/** What a stored field has empty is kept. What `isNew` has empty is only room to type in. */
export function newRow([tag, ...content], { isNew = false } = {}) {
  const row = make("div", "marc-row");
  const tagCell = newCell("input", "tag", tag);
  offer(tagCell, { choices: "marc-tags" });
  row.append(make("span", "row-label"), tagCell);
  fillRow(row, content, isNew);
  return row;
}

export function fillRow(row, [indicators, subfields, data], isNew) {
  for (const old of [...row.children].slice(2)) old.remove();
  const body = make("div", "row-body");
  const [first = "", ...rest] = indicators;
  row.toggleAttribute("data-kept", !isNew && !subfields.length && !data);
  if (indicators) {
    row.append(indicatorCell("ind1", first), indicatorCell("ind2", rest.join("")));
    body.append(...subfields.map(([code, value]) => newSubfield(code, value, isNew)));
    if (!subfields.length) body.append(newSubfield("a", "", true));
  } else if (FIXED.includes(tagOf(row))) {
    body.append(grown(newCell("input", "fixed", data, "^")), make("span", "row-opener", { ariaHidden: "true" }));
  } else body.append(grown(newCell("textarea", "value", data)));
  row.append(body);
  describe(row);
}

function indicatorCell(part, text) {
  const cell = newCell("input", part, text, "#");
  offer(cell, { choices: `marc-${part}` });
  cell.dataset.showsAll = "";
  return cell;
}

export function newSubfield(code, value, isNew) {
  const subfield = make("span", "subfield");
  const codeCell = newCell("input", "code", code);
  offer(codeCell, { choices: "marc-codes" });
  subfield.append(codeCell, grown(newCell("textarea", "value", value)));
  if (!isNew && !value) subfield.dataset.kept = "";
  if (isNew && value) subfield.dataset.preset = value;
  return subfield;
}

function grown(cell) {
  const box = make("span", "grown");
  box.append(cell);
  fit(cell);
  return box;
}

/** Brings a row's label, and its cells' names and completion, into line with its tag and codes. */
export function describe(row) {
  const [tag, words] = [tagOf(row), grid().dataset];
  const spec = specOf(tag);
  const label = spec?.label ?? (tag.length === 3 ? words.unknown : words.new);
  const title = spec && !spec.used ? `${label} (${words.unused})` : label;
  Object.assign(row.firstChild, { textContent: spec?.short ?? label, title });
  row.classList.toggle("is-unused", Boolean(spec && !spec.used));
  for (const cell of row.querySelectorAll(":scope > .cell")) cell.ariaLabel = `${tag} ${words[cell.dataset.part]}`;
  if (!cellOf(row, "ind1")) row.querySelector(VALUES).ariaLabel = `${tag} ${label}`;
  for (const subfield of subfieldsOf(row)) {
    const code = textOf(cellOf(subfield, "code"));
    cellOf(subfield, "code").ariaLabel = `${tag} ${words.code}`;
    valueCell(subfield, spec?.lists[code], spec?.headings[code]).ariaLabel = `${tag} $${code}`;
  }
}

/** Only an <input> can be a combobox, and only a <textarea> wraps. */
function valueCell(subfield, list, heading) {
  const old = cellOf(subfield, "value");
  const completion = `${list ?? ""}${heading ?? ""}`;
  if (completion === (old.dataset.completion ?? "")) return old;
  const cell = newCell(completion ? "input" : "textarea", "value", textOf(old));
  cell.dataset.completion = completion;
  if (completion) offer(cell, { choices: list && `marc-list-${list}`, suggests: heading && `${grid().dataset.headings}?kind=${heading}` });
  old.replaceWith(cell);
  return cell;
}

/** The subfields that are in the record, each with its code and value. */
export function filledSubfields(row) {
  const all = subfieldsOf(row).map((element) => ({ element, code: textOf(element.firstChild), value: textOf(element.lastChild.firstChild) }));
  const filled = all.filter(({ element, value }) => value || "kept" in element.dataset);
  return filled.every(({ element, value }) => value === element.dataset.preset) ? [] : filled;
}

/** Null for a row that has nothing in it yet. */
export function fieldOf(row) {
  const [tag, isKept] = [tagOf(row), "kept" in row.dataset];
  if (!cellOf(row, "ind1")) {
    const data = textOf(row.querySelector(VALUES));
    return data || isKept || !row.previousSibling ? [tag, "", [], data] : null;
  }
  const indicator = (cell) => textOf(cell) || (cell.defaultValue && " ");
  const indicators = indicator(cellOf(row, "ind1")) + indicator(cellOf(row, "ind2"));
  const subfields = filledSubfields(row).map(({ code, value }) => [code, value]);
  return subfields.length || isKept ? [tag, indicators, subfields, ""] : null;
}
