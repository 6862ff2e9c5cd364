// Tells the frame of each edit, and which edits are undone together.
import { changed } from "../editor/frame.js";

let source = null;
let run = "";

/** Edits in a row from the same `input` are one change; without one, each stands alone. */
export function edited(input = null) {
  if (!input || input !== source) run = Math.random().toString(36).slice(2);
  source = input;
  changed({ atOnce: !input });
}

export const address = () => `${document.getElementById("marc-form").dataset.autosave}&change=${run}`;

/** What became of a paste. It stays under the record until something is done to the draft. */
export const tell = (text) => document.dispatchEvent(new CustomEvent("marc:told", { detail: text }));

export const announceCursor = () => document.dispatchEvent(new Event("marc:cursor"));

/** The level that a row or line shows when it has several findings. */
export const worst = (marks) => ["error", "warning", "comment"].find((level) => marks.some((each) => each.level === level)) ?? "";
