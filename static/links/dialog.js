// The keyboard and the live preview of the link dialog and of the title change form.

const PAUSE = 200;

let pause = 0;
// The search box in which Enter or the down arrow was pressed before its results had come.
let awaiting = null;

function enterResults(box) {
  const results = document.getElementById(box.dataset.finds);
  const areCurrent = results.firstElementChild?.dataset.query === box.value;
  awaiting = areCurrent ? null : box;
  const first = areCurrent && results.querySelector("input, button");
  if (!first) return;
  first.focus();
  if (first.type === "radio") first.click();
}

function refreshPreview() {
  clearTimeout(pause);
  pause = setTimeout(() => tellPreview("link:changed"), PAUSE);
}

function tellPreview(name) {
  const preview = document.getElementById("link-preview");
  if (preview) htmx.trigger(preview, name);
}

// A late preview must not replace the reason why a link was refused.
document.addEventListener("submit", ({ target }) => {
  if (target.id !== "link-form") return;
  clearTimeout(pause);
  tellPreview("htmx:abort");
}, true);

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (target.dataset?.finds && (key === "Enter" || key === "ArrowDown")) {
    event.preventDefault();
    enterResults(target);
  } else if (key === "ArrowUp" && target.closest?.(".link-results")?.querySelector("input, button") === target) {
    event.preventDefault();
    document.querySelector("[data-finds]").focus();
  } else if (key === "Enter" && target.id === "link-relation") {
    event.preventDefault();
    [...target.form.querySelectorAll("[data-source] input")].find((each) => each.offsetParent).focus();
  }
});

// In a wizard, Enter in the box for the set or host opens the dialog instead of moving on.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.dataset?.enterPresses) return;
  event.preventDefault();
  document.getElementById(event.target.dataset.enterPresses).click();
}, true);

document.addEventListener("input", ({ target }) => {
  const { form } = target;
  if (form?.id === "link-form") {
    const { relation, source } = form.elements;
    if (target.name === "source" && target.value === "series") relation.value = "series";
    if (target === relation && source.value === "series") source.value = "catalogue";
    if (!target.dataset.finds) refreshPreview();
  }
  // What is confirmed must be what was previewed.
  if (form?.matches("[data-previewed]")) form.querySelector("[data-confirms]")?.setAttribute("disabled", "");
});

let chosen = "";

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.target.id === "link-results") chosen = detail.target.querySelector(":checked")?.value ?? "";
});

document.addEventListener("htmx:afterSwap", ({ target }) => {
  if (target.id === "link-dialog" && !target.open) target.showModal();
  if (target.matches(".link-results")) {
    const again = [...target.querySelectorAll("input")].find((each) => each.value === chosen);
    if (again) again.checked = true;
    if (awaiting === document.activeElement) enterResults(awaiting);
    else if (again && document.activeElement === document.body) again.focus();
    if (chosen) refreshPreview();
  }
});

// After a partner is added or a preview refused, carry on at the first answer that is wanted.
const guided = document.querySelector("[data-previewed]");
if (guided && !guided.querySelector("[data-confirms]")) {
  const wanted = guided.querySelector(".is-invalid") ?? guided.querySelector("fieldset:nth-last-child(1 of :has([name=partner])) [type=text]");
  (wanted ?? guided.querySelector("[name=kind]:checked"))?.focus();
}
