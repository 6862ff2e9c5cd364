// The wizard in the frame: what it sends, how it takes a reply, and the way through its inputs.
import { keysOf } from "../shortcuts.js";
import { INPUTS, collectSections, showAnswer } from "./answers.js";
import { flush } from "./autosave.js";
import { find, form, notifyChange } from "./form.js";
import { attach, changed, go, heading } from "./frame.js";
import { graft } from "./graft.js";
import * as guidance from "./guidance.js";
import * as readings from "./readings.js";
import { addRow, focusFirst, unfold } from "./rows.js";

// The rows whose questions depend on an answer that has changed since they were drawn.
const redraw = new Set();
let address = "";

function noteChange(target, { isFinal }) {
  const [question, row, section] = [".question", "[data-row]", "[data-section]"].map((each) => target.closest(each));
  const redraws = isFinal && question?.matches("[data-redraws]");
  question?.toggleAttribute("data-typed", true);
  if (question?.matches("[data-derived]")) question.dataset.revised = "";
  question?.removeAttribute("data-derived");
  if (redraws) redraw.add(row.dataset.row);
  const spot = { section: section.dataset.section, question: question?.dataset.question ?? "" };
  if (row) spot.row = [...row.parentElement.children].indexOf(row);
  // Typing in one input is undone as a whole, but each change to the rows by itself.
  if (!question) spot.change = Date.now();
  address = `${form().dataset.autosave}&${new URLSearchParams(spot)}`;
  changed({ atOnce: redraws });
}

function receive(reply, isCurrent) {
  if (reply.form && !isCurrent) return;
  if (reply.form) drawAgain(reply.form);
  guidance.update(reply.live, isCurrent);
}

function drawAgain(html) {
  const keys = (selector) => [...form().querySelectorAll(selector)].map((each) => each.dataset.key);
  const [rows, sections] = [keys("[data-row].is-open"), keys("[data-section]:not(.is-folded)")];
  const { scrollTop } = form();
  const [section, row] = ["section", "row"].map((name) => document.activeElement.closest(`[data-${name}]`)?.dataset[name]);
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  for (const each of fresh.content.querySelectorAll("[data-row], [data-section]")) {
    if (each.dataset.row && rows.includes(each.dataset.key)) unfold(each);
    if (each.dataset.section && sections.includes(each.dataset.key)) unfoldSection(each);
  }
  graft(form(), fresh.content.firstElementChild);
  form().scrollTop = scrollTop;
  redraw.clear();
  if (!section || form().contains(document.activeElement)) return;
  // The focused question is no longer asked, so carry on after the one that did away with it.
  const next = find({ section, row })?.querySelector("[data-row] [data-redraws] ~ .question");
  reveal(row && next ? { section, row, question: next.dataset.question } : { section, row });
}

function unfoldSection(section) {
  section.classList.remove("is-folded");
  const rare = section.closest("form").querySelector(".step-rare");
  rare?.querySelector(`[data-unfolds="${section.dataset.section}"]`)?.remove();
  const next = rare?.querySelector("button");
  if (next) next.tabIndex = 0;
  else rare?.remove();
}

/** Focuses a {section, row, question}, opening whatever it is folded away in. */
function reveal(target) {
  const found = find(target) || form();
  if (found !== form()) unfoldSection(found.closest("[data-section]"));
  if (found.matches(".question.is-folded")) unfold(found.closest("[data-row]"));
  // Nobody comes to a list of plain fields to retag the first of them.
  const isPlainList = !found.matches(".question, [data-row]") && found.querySelector("[data-row]")?.dataset.form === "plain";
  const input = focusFirst((isPlainList && found.querySelector(".section-add")) || found);
  if (input?.matches("[data-closed]")) input.select();
  else if (input?.matches("textarea, input:not([type=checkbox])")) input.setSelectionRange(input.value.length, input.value.length);
}

/** To the next input, past any buttons; false at the last one. */
function advance() {
  const inputs = [...form().querySelectorAll(`.question :is(${INPUTS})`)];
  const follows = (input) => document.activeElement.compareDocumentPosition(input) & Node.DOCUMENT_POSITION_FOLLOWING;
  const next = inputs.find((input) => follows(input) && input.tabIndex >= 0 && input.checkVisibility());
  next?.focus();
  if (next?.matches("input")) next.select();
  return Boolean(next);
}

const stepLinks = () => [...document.querySelectorAll("#wizard-steps a")];

function turn(by) {
  const links = stepLinks();
  const here = links.findIndex((link) => link.search === heading().search);
  const link = links[(here < 0 ? links.findIndex((each) => each.ariaCurrent) : here) + by];
  if (link) go(link.href);
}

document.addEventListener("keydown", (event) => {
  const keys = keysOf(event);
  if (!keys || event.defaultPrevented || document.querySelector("dialog:modal")) return;
  const number = /^alt\+(\d)$/.exec(keys)?.[1];
  const turns = { pagedown: 1, pageup: -1 }[keys];
  if (turns && !event.target.closest(".editor-side")) turn(turns);
  else if (number) stepLinks()[(Number(number) + 9) % 10]?.click();
  else if (keys === "shift+enter" && event.target.matches("[data-takes-lines]")) return;
  else if (keys.endsWith("enter") && keys !== "alt+enter" && event.target.matches(`#wizard-form :is(${INPUTS})`)) {
    if (keys === "enter" && !advance() && !event.repeat) turn(1);
  } else return;
  event.preventDefault();
});

const isAnswer = (target) => target.matches("#wizard-form .question :not([data-closed])");

document.addEventListener("input", ({ target }) => isAnswer(target) && noteChange(target, { isFinal: false }));
document.addEventListener("change", ({ target }) => {
  if (isAnswer(target) && target.closest("[data-redraws]")) noteChange(target, { isFinal: true });
});
document.addEventListener("wizard:changed", ({ target }) => noteChange(target, { isFinal: true }));
document.addEventListener("focusin", ({ target }) => form().contains(target) && guidance.describe(target));
document.addEventListener("click", ({ target }) => {
  const section = target.dataset.unfolds;
  if (!section) return;
  reveal({ section });
  const added = find({ section });
  if (!added.querySelector("[data-row]")) added.querySelector("[data-adds]")?.click();
});
document.addEventListener("combobox:pick", ({ target, detail: { code } }) => {
  if ("jumps" in target.dataset && code.startsWith("step=")) go(`?${code}`);
});

/** The finder may ask for a new row, and for one of its answers, as the kind of a note. */
function addFound({ focus, add, question, answer }) {
  const row = add && find(focus) && addRow(find({ section: focus.section }), add);
  if (!row || !answer) return;
  const asked = find({ row: row.dataset.row, question });
  showAnswer(asked, answer);
  notifyChange(asked);
}

readings.listen(flush);
attach({
  collect: () => ({
    kind: form().dataset.kind,
    sections: collectSections(form()),
    redraw: [...redraw],
    confirmed: [...readings.confirmed],
  }),
  address: () => address,
  receive,
  advance,
  start() {
    const live = JSON.parse(document.querySelector("[data-live]").dataset.live);
    redraw.clear();
    guidance.update(live, false);
    reveal(live.focus);
    addFound(live);
  },
  show(query) {
    const mark = guidance.markAt(query);
    if (mark) reveal(mark);
    return Boolean(mark);
  },
  showRefusal: () => reveal(guidance.firstProblem()),
});
