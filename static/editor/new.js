// Choosing a kind: typing narrows the list, the arrows move in it, Enter starts the record.
import { fold } from "./combobox.js";

const SMALL_WORDS = ["a", "an", "the", "in", "of", "u", "iz", "na", "s", "sa"];
const filter = document.getElementById("kind-filter");
const kinds = [...document.querySelectorAll(".kinds button")];
const shown = () => kinds.filter((kind) => !kind.hidden);
const chosen = () => document.querySelector(".kinds .is-chosen");
const partsOf = (kind) => kind.dataset.parts?.split(" ") ?? [];

function choose(kind) {
  for (const each of kinds) each.classList.toggle("is-chosen", each === kind);
}

/** Without their endings, so that "mrežni" finds "mrežna". */
function typedWords() {
  const words = fold(filter.value).split(/[\s,:+]+/).filter(Boolean);
  const telling = words.filter((word) => !SMALL_WORDS.includes(word));
  return (telling.length ? telling : words).map((word) => word.replace(/(?<=.{4})[aeiou]$/, ""));
}

/** A combination is shown only when it takes all of its features to answer to the words. */
function isNeeded(kind, found) {
  const isSimpler = (other) => other !== kind && other.dataset.parts && partsOf(other).every((part) => partsOf(kind).includes(part));
  return !("combined" in kind.dataset) || !found.some(isSimpler);
}

filter.addEventListener("input", () => {
  const words = typedWords();
  const has = (text) => words.every((word) => fold(text).includes(word));
  const name = (kind) => kind.querySelector("b").textContent;
  const isNamed = (kind) => has(`${name(kind)} ${kind.dataset.words ?? ""}`);
  const found = kinds.filter((kind) => isNamed(kind) || (!("combined" in kind.dataset) && has(kind.textContent)));
  for (const kind of kinds) kind.hidden = !(found.includes(kind) && isNeeded(kind, found.filter(isNamed)));
  document.getElementById("no-kind").hidden = shown().length > 0;
  const listed = shown().filter((kind) => !("combined" in kind.dataset));
  choose(listed.find((kind) => has(name(kind))) ?? listed.find(isNamed) ?? shown().find(isNamed) ?? shown()[0]);
});

document.querySelector("main").addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) (shown()[shown().indexOf(chosen()) + step] ?? filter).focus();
  else if (event.key === "Enter" && event.target === filter) chosen()?.click();
  else return;
  event.preventDefault();
});

for (const kind of kinds) kind.addEventListener("focus", () => choose(kind));
choose(kinds[0]);
