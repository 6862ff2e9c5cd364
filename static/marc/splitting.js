// Subfield marks typed or pasted inside a value. They stay text unless the offer to split is taken.
import { insertSubfield, write } from "./actions.js";
import { focusCell, textOf } from "./cells.js";
import { current, cursor } from "./cursor.js";
import { cellOf, grid, specOf, subfieldsOf, tagOf } from "./rows.js";
import { announceCursor, edited } from "./typing.js";

// A mark and a code, but not the start of a price such as $12 or $4.50.
const MARK = /(?:\$\$?|[‡ǂ]|(?<!\S)\|)([a-z]|\d(?![.,]?\d)|2(?=\d{4}))/g;
const valueOf = (subfield) => cellOf(subfield, "value");

/** The subfields that a value's text spells out, or null if it is just one. */
function partsOf(subfield) {
  const [text, codes] = [textOf(valueOf(subfield)), specOf(tagOf(subfield.closest(".marc-row")))?.codes];
  const marks = [...text.matchAll(MARK)].filter(([, code]) => !codes || codes.includes(code));
  if (!marks.length) return null;
  const head = text.slice(0, marks[0].index).trimEnd();
  const rest = marks.map((mark, at) => [mark[1], text.slice(mark.index + mark[0].length, marks[at + 1]?.index).trim()]);
  return head ? [[textOf(subfield.firstChild), head], ...rest] : rest;
}

function split(row) {
  let last = null;
  for (const subfield of subfieldsOf(row)) {
    const parts = subfield.isConnected && partsOf(subfield);
    if (!parts) continue;
    last = subfield;
    for (const [code, text] of parts) {
      const room = subfieldsOf(row).find((each) => each.firstChild.value === code && !valueOf(each).value && each !== last);
      room?.remove();
      last = insertSubfield(row, code, last, "").closest(".subfield");
      write(valueOf(last), text);
    }
    focusCell(valueOf(last));
    subfield.remove();
  }
  // Ends the run of typing, so that Ctrl+Z takes back the split and not the last letters.
  grid().dispatchEvent(new Event("input", { bubbles: true }));
  edited();
  announceCursor();
}

/** One offer for the field at the cursor, and one for each other field in which marks were typed. */
export function splitOffers() {
  const typedIn = [...grid().querySelectorAll(".subfield .cell-value")].filter((cell) => cell.value !== cell.defaultValue);
  const rows = new Set([cursor()?.isConnected && current(), ...typedIn.map((cell) => cell.closest(".marc-row"))]);
  return [...rows].filter(Boolean).flatMap((row) => {
    const parts = subfieldsOf(row).flatMap((each) => partsOf(each) ?? []);
    const shown = parts.map(([code, text]) => `$${code} ${text.length > 30 ? `${text.slice(0, 29)}…` : text}`).join(" · ");
    const text = grid().dataset.splitOffer.replace("{parts}", () => shown);
    return parts.length ? [{ level: "warning", selector: tagOf(row), text, isHere: row === current(), act: () => split(row) }] : [];
  });
}
