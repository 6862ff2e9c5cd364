// Lines of MARC pasted into the grid become fields. The server reads them, in any notation.
import { flush } from "../editor/autosave.js";
import { notify } from "../editor/notice.js";
import { post } from "../editor/outbox.js";
import { putInOrder } from "./actions.js";
import { focusCell } from "./cells.js";
import { draw, show } from "./grid.js";
import { VALUES, fieldOf, grid, newRow } from "./rows.js";
import { edited, tell } from "./typing.js";

const DATA_LINE = /^(?:\d{9} |=)?(?:\d{3}|LKR|CAT|OWN|STA)[ \t]{0,4}(?:[\d#\\_^ ]{1,2}[ \t]{0,4})?(?:L )?(?:\$\$?|[‡ǂ|])[a-z\d]/;
const ANY_LINE = /^(?:\d{9} |=)?(?:\d{3}|LDR|LEADER|FMT)\s+\S/;
const CODED_LINE = /^(?:\d{9} |=)?(?:00\d|LDR|LEADER|FMT)\s+\S/;

/** A value takes whatever is not plainly a field. A tag takes only a tag or a field's name. */
function isMarc(text, cell) {
  const lines = text.trim().split(/[\r\n]+/).map((line) => line.trim());
  if (!cell.matches(VALUES)) return lines.length > 1 || DATA_LINE.test(lines[0]) || CODED_LINE.test(lines[0]) || /^[<{[].|\$\w./.test(lines[0]);
  const isWhole = /^<(?:\?xml|(?:\w+:)?(?:record|collection)\b)/.test(lines[0]);
  return isWhole || DATA_LINE.test(lines[0]) || (ANY_LINE.test(lines[0]) && lines.some((line) => DATA_LINE.test(line)));
}

async function read(text) {
  const address = `${document.getElementById("marc-form").dataset.autosave}&paste`;
  const response = (await flush()) && (await post(address, { text }).catch(() => null));
  return response?.ok ? response.json() : { refusal: grid().dataset.notPasted };
}

function add(fields, row) {
  let last = row.isConnected ? row : grid().lastChild;
  for (const field of fields) {
    last.after(newRow(field));
    last = last.nextSibling;
    putInOrder(last);
  }
  focusCell([...last.querySelectorAll(VALUES)].at(-1));
  if (last !== row && !fieldOf(row)) row.remove();
}

// Comes before the cells' own handling of what is put into them.
addEventListener(
  "beforeinput",
  async (event) => {
    const { target: cell, data: text } = event;
    if (cell.matches(".cell") && event.inputType !== "insertFromPaste" && text && isMarc(text, cell)) await take(event, text);
  },
  true,
);
// An <input> has lost the line breaks by the time of `beforeinput`.
document.addEventListener("paste", async (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (event.target.matches?.(".cell") && isMarc(text, event.target)) await take(event, text);
});

async function take(event, text) {
  event.preventDefault();
  event.stopPropagation();
  const row = event.target.closest(".marc-row");
  grid().classList.add("is-loading");
  const { rows, replaces, told, refusal } = await read(text.replace(/\r\n?/g, "\n"));
  if (!grid()) return;
  grid().classList.remove("is-loading");
  if (refusal) return notify(refusal, "error");
  if (replaces) {
    draw(rows);
    show({ tag: "245", code: "a" });
    if (!fieldOf(row)) row.remove();
  } else add(rows, row);
  grid().dispatchEvent(new Event("input", { bubbles: true }));
  edited();
  tell(told);
}
