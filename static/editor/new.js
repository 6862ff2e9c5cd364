// Choosing a kind: typing narrows the list, the arrows move in it, Enter starts the record.
import { fold } from "./combobox.js";

const filter = document.getElementById("kind-filter");
const kinds = [...document.querySelectorAll(".kinds button")];
const shown = () => kinds.filter((kind) => !kind.hidden);
const chosen = () => document.querySelector(".kinds .is-chosen");

function choose(kind) {
  for (const each of kinds) each.classList.toggle("is-chosen", each === kind);
}

filter.addEventListener("input", () => {
  const words = fold(filter.value).split(" ");
  const has = (element) => words.every((word) => fold(element.textContent).includes(word));
  for (const kind of kinds) kind.hidden = !has(kind);
  document.getElementById("no-kind").hidden = shown().length > 0;
  choose(shown().find((kind) => has(kind.querySelector("b"))) ?? shown()[0]);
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
