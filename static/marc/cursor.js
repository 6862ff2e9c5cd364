// The cell being worked in. It stays so while the focus is on a button, a dialog or a panel.
import { VALUES, grid } from "./rows.js";
import { announceCursor } from "./typing.js";

let cell = null;
let row = null;

export const cursor = () => cell;
export const current = () => row;

/** The nearest cell after (or before) `from` that matches the selector. */
export function following(from, selector, step = 1) {
  const cells = [...grid().querySelectorAll(".cell")];
  for (let at = cells.indexOf(from) + step; cells[at]; at += step) {
    if (cells[at].matches(selector) && !cells[at].readOnly) return cells[at];
  }
  return null;
}

document.addEventListener("focusin", ({ target }) => {
  const entered = target.closest(".marc-row");
  if (!entered) return;
  row?.classList.remove("is-current");
  [row, cell] = [entered, target.matches(".cell") ? target : entered.querySelector(VALUES)];
  row.classList.add("is-current");
  announceCursor();
});
