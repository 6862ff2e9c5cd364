// What the wizard says about its inputs: findings, refusals, derived values and the help below.
import { INPUTS, answerOf, showAnswer } from "./answers.js";
import { labelOf } from "./combobox.js";
import { element, find, form } from "./form.js";
import { highlight } from "./frame.js";
import { confirmed, showNotes } from "./readings.js";

let live = { marks: [], problems: [], rows: {} };
let current = null;

export const markAt = (query) => live.marks.find((mark) => mark.query === query);
export const firstProblem = () => live.problems[0];

/** `isCurrent` is false if the form has changed since the server saw it. */
export function update(given, isCurrent) {
  live = given;
  for (const question of form().querySelectorAll(".question")) {
    const row = question.closest("[data-row]").dataset.row;
    const here = (each) => each.row === row && each.question === question.dataset.question;
    showProblem(question, live.problems.find(here)?.text ?? "");
    showLevel(question, live.marks.filter(here));
    if (isCurrent) showDerived(question);
  }
  showComments();
  showNotes(live);
  if (current?.isConnected) describe(current);
}

function showProblem(question, text) {
  const problem = question.querySelector(".question-problem");
  if (problem.textContent !== text) problem.textContent = text;
  for (const input of question.querySelectorAll(INPUTS)) input.ariaInvalid = text ? "true" : null;
}

function showLevel(question, marks) {
  const open = marks.filter((mark) => !confirmed.has(mark.key));
  const among = (...levels) => levels.find((each) => open.some((mark) => mark.level === each));
  const found = { level: among("error", "warning", "doubtful"), assumed: among("doubtful", "assumed", "evident") };
  for (const [name, value] of Object.entries(found)) {
    if (value) question.dataset[name] = value;
    else delete question.dataset[name];
  }
}

/** An untouched input follows the record; one that was emptied hints at what the record has. */
function showDerived(question) {
  const answer = live.rows[question.closest("[data-row]").dataset.row]?.answers[question.dataset.question];
  const input = question.querySelector(INPUTS);
  const isFree = !("typed" in question.dataset || "searching" in input.dataset);
  const hadFocus = question.contains(document.activeElement);
  if (answer !== undefined && isFree && showAnswer(question, answer)) {
    question.dataset.derived = "";
    // It is selected, as it would be had it come before the cursor did.
    if (hadFocus) input.focus();
    if (hadFocus) input.select?.();
  }
  if (!input.matches("select, .subfield *, [data-code]")) hint(input, question, answer);
}

function hint(input, question, answer) {
  const isEmpty = ![answerOf(question)].flat().some(Boolean);
  const texts = isEmpty && typeof answer !== "boolean" ? [answer ?? []].flat() : [];
  input.placeholder = texts.map((each) => labelOf(input, each)).join(" ; ");
}

document.addEventListener("focusout", ({ target }) => {
  const question = target.closest(".question");
  if (question) setTimeout(() => question.isConnected && showDerived(question));
});

function showComments() {
  for (const old of form().querySelectorAll(".row-comment")) old.remove();
  for (const mark of live.marks.filter(({ level }) => level === "comment")) {
    find(mark)?.closest("[data-row], [data-section]").append(element("p", "row-comment", mark.text));
  }
}

/** Shows the help of the input that has the focus, and its fields in the MARC record. */
export function describe(input) {
  current = input;
  const [question, row, section] = [".question", "[data-row]", "[data-section]"].map((each) => input.closest(each));
  if (!section) return;
  const feeds = question?.dataset.feeds.split(" ").filter(Boolean) ?? [];
  const marks = live.marks.filter((mark) => mark.level !== "comment" && !confirmed.has(mark.key) && find(mark) === (question ?? section));
  const own = question?.querySelector(".question-help");
  const help = own?.textContent.trim() ? own : section.querySelector(".section-help");
  document.getElementById("wizard-help").replaceChildren(
    keysFor(input),
    element(
      "p",
      "help-title",
      element("b", "", (question?.querySelector("label") ?? section.querySelector("h3")).textContent),
      ...named(feeds, row).map((each) => element("code", "", each)),
    ),
    ...marks.filter(({ level }) => level !== "needed").map(({ level, text }) => element("p", `help-${level}`, text)),
    element("p", "", ...(help?.cloneNode(true).childNodes ?? [])),
  );
  highlightFields(feeds, row);
}

const MOST_NAMED = 3;
const fieldOf = (row) => live.rows[row?.dataset.row]?.field ?? null;
const tagOf = (row) => document.querySelector(`#field-${fieldOf(row)} th`)?.textContent;

/** A question that can feed many fields, as a note's does, names only the one that its row is. */
function named(feeds, row) {
  const own = feeds.filter((each) => each.startsWith(tagOf(row)));
  return feeds.length <= MOST_NAMED ? feeds : own.length ? own : feeds.slice(0, 1);
}

/** The shortcuts that do something where the input is. */
function keysFor(input) {
  const keys = document.getElementById("wizard-keys").content.firstElementChild.cloneNode(true);
  for (const each of keys.querySelectorAll("[data-within]")) each.hidden = !input.closest(each.dataset.within);
  return keys;
}

/** A row that is one field of several marks only that field, and a blank one marks none of them. */
function highlightFields(feeds, row) {
  const tags = feeds.map((selector) => selector.slice(0, 3));
  const [field, ownTag] = [fieldOf(row), tagOf(row)];
  const isOneOfMany = row?.matches("[data-movable]");
  highlight((tag, index) => {
    if (isOneOfMany && field === null) return false;
    const isKin = tag.slice(1) === ownTag?.slice(1) || tag[0] === ownTag?.[0];
    const isOwn = tag === ownTag || (isOneOfMany && isKin);
    return isOwn ? index === field : tags.includes(tag);
  });
}
