// While a page is on its way, keys are caught here, and then typed into that page.
import { fold } from "./combobox.js";

const catcher = document.getElementById("editor-typeahead");
let finished = [];

export function holdTyping() {
  catcher.focus({ preventScroll: true });
  document.body.classList.add("is-loading");
  return catcher;
}

/** `advance` does what Tab or Enter would have done. */
export function releaseTyping(advance) {
  const texts = [...finished, catcher.value];
  [finished, catcher.value] = [[], ""];
  document.body.classList.remove("is-loading");
  for (const [number, text] of texts.entries()) {
    if (number) advance();
    if (text) type(document.activeElement, text);
  }
}

function type(input, text) {
  if (!input.options) return document.execCommand("insertText", false, text);
  const option = [...input.options].find((each) => fold(each.text).startsWith(fold(text)));
  if (!option) return;
  option.selected = true;
  for (const name of ["input", "change"]) input.dispatchEvent(new Event(name, { bubbles: true }));
}

catcher.addEventListener("keydown", (event) => {
  if (event.key !== "Tab" && event.key !== "Enter") return;
  event.preventDefault();
  finished.push(catcher.value);
  catcher.value = "";
});
