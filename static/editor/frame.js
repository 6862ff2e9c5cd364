// The frame around a form that edits a draft: its buttons, dialog, side panel and page changes.
import { keysOf } from "../shortcuts.js";
import { flush, follow, hasRefusal, recover } from "./autosave.js";
import { notify } from "./notice.js";
import { holdTyping, releaseTyping } from "./typeahead.js";

export { changed } from "./autosave.js";

const dialog = document.getElementById("editor-dialog");
const workspace = () => document.getElementById("workspace");
let editor = null;
let destination = null;
let lastInput = null;
let typedSinceFocus = false;

/**
 * Runs a form in the frame. Besides what `autosave.follow` needs, `given` has:
 * start() once its page is drawn; show(query) -> whether that place is on this page and is now
 * focused; showRefusal(); advance() to the next input.
 */
export function attach(given) {
  editor = given;
  begin();
}

async function begin() {
  follow(editor);
  editor.start();
  const refusedAt = await recover();
  if (!refusedAt) return;
  // The other editor needs its own scripts, so it cannot be drawn into this page.
  if (new URL(refusedAt, location).pathname === location.pathname) go(refusedAt);
  else location.replace(refusedAt);
}

/** Whether the draft is up to date with the form, so that something may be done to it. */
async function settled({ despiteRefusal = false } = {}) {
  document.dispatchEvent(new Event("editor:settle"));
  if (!(await flush())) return false;
  if (despiteRefusal || !hasRefusal()) return true;
  notify(document.getElementById("editor-autosave").dataset.refused, "error");
  editor.showRefusal();
  return false;
}

/** Draws another page of this editor. Keys pressed meanwhile go to that page. */
export async function go(address) {
  const isUnderWay = destination !== null;
  destination = new URL(address, location);
  if (isUnderWay) return;
  const [before, origin] = [workspace(), document.activeElement];
  const source = holdTyping();
  let loaded = null;
  while (loaded !== destination && (loaded || (await settled()))) {
    loaded = destination;
    const swap = { source, target: "#workspace", swap: "outerHTML" };
    await htmx.ajax("GET", loaded.href, swap).catch(() => {});
  }
  destination = null;
  if (workspace() !== before) {
    history.replaceState(null, "", loaded);
    begin();
  } else if (document.activeElement === source) origin.focus();
  releaseTyping(editor.advance);
}

/** The address that the editor is on its way to, or is at. */
export const heading = () => destination ?? new URL(document.querySelector("[data-autosave]").dataset.autosave, location);

/** Marks rows of the MARC record by a test of their tag and index, and scrolls to the first. */
export function highlight(test) {
  const pane = document.getElementById("editor-marc");
  for (const row of pane.querySelectorAll("tr")) row.classList.toggle("is-focused", test(...fieldOf(row)));
  pane.querySelector(".is-focused")?.scrollIntoView({ block: "nearest" });
}

function fieldOf(row) {
  return [row.cells[0].textContent, row.id === "leader" ? null : Number(row.id.split("-")[1])];
}

function goTo(query) {
  if (!editor.show(query)) go(`?${query}`);
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-goes]");
  const row = event.target.closest("#editor-marc tr");
  const jump = event.target.closest("[data-goes-to]");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    dialog.close();
    if (link.search) goTo(link.search.slice(1));
  } else if (row && !event.target.closest("a") && getSelection().isCollapsed) {
    const [at, field] = fieldOf(row);
    goTo(new URLSearchParams(field === null ? { at } : { at, field }).toString());
  } else if (jump) {
    const isThere = document.activeElement.closest(".editor-side");
    (isThere ? lastInput : document.querySelector(jump.dataset.goesTo))?.focus();
  }
});

document.addEventListener("mousedown", (event) => {
  if (event.target.closest("[data-keeps-focus]")) event.preventDefault();
});

// Nothing is done to a draft until the server has what was typed.
document.addEventListener("htmx:confirm", async (event) => {
  const { elt, verb, path, issueRequest } = event.detail;
  if (!elt.closest("#workspace")) return;
  event.preventDefault();
  const values = htmx.values(elt);
  if (!(await settled({ despiteRefusal: "despiteRefusal" in elt.dataset }))) return;
  // The reply to the typing may have drawn the pressed button anew.
  if (elt.isConnected) issueRequest(true);
  else htmx.ajax(verb, path, { source: workspace(), values });
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.xhr.status === 410) notify(detail.xhr.responseText, "error");
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target === dialog && !dialog.open) dialog.showModal();
});

dialog.addEventListener("close", () => {
  if (!dialog.open) dialog.replaceChildren();
  if (!document.activeElement.closest("#workspace")) lastInput?.focus();
});

document.addEventListener("editor:changed", async ({ detail }) => {
  if (!detail.keepsDialog) dialog.close();
  const [here, there] = [heading(), new URL(detail.address || heading(), location)];
  const isElsewhere = [...here.searchParams].some(([key, value]) => there.searchParams.get(key) !== value);
  await flush({ always: true });
  if (here.pathname === there.pathname && isElsewhere) go(there);
  else if (document.activeElement === document.body) lastInput?.focus();
});

document.addEventListener("editor:updated", () => {
  document.title = `${document.querySelector("#editor-heading h1").textContent} · Kartoteka`;
});

document.addEventListener("focusin", ({ target }) => {
  typedSinceFocus = false;
  if (target.closest("[data-autosave]")) lastInput = target;
});
document.addEventListener("input", ({ target, inputType }) => {
  typedSinceFocus = Boolean(inputType) && (inputType !== "historyUndo" || target.value !== target.defaultValue);
});

// In a text that is being typed, undo and redo are the browser's own.
let typing = {};
document.addEventListener("input", ({ target, inputType }) => {
  const step = { historyUndo: 1, historyRedo: -1 }[inputType];
  typing = { box: target, text: target.value, undone: step ? Math.max((typing.undone ?? 0) + step, 0) : 0 };
});
document.addEventListener(
  "keydown",
  (event) => {
    const keys = keysOf(event);
    // The browser's history no longer fits a text that has been drawn anew.
    if (event.target !== typing.box || event.target.value !== typing.text) return;
    if (keys === "ctrl+z") {
      if (typedSinceFocus && document.queryCommandEnabled("undo")) event.stopPropagation();
      else typing.undone = 0;
    } else if (typing.undone && ["ctrl+y", "ctrl+shift+z"].includes(keys) && document.execCommand("redo")) {
      event.preventDefault();
      event.stopPropagation();
    }
  },
  true,
);

// A value is one line, whatever is pasted or dropped into it, unless its lines are read apart.
document.addEventListener("beforeinput", (event) => {
  if (!event.target.closest("[data-autosave] textarea:not([data-takes-lines])")) return;
  const text = event.data ?? "";
  if (!/[\r\n]/.test(text) && !/LineBreak|Paragraph/.test(event.inputType)) return;
  event.preventDefault();
  if (text) document.execCommand("insertText", false, text.replace(/\s*[\r\n]\s*/g, " "));
});
document.addEventListener("submit", (event) => {
  if (event.target.matches("[data-autosave]")) event.preventDefault();
});
