// The record as text. Its colours, line numbers and findings are a copy drawn behind the textarea.
import { highlight } from "../editor/frame.js";
import { make } from "./cells.js";
import { announceCursor, edited, worst } from "./typing.js";

const FIRST_VALUE = "245 10 ".length;
const area = () => document.getElementById("marc-text");
const copy = () => document.getElementById("marc-lines");
const lines = () => area().value.split("\n");
const lineAtCursor = () => area().value.slice(0, area().selectionStart).split("\n").length - 1;
// The line of the leader, and then of each field.
let places = [];
let marksByLine = new Map();

export const collect = () => area().value;
export const marksAtCursor = () => marksByLine.get(lineAtCursor()) ?? [];
export const showProblem = ({ at }) => moveTo(at, 0);
export const advance = () => moveTo(lineAtCursor() + 1);

export function start() {
  [places, marksByLine] = [[], new Map()];
}

export function draw(text) {
  const [old, number] = [lines(), lineAtCursor()];
  const column = area().selectionStart - offsetOf(number);
  area().defaultValue = area().value = text;
  colour();
  const now = lines();
  const line = now[number] === old[number] || !now.includes(old[number]) ? number : now.indexOf(old[number]);
  const at = offsetOf(line) + Math.min(column, now[line]?.length ?? 0);
  area().setSelectionRange(at, at);
}

const offsetOf = (number) => lines().slice(0, number).reduce((sum, line) => sum + line.length + 1, 0);

function moveTo(number, column) {
  const at = offsetOf(number) + Math.min(column ?? Infinity, lines()[number]?.length ?? 0);
  area().focus({ preventScroll: true });
  area().setSelectionRange(at, at);
  copy().children[number]?.scrollIntoView({ block: "nearest" });
  followCursor();
}

/** Only the lines between the unchanged beginning and the unchanged end are drawn again. */
function colour() {
  const [now, old] = [lines(), [...copy().children]];
  let [head, tail] = [0, 0];
  const most = Math.min(now.length, old.length);
  while (head < most && old[head].textContent === now[head]) head++;
  while (head + tail < most && old.at(-1 - tail).textContent === now.at(-1 - tail)) tail++;
  const fresh = now.slice(head, now.length - tail).map(lineElement);
  if (fresh.length === 1 && old.length === now.length) fresh[0].dataset.level = old[head].dataset.level ?? "";
  for (const line of old.slice(head, old.length - tail)) line.remove();
  if (head) old[head - 1].after(...fresh);
  else copy().prepend(...fresh);
}

function lineElement(text) {
  const line = make("div", "text-line");
  const [, tag, rest] = /^((?:[0-9A-Z]{3}(?= ))?)(.*)$/s.exec(text);
  const parts = rest.split(/(\$\$?[0-9a-z])/).map((part, number) => (number % 2 ? make("span", "text-code", { textContent: part }) : part));
  line.append(make("span", "text-tag", { textContent: tag }), ...parts);
  return line;
}

export function mark(live) {
  places = live.places;
  marksByLine = Map.groupBy(live.marks, ({ tag, field }) => (tag === "LDR" ? places[0] : field !== null && places[field + 1]));
  const refused = new Set(live.problems.map(({ at }) => at));
  for (const [number, line] of [...copy().children].entries()) {
    line.dataset.level = refused.has(number) ? "refused" : worst(marksByLine.get(number) ?? []);
  }
  area().ariaInvalid = refused.size ? "true" : null;
  followCursor();
}

/** A field that is missing is to be typed after the one that would precede it. */
export function show({ tag = "245", field, code, subfield, position }) {
  const all = lines();
  const numbered = places[(field ?? -2) + 1];
  const number = all[numbered]?.startsWith(tag) ? numbered : all.findIndex((line) => line.startsWith(tag));
  if (number < 0) return moveTo(Math.max(all.findLastIndex((line) => line && line.slice(0, 3) <= tag), 0));
  if (position) return moveTo(number, "245 ".length + (position.startsWith("ind") ? position.at(-1) - 1 : parseInt(position, 10)));
  const parts = [...all[number].matchAll(/\$[^$]*/g)];
  const part = [parts[subfield ?? -1], ...parts].find((each) => each?.[0][1] === code);
  moveTo(number, part && part.index + part[0].length);
}

export function place() {
  const number = lineAtCursor();
  const [line, column, field] = [lines()[number], area().selectionStart - offsetOf(number), places.indexOf(number) - 1];
  if (!/^[0-9A-Z]{3} /.test(line)) return {};
  const found = field < 0 ? { at: line.slice(0, 3) } : { at: line.slice(0, 3), field };
  const parts = [...line.matchAll(/\$[^$]/g)];
  const subfield = parts.findLastIndex(({ index }) => index < Math.max(column, FIRST_VALUE + 1));
  if (subfield >= 0) return { ...found, at: found.at + parts[subfield][0], subfield };
  if (/^(LDR|00[678])/.test(line)) found.at += `/${String(Math.max(column - "008 ".length, 0)).padStart(2, "0")}`;
  return found;
}

function followCursor() {
  const number = lineAtCursor();
  copy().querySelector(".is-current")?.classList.remove("is-current");
  copy().children[number]?.classList.add("is-current");
  highlight((_, index) => places[(index ?? -1) + 1] === number);
  announceCursor();
}

document.addEventListener("input", ({ target, inputType }) => {
  if (target !== area()) return;
  colour();
  edited(inputType === "insertFromPaste" ? null : `line ${lineAtCursor()}`);
});
document.addEventListener("selectionchange", () => document.activeElement === area() && followCursor());
// Here a new line starts a new field, so the frame is not to take line breaks out.
addEventListener("beforeinput", (event) => event.target === area() && event.stopPropagation(), true);
