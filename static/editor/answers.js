// Reading a question's answer out of its inputs, and putting one in.
import { choicesOf, labelOf } from "./combobox.js";

export const INPUTS = "input, select, textarea";

const all = (element, selector) => [...element.querySelectorAll(selector)];
const first = (question) => question.querySelector(INPUTS);

const plain = {
  read: (question) => first(question).value,
  write: (question, answer) => (first(question).value = answer),
};

const chips = {
  read: (question) => all(question, ".chip").map((chip) => chip.dataset.code),
  write(question, codes) {
    for (const chip of all(question, ".chip")) chip.remove();
    for (const code of codes) addChip(first(question), code);
  },
};

const items = {
  read: (question) => all(question, ".item").map((item) => {
    const texts = all(item, "input").map((input) => input.value);
    return texts.length > 1 ? texts : texts[0];
  }),
  write(question, answers) {
    const [head, ...rest] = all(question, ".item");
    for (const item of rest) item.remove();
    fillItem(head, answers[0] ?? "");
    answers.slice(1).reduce((item, answer) => fillItem(addItem(item), answer), head);
  },
};

const WIDGETS = {
  yes_no: {
    read: (question) => first(question).checked,
    write: (question, answer) => (first(question).checked = answer),
  },
  search: {
    read: (question) => first(question).dataset.code,
    write(question, code) {
      const input = first(question);
      [input.dataset.code, input.value] = [code, labelOf(input, code)];
    },
  },
  multiple: chips,
  codes: chips,
  texts: items,
  subfields: items,
};

const widget = (question) => WIDGETS[question.dataset.widget] ?? plain;

export const answerOf = (question) => widget(question).read(question);

/** Shows what the record says, unless the inputs say so already. Returns whether they changed. */
export function showAnswer(question, answer) {
  const said = (value) => JSON.stringify(Array.isArray(value) ? value.filter((item) => item.at(-1)) : value);
  const differs = said(answerOf(question)) !== said(answer);
  if (differs) widget(question).write(question, answer);
  return differs;
}

export function addChip(input, code) {
  const box = input.closest(".chips");
  if (!code || all(box, ".chip").some((chip) => chip.dataset.code === code && isUnordered(box))) return;
  const chip = box.querySelector("template").content.firstElementChild.cloneNode(true);
  [chip.dataset.code, chip.textContent] = [code, labelOf(input, code)];
  chip.classList.toggle("is-refused", !choicesOf(input).some((each) => each.code === code));
  box.querySelector("template").before(chip);
}

const isUnordered = (box) => box.closest("[data-widget=multiple]");

/** A new empty item after the given one. */
export function addItem(item) {
  const fresh = item.cloneNode(true);
  for (const input of all(fresh, "input")) input.removeAttribute("id");
  item.after(fresh);
  return fillItem(fresh, ["", ""]);
}

export function fillItem(item, answer) {
  const texts = [answer].flat();
  all(item, "input").forEach((input, number) => (input.value = texts[number] ?? ""));
  nameSubfield(item);
  return item;
}

export function nameSubfield(item) {
  const [code, label] = [item.querySelector("input"), item.querySelector(".subfield-label")];
  const name = label && labelOf(code, code.value);
  if (label) label.title = label.textContent = name === code.value ? "" : name;
}

/** The rows of every section, each with only the answers that the person has touched. */
export function collectSections(form) {
  const typed = (row) => all(row, "[data-typed]").map((each) => [each.dataset.question, answerOf(each)]);
  const marked = (row, name) => all(row, `[data-${name}]`).map((each) => each.dataset.question);
  const rows = (section) => all(section, "[data-row]").map((row) => ({
    id: row.dataset.row,
    form: row.dataset.form,
    source: row.dataset.source,
    typed: Object.fromEntries(typed(row)),
    kept: marked(row, "kept"),
    revised: marked(row, "revised"),
  }));
  return Object.fromEntries(all(form, "[data-section]").map((each) => [each.dataset.section, rows(each)]));
}
