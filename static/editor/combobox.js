// Any <input role="combobox"> gets a list of suggestions, in ARIA's combobox pattern.
//
// data-choices: the id of a <datalist> of codes and labels. data-suggests: an address that
// answers `&q=` with JSON [{value, label, count}]. data-closed: the answer is one of the choices, and
// "combobox:pick" bubbles with {code, label}; without it a suggestion becomes the text, and
// "combobox:suggestion" bubbles with all that the address said of it.
// An option's data-synonyms, parted by |, stand for it, and its data-words help to find it.
// data-shows-all: the list is not narrowed. data-hides-codes: the codes mean nothing to a person.
import { keysOf } from "../shortcuts.js";

const MOST_SHOWN = 200;
const SUGGEST_PAUSE = 150;
const list = Object.assign(document.createElement("ul"), { id: "combobox-list", popover: "manual", role: "listbox", tabIndex: -1 });
const parsed = new WeakMap();
let owner = null;
let options = [];
let active = -1;
let suggesting = 0;

export function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("đ", "d").trim();
}

export function choicesOf(input) {
  const source = document.getElementById(input.dataset.choices);
  if (source && !parsed.has(source)) {
    parsed.set(source, [...source.options].map(choiceOf));
  }
  return parsed.get(source) ?? [];
}

function choiceOf({ value, text, dataset }) {
  const synonyms = fold(dataset.synonyms ?? "").replaceAll(".", "").split("|");
  return { code: value, label: text, folded: fold(text), synonyms, more: wordsOf(fold(dataset.words ?? "")) };
}

const wordsOf = (text) => text.split(/[^\p{L}\p{N}]+/u);

export const labelOf = (input, code) => choicesOf(input).find((each) => each.code === code)?.label ?? code;

/** Lower is better: the code or label itself, a synonym, a beginning, a word's beginning, anywhere. */
function rank({ code, folded, synonyms, more }, text, withCodes) {
  const begins = (words) => text.split(" ").every((part) => words.some((word) => word.startsWith(part)));
  const bare = text.replaceAll(".", "");
  if ((withCodes && fold(code) === text) || folded === text) return 0;
  if (bare && synonyms.includes(bare)) return 0.5;
  if (folded.startsWith(text)) return 1 + folded.length / 1000;
  if (begins(wordsOf(folded))) return 2;
  if (bare && synonyms.some((each) => each.startsWith(bare))) return 2.5;
  if (begins([...wordsOf(folded), ...more])) return 3;
  return folded.includes(text) ? 4 : Infinity;
}

function matching(input) {
  const text = fold(input.value);
  if (!text || "showsAll" in input.dataset) return choicesOf(input);
  const withCodes = !isMenu(input);
  const ranked = choicesOf(input).map((each) => [rank(each, text, withCodes), each]);
  return ranked.filter(([fit]) => fit < Infinity).sort(([a], [b]) => a - b).map(([, each]) => each);
}

function open(input, found, first = -1) {
  if (!found.length) return close();
  [owner, options] = [input, found];
  const withCodes = !isMenu(input);
  list.replaceChildren(...found.map((each, number) => optionElement(each, number, withCodes)));
  list.ariaLabel = input.ariaLabel ?? input.labels[0]?.textContent ?? "";
  const parent = input.closest("dialog, main");
  if (list.parentElement !== parent) parent.append(list);
  list.togglePopover(true);
  input.setAttribute("aria-controls", list.id);
  input.ariaExpanded = "true";
  place();
  activate(first);
}

function optionElement({ code, label, note }, number, withCodes) {
  const item = Object.assign(document.createElement("li"), { id: `combobox-${number}`, role: "option", textContent: label });
  const aside = note ?? (withCodes && !label.startsWith(code) ? code : "");
  if (aside) item.appendChild(document.createElement("small")).textContent = aside;
  return item;
}

function place() {
  const box = (owner.closest(".chips") ?? owner).getBoundingClientRect();
  list.style.minWidth = `${box.width}px`;
  const fitsBelow = box.bottom + list.offsetHeight < innerHeight;
  list.style.left = `${Math.min(box.left, innerWidth - list.offsetWidth - 8)}px`;
  list.style.top = `${fitsBelow ? box.bottom + 2 : box.top - list.offsetHeight - 2}px`;
}

function activate(number) {
  list.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
  active = number;
  const item = list.children[number];
  if (!item) return owner.removeAttribute("aria-activedescendant");
  item.ariaSelected = "true";
  item.scrollIntoView({ block: "nearest" });
  owner.setAttribute("aria-activedescendant", item.id);
}

function close() {
  clearTimeout(suggesting);
  if (!owner) return;
  list.togglePopover(false);
  owner.ariaExpanded = "false";
  owner.removeAttribute("aria-activedescendant");
  [owner, active] = [null, -1];
}

function openWhole(input) {
  const all = choicesOf(input);
  const chosen = all.findIndex(({ code }) => code === (input.dataset.code ?? input.value));
  open(input, all, isMenu(input) ? 0 : chosen);
}

function pick(input, option) {
  const { code, label } = option;
  if ("closed" in input.dataset) {
    close();
    delete input.dataset.searching;
    input.value = "code" in input.dataset ? label : "";
    if ("code" in input.dataset) input.dataset.code = code;
    input.dispatchEvent(new CustomEvent("combobox:pick", { bubbles: true, detail: { code, label } }));
  } else {
    input.value = code;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    input.dispatchEvent(new Event("change", { bubbles: true }));
    input.dispatchEvent(new CustomEvent("combobox:suggestion", { bubbles: true, detail: option }));
    close();
  }
}

/** Ends a search with its best match. Text that matches nothing is passed on, to be refused. */
function conclude(input) {
  if (!("searching" in input.dataset)) return close();
  const text = input.value.trim();
  pick(input, (owner === input && options[active]) || (text && matching(input)[0]) || { code: text, label: text });
}

function abandon(input) {
  if ("searching" in input.dataset) input.value = labelOf(input, input.dataset.code ?? "");
  delete input.dataset.searching;
  close();
}

async function suggest(input) {
  const text = input.value;
  const response = await fetch(`${input.dataset.suggests}&q=${encodeURIComponent(text)}`, {
    headers: { "HX-Request": "true" },
  }).catch(() => null);
  const found = response?.ok ? await response.json() : [];
  if (input !== document.activeElement || input.value !== text) return;
  const known = found.map((each) => ({ ...each, code: each.value, note: `${each.authorised ? "✓ " : ""}${each.count || ""}` }));
  open(input, [...matching(input), ...known]);
}

const isMenu = (input) => "hidesCodes" in input.dataset;
const isCombobox = (element) => element.matches?.("input[role=combobox]");

document.addEventListener("input", ({ target: input, inputType }) => {
  if (!isCombobox(input) || !inputType) return;
  const isClosed = "closed" in input.dataset;
  if (isClosed) input.dataset.searching = "";
  open(input, matching(input).slice(0, MOST_SHOWN), isClosed && input.value.trim() ? 0 : -1);
  clearTimeout(suggesting);
  if (input.dataset.suggests && input.value.trim().length > 1) suggesting = setTimeout(suggest, SUGGEST_PAUSE, input);
});

document.addEventListener(
  "keydown",
  (event) => {
    const input = event.target;
    if (!isCombobox(input)) return;
    const keys = keysOf(event);
    const step = { arrowdown: 1, arrowup: -1 }[keys];
    if (step && owner) activate((Math.max(active, step < 0 ? 0 : -1) + step + options.length) % options.length);
    else if (step || (keys === "enter" && isMenu(input) && !owner && !input.value)) openWhole(input);
    else if (keys === "escape" && (owner || "searching" in input.dataset)) abandon(input);
    else if (/tab$/.test(keys) && isMenu(input) && !input.value) return close();
    else if (/(^|\+)(enter|tab)$/.test(keys)) {
      const wasChoosing = Boolean(owner && options[active]);
      if (wasChoosing) pick(input, options[active]);
      else conclude(input);
      // The pick may itself have moved the focus; and Enter stays where more can be chosen.
      if (document.activeElement === input && !(wasChoosing && keys === "enter" && input.closest(".chips"))) return;
    } else return;
    event.preventDefault();
    event.stopPropagation();
  },
  true,
);

document.addEventListener("click", ({ target }) => {
  const item = target.closest("#combobox-list li");
  if (item) pick(owner, options[[...list.children].indexOf(item)]);
  else if (isCombobox(target) && target.matches("[data-closed], [data-shows-all]") && !owner) {
    target.select();
    openWhole(target);
  }
});
list.addEventListener("mousedown", (event) => event.preventDefault());
document.addEventListener("focusout", ({ target }) => isCombobox(target) && document.hasFocus() && conclude(target));
document.addEventListener("editor:settle", () => isCombobox(document.activeElement) && conclude(document.activeElement));
document.addEventListener("scroll", ({ target }) => owner && target !== list && place(), true);
