// The leader, 006, 007 and 008: typing that shifts no position, and the panel of dropdowns.
import { keysOf } from "../shortcuts.js";
import { focusCell, setText, textOf } from "./cells.js";
import { guideOf, guideQuery } from "./guide.js";
import { cellOf, tagOf } from "./rows.js";

const LENGTHS = { LDR: 24, "006": 18, "008": 40 };
const controls = (parent) => [...parent.querySelectorAll("[data-start]")];
const rowOf = (element) => element.closest(".marc-row");

/** A field of the wrong length is edited as ordinary text, so that it can be mended. */
document.addEventListener("beforeinput", (event) => {
  const { target: cell, inputType } = event;
  if (!cell.matches(".cell-fixed") || !event.cancelable || !/^(insert(Text|FromPaste)|delete)/.test(inputType)) return;
  const text = (event.data ?? "").replace(/[\r\n]/g, "").replace(/[ #]/g, "^");
  const length = LENGTHS[tagOf(rowOf(cell))];
  let { selectionStart: start, selectionEnd: end } = cell;
  const isFixed = length ? cell.value.length === length : end < cell.value.length;
  const keepsPositions = isFixed && end - start < cell.value.length;
  if (!keepsPositions && !text) return;
  event.preventDefault();
  if (!keepsPositions) cell.setRangeText(text, start, end, "end");
  else {
    if (!text && start === end) [start, end] = inputType.endsWith("Backward") ? [Math.max(start - 1, 0), end] : [start, end + 1];
    const written = text.padEnd(end - start, "^").slice(0, length && length - start);
    cell.setRangeText(written, start, start + written.length);
    const caret = start + (text ? text.length : Number(inputType.endsWith("Forward")));
    cell.setSelectionRange(caret, caret);
  }
  cell.dispatchEvent(new Event("input", { bubbles: true }));
});

export async function togglePanel(row) {
  const cell = cellOf(row, "fixed");
  const wasOpen = row.querySelector(".marc-panel");
  const caret = wasOpen?.contains(document.activeElement) ? Number(document.activeElement.dataset.start) : cell.selectionStart;
  focusCell(cell, caret);
  document.querySelector(".marc-panel")?.remove();
  const panel = !wasOpen && (await openPanel(row));
  if (!panel) return;
  const visible = controls(panel).filter((each) => each.checkVisibility());
  (visible.findLast((each) => each.dataset.start <= caret) ?? visible[0]).focus();
  panel.scrollIntoView({ block: "nearest" });
}

async function openPanel(row) {
  const query = guideQuery(row);
  const template = (await guideOf(row))?.querySelector("template");
  if (!template || query !== guideQuery(row)) return null;
  const panel = document.importNode(template.content.firstElementChild, true);
  const hadFocus = document.activeElement.closest(".marc-panel");
  panel.dataset.query = query;
  document.querySelector(".marc-panel")?.remove();
  row.append(panel);
  fillPanel(panel);
  if (hadFocus) controls(panel)[0].focus();
  return panel;
}

/** A value that the tables do not know is shown as it is. A position that no person decides is
 * hidden, unless it holds such a value. */
function fillPanel(panel) {
  const data = textOf(cellOf(rowOf(panel), "fixed"));
  for (const control of controls(panel)) {
    const [start, width] = [Number(control.dataset.start), Number(control.dataset.width)];
    const text = data.slice(start, start + width).padEnd(width);
    if (control.options && ![...control.options].some(({ value }) => value === text)) {
      control.prepend(new Option(text.replaceAll(" ", "^"), text));
      delete control.parentElement.dataset.unasked;
    }
    if (control.options) control.value = text;
    else if (control !== document.activeElement) control.value = text.trimEnd();
  }
}

function writePosition(control) {
  const cell = cellOf(rowOf(control), "fixed");
  const fresh = control.selectedOptions?.[0].dataset.data;
  if (fresh) return setText(cell, fresh);
  const [start, width] = [Number(control.dataset.start), Number(control.dataset.width)];
  const data = textOf(cell);
  setText(cell, data.slice(0, start).padEnd(start) + control.value.replace(/[#^]/g, " ").padEnd(width) + data.slice(start + width));
}

document.addEventListener("input", ({ target }) => {
  const panel = rowOf(target)?.querySelector(".marc-panel");
  if (!panel) return;
  if (panel.contains(target)) writePosition(target);
  else if (!target.matches(".cell-fixed")) panel.remove();
  else if (panel.dataset.query === guideQuery(rowOf(target)) || tagOf(rowOf(target)) === "LDR") fillPanel(panel);
  else openPanel(rowOf(target));
});

document.addEventListener("keydown", (event) => {
  const [keys, panel] = [keysOf(event), event.target.closest(".marc-row")?.querySelector(".marc-panel")];
  if (!panel || !(keys === "escape" || (keys === "enter" && panel.contains(event.target)))) return;
  event.preventDefault();
  const visible = controls(panel).filter((each) => each.checkVisibility());
  const next = keys === "enter" && visible[visible.indexOf(event.target) + 1];
  if (next) next.focus();
  else togglePanel(rowOf(panel));
});
