// Adding, removing and reordering rows, list items and chips. None of it waits for the server.
import { keysOf } from "../shortcuts.js";
import { INPUTS, addChip, addItem, fillItem, nameSubfield, showAnswer } from "./answers.js";
import { notifyChange } from "./form.js";

const NEW_ROW = "new-row";
let added = 0;

export function focusFirst(element) {
  const inputs = [...element.querySelectorAll(INPUTS)];
  const input = inputs.find((each) => each.checkVisibility()) ?? element.querySelector("[data-adds]");
  input?.focus();
  return input;
}

export function addRow(section, form, after = null) {
  const templates = [...section.querySelectorAll("template[data-form]")];
  const template = templates.find((each) => each.dataset.form === form) ?? (after && templates[0]);
  if (!template) return;
  const row = template.content.firstElementChild.cloneNode(true);
  const id = `n${Date.now().toString(36)}-${++added}`;
  for (const element of [row, ...row.querySelectorAll("*")]) {
    for (const { name, value } of element.attributes) {
      if (value.startsWith(NEW_ROW)) element.setAttribute(name, value.replace(NEW_ROW, id));
    }
  }
  if (after) after.after(row);
  else section.querySelector(".rows").append(row);
  focusFirst(row);
  notifyChange(row);
  return row;
}

function removeRow(row) {
  const section = row.closest("[data-section]");
  const neighbour = row.nextElementSibling ?? row.previousElementSibling;
  row.remove();
  focusFirst(neighbour ?? section);
  notifyChange(section);
}

/** The neighbour is what moves, because a moved element would lose the focus. */
function move(element, step, selector) {
  const neighbour = step < 0 ? element.previousElementSibling : element.nextElementSibling;
  if (!neighbour?.matches(selector)) return;
  if (step < 0) element.after(neighbour);
  else element.before(neighbour);
  element.scrollIntoView({ block: "nearest" });
  notifyChange(element);
}

export function unfold(row, open = true) {
  row.classList.toggle("is-open", open);
  row.querySelector("[data-does=more]")?.setAttribute("aria-expanded", open);
}

function toggleMore(row) {
  const rare = row.querySelector(".question.is-folded");
  if (!rare) return;
  unfold(row, !row.classList.contains("is-open"));
  focusFirst(row.matches(".is-open") ? rare : row.querySelector(".question:not(.is-folded)") ?? row);
}

function removeItem(item) {
  const neighbour = item.previousElementSibling ?? item.nextElementSibling;
  if (neighbour) {
    const { id } = item.querySelector("input");
    item.remove();
    if (id) neighbour.querySelector("input").id = id;
  } else fillItem(item, ["", ""]);
  const left = neighbour ?? item;
  [...left.querySelectorAll("input")].at(-1).focus();
  notifyChange(left);
}

function removeChip(chip) {
  const box = chip.parentElement;
  chip.remove();
  box.querySelector("input").focus();
  notifyChange(box);
}

const inRow = (action) => (at) => at.closest("[data-movable]") && action(at.closest("[data-movable]"));
const inItem = (action) => (at) => at.closest(".item, .chip") && action(at.closest(".item, .chip"));

const ACTIONS = {
  up: inRow((row) => move(row, -1, "[data-movable]")),
  down: inRow((row) => move(row, 1, "[data-movable]")),
  remove: inRow(removeRow),
  more: (at) => toggleMore(at.closest("[data-row]")),
  another: (at) => addRow(at.closest("[data-section]"), at.closest("[data-row]").dataset.form, at.closest("[data-row]")),
  add: (at) => {
    const control = at.closest("[data-section]").querySelector("[data-adds]");
    control?.focus();
    control?.click();
  },
  "item-up": inItem((item) => move(item, -1, ".item, .chip")),
  "item-down": inItem((item) => move(item, 1, ".item, .chip")),
  "item-remove": inItem(removeItem),
  "item-add": (at) => {
    if (!at.closest(".item")) return;
    const item = addItem(at.closest(".item"));
    focusFirst(item);
    notifyChange(item);
  },
};

const KEYS = {
  "alt+arrowup": "up",
  "alt+arrowdown": "down",
  "alt+delete": "remove",
  "alt+m": "more",
  "alt+a": "add",
  "ctrl+enter": "another",
  "alt+shift+arrowup": "item-up",
  "alt+shift+arrowdown": "item-down",
  "shift+enter": "item-add",
};

/** The keys of chips and of empty items; returns whether the key was one of them. */
function editList(at, keys) {
  const stops = [...(at.closest(".chips")?.querySelectorAll(".chip, input") ?? [])];
  const neighbour = stops[stops.indexOf(at) + { arrowleft: -1, arrowright: 1 }[keys]];
  const isEmptyItem = at.closest(".item:not(:only-child)") && !at.closest(".item").querySelector("input:last-of-type").value;
  if (at.value) return false;
  if (neighbour) neighbour.focus();
  else if (at.matches(".chip") && ["backspace", "delete"].includes(keys)) removeChip(at);
  else if (keys === "backspace" && stops.length > 1) removeChip(stops.at(-2));
  else if (keys === "backspace" && isEmptyItem) removeItem(at.closest(".item"));
  else return false;
  return true;
}

/** A group of buttons is one stop for Tab, and the arrows move within it. */
function rove(at, keys) {
  const buttons = [...(at.closest("[data-roving]")?.querySelectorAll("button:not([hidden])") ?? [])];
  const next = buttons[buttons.indexOf(at) + { arrowleft: -1, arrowright: 1 }[keys]];
  next?.focus();
  return Boolean(next);
}

document.addEventListener("keydown", (event) => {
  const [at, keys] = [event.target, keysOf(event)];
  if (!keys || !at.closest("#wizard-form")) return;
  if (keys === "shift+enter" && at.matches("[data-takes-lines]")) return;
  if (KEYS[keys] && at.closest("[data-row]")) ACTIONS[KEYS[keys]](at);
  else if (!rove(at, keys) && (event.repeat || !editList(at, keys))) return;
  event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  if (!target.closest("#wizard-form")) return;
  const button = target.closest("button");
  if (button?.dataset.does) ACTIONS[button.dataset.does](button);
  else if (button?.dataset.adds) addRow(button.closest("[data-section]"), button.dataset.adds);
  else if (button?.matches(".chip")) removeChip(button);
  else if (target.matches(".chips")) target.querySelector("input").focus();
});

document.addEventListener("combobox:pick", ({ target: input, detail: { code } }) => {
  if ("adds" in input.dataset) return addRow(input.closest("[data-section]"), code);
  const question = input.closest(".question");
  if (!question || (!code && input.closest(".chips"))) return;
  if (input.closest(".chips")) {
    // A choice replaces what was only assumed, however soon that had appeared.
    const isAssumed = "assumed" in question.dataset && !("typed" in question.dataset);
    if (isAssumed || "derived" in question.dataset) showAnswer(question, []);
    addChip(input, code);
  }
  notifyChange(input);
});

// A heading from the catalogue brings its dates and the like into the row's other inputs.
document.addEventListener("combobox:suggestion", ({ target, detail: { subfields = [] } }) => {
  const row = target.closest("[data-row]");
  for (const question of row?.querySelectorAll("[data-widget=text], [data-widget=texts]") ?? []) {
    const codes = question.dataset.feeds.split(" ").map((selector) => selector.split("$")[1]);
    const texts = subfields.filter(([code]) => code !== "a" && codes.includes(code)).map(([, text]) => text);
    if (!texts.length || question.contains(target)) continue;
    showAnswer(question, question.dataset.widget === "text" ? texts.join(" ") : texts);
    question.classList.remove("is-folded");
    notifyChange(question);
  }
});

document.addEventListener("input", ({ target }) => {
  if (target.closest(".subfield")) nameSubfield(target.closest(".subfield"));
});

// Several lines pasted into a list of texts, such as a disc's tracks, become an item each.
document.addEventListener("paste", (event) => {
  const item = event.target.closest?.("#wizard-form [data-widget=texts] .item");
  const [head, ...rest] = event.clipboardData.getData("text").split(/[\r\n]+/).filter((line) => line.trim());
  if (!item || !rest.length) return;
  event.preventDefault();
  event.target.setRangeText(head);
  const last = rest.reduce((earlier, line) => fillItem(addItem(earlier), line), item);
  focusFirst(last);
  notifyChange(last);
});
