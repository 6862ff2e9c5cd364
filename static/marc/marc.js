// The MARC editor in the frame. A view (grid or text) has start(data), draw(typed), collect(),
// mark(live), show(place), showProblem(problem), place(), marksAtCursor() and advance().
import { attach, go } from "../editor/frame.js";
import { keysOf } from "../shortcuts.js";
import * as grid from "./grid.js";
import "./keys.js";
import "./pasting.js";
import { splitOffers } from "./splitting.js";
import * as text from "./text.js";
import { address, edited, tell } from "./typing.js";

const form = () => document.getElementById("marc-form");
const view = () => (form().dataset.view === "text" ? text : grid);
let live = { problems: [], notes: [] };
let givesUp = false;
let remarks = [];
let remarked = "";
let told = "";

function take(drawn, fresh) {
  if (drawn) {
    form().dataset.sheet = drawn.sheet;
    view().draw(drawn.typed);
  }
  [live, givesUp] = [fresh, false];
  view().mark(live);
  remark();
}

/** Under the record: whatever could not be read, and the findings of the field at the cursor. */
function remark() {
  const list = document.getElementById("marc-remarks");
  const lined = (level) => (each) => ({ ...each, level, selector: view() === text ? `${list.dataset.line} ${each.at + 1}:` : "" });
  const offers = view() === grid ? splitOffers() : [];
  // Alt+Enter presses the first button, which must be about the field at the cursor.
  remarks = [
    ...live.problems.map(lined("error")),
    ...offers.filter(({ isHere }) => isHere),
    ...view().marksAtCursor(),
    ...offers.filter(({ isHere }) => !isHere),
    ...(told ? [{ level: "warning", selector: "", text: told }] : []),
    ...live.notes.map(lined("note")),
  ];
  if (JSON.stringify(remarks) === remarked) return;
  remarked = JSON.stringify(remarks);
  list.classList.toggle("is-refusing", live.problems.length > 0);
  list.replaceChildren(...remarks.map(remarkElement));
  htmx.process(list);
}

function remarkElement(each, number) {
  const item = document.getElementById("marc-remark").content.firstElementChild.cloneNode(true);
  const [dot, { children: [place, message] }, button, splits] = item.children;
  dot.classList.add(`dot-${each.level}`);
  [place.textContent, message.textContent, button.value] = [each.selector, each.text, each.fix];
  if (!each.fix) button.remove();
  if (each.act) splits.addEventListener("click", () => remarks[number].act());
  else splits.remove();
  if ("at" in each) item.addEventListener("click", () => view().showProblem(each));
  return item;
}

/** Reads `at=245$a&field=12&subfield=0` or `at=008/35-37`. */
function show(query) {
  const given = new URLSearchParams(query);
  const [, tag, code, position] = /^(...)(?:\$(.).*|\/(.+))?$/.exec(given.get("at") ?? "") ?? [];
  const number = (name) => (/^\d+$/.test(given.get(name)) ? Number(given.get(name)) : null);
  view().show({ tag, code, position, field: number("field"), subfield: number("subfield") });
  return true;
}

document.addEventListener("marc:cursor", remark);
document.addEventListener("marc:told", ({ detail }) => {
  told = detail;
  remark();
});
document.addEventListener("editor:changed", () => tell(""));

document.addEventListener("click", (event) => {
  const link = event.target.closest(".marc-views a");
  if (!link) return;
  event.preventDefault();
  if ("turns" in link.dataset) go(`${link.search}&${new URLSearchParams(view().place())}`);
});

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.elt.matches("[data-switches]")) Object.assign(detail.parameters, view().place());
});

document.addEventListener("keydown", (event) => {
  if (keysOf(event) !== "alt+enter" || !form().contains(event.target)) return;
  event.preventDefault();
  document.querySelector("#marc-remarks button")?.click();
});

// Typing that could not be read never reached the draft, so undoing it means giving it up.
addEventListener(
  "htmx:confirm",
  (event) => {
    if (!live.problems.length || !event.detail.path.endsWith("/undo")) return;
    event.preventDefault();
    event.stopPropagation();
    givesUp = true;
    edited();
  },
  true,
);

attach({
  collect: () => ({ typed: view().collect(), givesUp }),
  address,
  receive(reply, isCurrent) {
    if (reply.told) tell(reply.told);
    if (isCurrent) take(reply.form, reply.live);
  },
  advance: () => view().advance(),
  start() {
    const data = JSON.parse(form().dataset.start);
    delete form().dataset.start;
    remarked = "";
    view().start(data);
    take(data.form, data.live);
    show(data.query);
  },
  show,
  showRefusal: () => view().showProblem(live.problems[0]),
});
