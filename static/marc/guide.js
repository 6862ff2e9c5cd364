// The help beside the grid, for the field and the part of it that the cursor is in.
import { textOf } from "./cells.js";
import { current, cursor } from "./cursor.js";
import { cellOf, grid, specOf, tagOf } from "./rows.js";

const fetched = new Map();
const pane = () => document.getElementById("marc-guide");

/** All that the help depends on. */
export function guideQuery(row) {
  const tag = tagOf(row);
  const first = /^00[67]$/.test(tag) && cellOf(row, "fixed") ? textOf(cellOf(row, "fixed")).slice(0, 1) : "";
  const type = textOf(cellOf(grid().firstChild, "fixed")).slice(6, 8);
  return new URLSearchParams({ tag: specOf(tag) || /^\d{3}$/.test(tag) ? tag : "", type, first }).toString();
}

async function fetchGuide(query) {
  const response = await fetch(`${grid().dataset.guide}?${query}`, { headers: { "HX-Request": "true" } }).catch(() => null);
  const holder = document.createElement("template");
  if (response?.ok) holder.innerHTML = await response.text();
  else fetched.delete(query);
  return holder.content.firstElementChild;
}

/** Resolves to a row's help, or to null while the server cannot be reached. */
export function guideOf(row) {
  const query = guideQuery(row);
  if (!fetched.has(query)) fetched.set(query, fetchGuide(query));
  return fetched.get(query);
}

export async function loadGuide() {
  const row = current();
  if (!row?.isConnected) return;
  const query = guideQuery(row);
  const guide = await guideOf(row);
  if (row !== current() || !row.isConnected || query !== guideQuery(row)) return;
  if (pane().firstChild !== guide) pane().replaceChildren(guide ?? "");
  point();
}

function point() {
  const [cell, row] = [cursor(), current()];
  const code = cell.closest(".subfield")?.firstChild.value;
  const part = code ? `$${code}` : cell.dataset.part;
  const before = pane().querySelector(".is-here");
  for (const each of pane().querySelectorAll("[data-part]")) each.classList.toggle("is-here", each.dataset.part === part);
  for (const each of pane().querySelectorAll("[data-sets]")) {
    each.classList.toggle("is-chosen", cellOf(row, each.parentElement.dataset.part)?.value === each.dataset.sets);
  }
  const at = Number(document.activeElement.dataset.start ?? cell.selectionStart);
  for (const each of pane().querySelectorAll(".guide-position")) {
    const { start, stop } = each.dataset;
    each.classList.toggle("is-here", start <= at && at < stop);
    each.lastElementChild.textContent = meaning(cell.value.slice(start, stop), start);
  }
  const here = pane().querySelector(".is-here");
  if (here !== before) here?.scrollIntoView({ block: "nearest" });
}

function meaning(text, start) {
  const list = pane().querySelector("template").content.querySelector(`select[data-start="${start}"]`);
  const labelOf = (code) => [...list.options].find(({ value }) => value === code.replaceAll("^", " "))?.dataset.label;
  const codes = list?.dataset.width === "1" ? [...(text.replace(/[|^]+$/, "") || text.slice(0, 1))] : [text];
  return [text, list && codes.map(labelOf).filter(Boolean).join(", ")].filter(Boolean).join(" ");
}

document.addEventListener("marc:cursor", loadGuide);
document.addEventListener("selectionchange", () => document.activeElement.matches(".cell-fixed") && loadGuide());
