// The arrow keys lead from the search box into the results and back.
const box = document.getElementById("search-q");
const results = document.getElementById("results");
const links = () => [...results.querySelectorAll("[data-arrows] a")];

box.setSelectionRange(box.value.length, box.value.length);
if (!box.autofocus) links()[0]?.focus();

box.addEventListener("keydown", (event) => {
  if (event.key !== "ArrowDown") return;
  links()[0]?.focus();
  event.preventDefault();
});

results.addEventListener("keydown", (event) => {
  if (event.key === "ArrowUp" && event.target === links()[0]) box.focus();
});

// Someone who steps into the list before the last keystroke's results arrive stays in the list.
let focused = -1;
results.addEventListener("htmx:beforeSwap", () => {
  focused = links().indexOf(document.activeElement);
});
results.addEventListener("htmx:afterSwap", () => {
  if (focused >= 0) (links()[focused] ?? links()[0] ?? box).focus();
});
