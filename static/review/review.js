// The queue's ticks, and the review page's dialogs.
import { keysOf } from "../shortcuts.js";

function countTicks() {
  const counter = document.querySelector("[data-ticked]");
  if (counter) counter.textContent = document.querySelectorAll("[name=seen]:checked").length;
}

/** Ticks the boxes, or clears them if they are all ticked already. */
function tick(selector) {
  const boxes = [...document.querySelectorAll(selector)];
  const allTicked = boxes.every((box) => box.checked);
  for (const box of boxes) box.checked = !allTicked;
  countTicks();
}

/** Tells a dialog which field or error its opener stands beside. */
function aim(opener) {
  const dialog = document.getElementById(opener.dataset.opens);
  dialog.querySelector("[name=about]").value = opener.dataset.about;
  const subject = document.getElementById(opener.getAttribute("aria-describedby"));
  if (subject) dialog.querySelector("[data-subject]").textContent = subject.textContent;
  dialog.querySelector("textarea").focus();
}

document.addEventListener("click", ({ target }) => {
  const ticker = target.closest("[data-ticks]");
  if (ticker) tick(ticker.dataset.ticks);
  const opener = target.closest("[data-about]");
  if (opener) aim(opener);
});
document.addEventListener("change", countTicks);
window.addEventListener("pageshow", countTicks);

document.addEventListener("keydown", (event) => {
  const keys = keysOf(event);
  if (keys === "x") event.target.closest("tr")?.querySelector("[name=seen]")?.click();
  // Not a data-shortcut, which would also send a dialog that has been cancelled.
  if (keys === "ctrl+enter") event.target.closest("dialog form[method=post]")?.requestSubmit();
});
