// Under each row: how its texts were read, and what is asked about them. One key answers either.
import { keysOf } from "../shortcuts.js";
import { answerOf, showAnswer } from "./answers.js";
import { fold } from "./combobox.js";
import { element, find, form, notifyChange } from "./form.js";

// A half-typed text is always doubtful, so a question about it waits for the typing to stop.
const THINKING = 1200;
let live = { readings: [], marks: [] };
let recent = [];
let typedAt = 0;
let timer = 0;

/** The keys of the assumptions that were confirmed on this page. */
export const confirmed = new Set();

const words = () => document.getElementById("wizard-words").dataset;
const labelOf = (question) => question.querySelector("label").textContent;

export function showNotes(given = live) {
  live = given;
  const notes = new Map();
  const add = (place, note) => {
    const box = (place.closest("[data-row]") ?? place).querySelector(":scope > .row-notes");
    notes.set(box, [...(notes.get(box) ?? []), note]);
  };
  const [read, doubt] = [nearest(readQuestions()), nearestDoubt()];
  for (const question of readQuestions()) add(question, readingNote(question, question === read));
  for (const mark of doubts()) add(find(mark), doubtNote(mark, mark === doubt));
  for (const box of form().querySelectorAll(".row-notes")) {
    const fresh = element("div", "", ...(notes.get(box) ?? []));
    if (box.innerHTML !== fresh.innerHTML) box.replaceChildren(...fresh.childNodes);
  }
}

function readQuestions() {
  const read = live.readings.map(find).filter((each) => each?.matches(".question"));
  return [...new Set([...read, ...form().querySelectorAll(".question[data-kept]")])];
}

function doubts() {
  const isBeingTyped = (place) => place === recent[0] && place.contains(document.activeElement) && Date.now() - typedAt < THINKING;
  return live.marks.filter((mark) => mark.level === "doubtful" && !confirmed.has(mark.key) && find(mark) && !isBeingTyped(find(mark)));
}

/** A key acts where the cursor is, or else on what was typed last: the typist has moved on. */
function nearest(places) {
  const own = places.find((each) => each.contains(document.activeElement));
  return own ?? recent.find((each) => places.includes(each)) ?? places[0];
}

function nearestDoubt() {
  const open = doubts();
  const place = nearest(open.map(find));
  return open.find((mark) => find(mark) === place);
}

function button(text, data, keys) {
  const made = element("button", "", text, ...(keys ? [" ", element("kbd", "", keys)] : []));
  Object.assign(made, { type: "button", tabIndex: -1 });
  Object.assign(made.dataset, data, { keepsFocus: "" });
  return made;
}

function readingNote(question, hasKey) {
  const isKept = "kept" in question.dataset;
  const pieces = isKept ? [] : live.readings.find((each) => find(each) === question).pieces;
  const shown = pieces.map(({ label, text }) => element("span", "piece", `${label || labelOf(question)}: `, element("b", "", text)));
  const toggle = button(isKept ? words().read : words().keep, { keeps: question.dataset.question }, hasKey && "Alt+U");
  const opening = isKept ? element("span", "", `${labelOf(question)}: ${words().kept}`) : element("span", "reading-opening", words().readAs);
  return element("p", `reading${hasKey ? " has-key" : ""}`, opening, ...shown, toggle);
}

function doubtNote(mark, hasKey) {
  // A row that a text gave has no inputs of its own yet.
  const offered = find(mark).matches(".question") ? mark.options : [];
  const options = offered.map(({ value, label }, number) => button(label, { chooses: value }, hasKey && !number && "Alt+Z"));
  const agrees = button(mark.isEmpty ? words().leave : words().confirm, { confirms: "" }, hasKey && "Alt+Enter");
  const answers = element("span", "doubt-answers", agrees, ...options);
  answers.dataset.roving = "";
  const note = element("p", "doubt", element("span", "", mark.text), answers);
  note.dataset.assumption = mark.key;
  return note;
}

function keep(question) {
  if (!question) return;
  question.toggleAttribute("data-kept");
  notifyChange(question);
}

function confirm(mark) {
  if (!mark) return;
  confirmed.add(mark.key);
  // Once a person has agreed to a code, it no longer follows the evidence.
  const place = find(mark);
  notifyChange(mark.isCode ? place : place.closest("[data-section]"));
}

function choose(mark, value) {
  const question = find(mark);
  if (!question.matches(".question")) return;
  const answer = answerOf(question);
  showAnswer(question, Array.isArray(answer) ? answer.toSpliced(likeliest(answer, mark.value), 1, value) : value);
  question.classList.remove("is-folded");
  question.querySelector("input, select, textarea").focus();
  notifyChange(question);
}

/** The item of a list that a doubt is about: the one that shares most words with its value. */
function likeliest(items, value) {
  const wanted = fold(value).split(/[^\p{L}\p{N}]+/u);
  const shared = items.map((item) => wanted.filter((word) => fold(item).includes(word)).length);
  return Math.max(0, shared.indexOf(Math.max(...shared)));
}

function offer(mark) {
  if (mark?.options.length === 1) choose(mark, mark.options[0].value);
  else form().querySelector(`[data-assumption="${CSS.escape(mark?.key)}"] [data-chooses]`)?.focus();
}

function assumedHere() {
  const here = (mark) => mark.key && mark.level !== "evident" && find(mark)?.matches(".question:focus-within");
  return live.marks.find((mark) => here(mark) && !confirmed.has(mark.key));
}

const KEYS = {
  "alt+u": () => keep(nearest(readQuestions())),
  "alt+enter": () => confirm(assumedHere() ?? nearestDoubt()),
  "alt+z": () => offer(nearestDoubt()),
};

/** `settled` resolves once the page shows what the server made of the typing. */
export function listen(settled) {
  document.addEventListener("keydown", async (event) => {
    const action = KEYS[keysOf(event)];
    if (!action || event.defaultPrevented || document.querySelector("dialog:modal")) return;
    event.preventDefault();
    await settled();
    typedAt = 0;
    showNotes();
    action();
    showNotes();
  });
}

document.addEventListener("click", ({ target }) => {
  const pressed = target.closest(".row-notes button");
  if (!pressed) return;
  const { keeps, chooses } = pressed.dataset;
  const row = pressed.closest("[data-row], [data-section]");
  const mark = live.marks.find(({ key }) => key === pressed.closest(".doubt")?.dataset.assumption);
  if (pressed === document.activeElement) (find(mark) ?? row).querySelector("input, select, textarea")?.focus();
  if (keeps) keep(find({ row: row.dataset.row, question: keeps }));
  else if (chooses === undefined) confirm(mark);
  else choose(mark, chooses);
  showNotes();
});

document.addEventListener("input", ({ target }) => {
  const question = target.closest("#wizard-form .question");
  if (!question) return;
  recent = [question, ...recent.filter((each) => each !== question && each.isConnected)];
  typedAt = Date.now();
  clearTimeout(timer);
  timer = setTimeout(showNotes, THINKING + 10);
});

// Drawing waits for the click that moved the focus, which would miss a target that had shifted.
let isPressed = false;
document.addEventListener("pointerdown", () => (isPressed = true));
document.addEventListener("pointerup", () => {
  isPressed = false;
  setTimeout(showNotes);
});
document.addEventListener("focusin", ({ target }) => {
  if (!isPressed && target.closest("#wizard-form .question")) showNotes();
});
