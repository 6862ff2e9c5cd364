// `data-shortcut="alt+n"` (alternatives separated by spaces) presses a button or link, or focuses
// an input. `data-shortcut-keys` only lists keys that a page handles itself. `?` shows them all.

/** The keys of an event as "ctrl+shift+z", or null while a character is being typed with AltGr. */
export function keysOf(event) {
  // Croatian keyboards type [ ] | \ @ with AltGr, which Windows reports as Ctrl+Alt.
  if (!event.key || event.isComposing) return null;
  if (event.getModifierState("AltGraph") || (event.ctrlKey && event.altKey)) return null;
  const key = event.key.toLowerCase();
  const shiftMakesTheCharacter = key.length === 1 && key === key.toUpperCase();
  return [
    (event.ctrlKey || event.metaKey) && "ctrl",
    event.altKey && "alt",
    event.shiftKey && !shiftMakesTheCharacter && "shift",
    key,
  ].filter(Boolean).join("+");
}

const TYPING = "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])";

document.addEventListener("keydown", (event) => {
  const keys = keysOf(event);
  if (!keys || event.defaultPrevented) return;
  if (event.target.matches?.(TYPING) && !/^(ctrl\+|alt\+|f\d)/.test(keys)) return;
  const scope = document.querySelector("dialog:modal") ?? document;
  const element = [...scope.querySelectorAll("[data-shortcut]:not(:disabled)")].findLast((each) =>
    each.dataset.shortcut.split(" ").includes(keys),
  );
  if (!element) return;
  event.preventDefault();
  if (event.repeat) return;
  if (element.matches(TYPING)) element.focus();
  else element.click();
});

function keyName(keys) {
  const arrows = { arrowup: "↑", arrowdown: "↓", arrowleft: "←", arrowright: "→" };
  return keys.split("+").map((key) => arrows[key] ?? key[0].toUpperCase() + key.slice(1)).join("+");
}

function listShortcuts() {
  const rows = new Map();
  for (const element of document.querySelectorAll("[data-shortcut], [data-shortcut-keys]")) {
    const { shortcut, shortcutKeys, shortcutLabel } = element.dataset;
    rows.set(shortcut ?? shortcutKeys, shortcutLabel ?? element.ariaLabel ?? element.textContent);
  }
  const list = document.querySelector("#shortcuts dl");
  list.replaceChildren();
  for (const [keys, label] of rows) {
    const term = list.appendChild(document.createElement("dt"));
    for (const each of keys.split(" ")) {
      term.appendChild(document.createElement("kbd")).textContent = keyName(each);
    }
    list.appendChild(document.createElement("dd")).textContent = label.trim();
  }
}

document.querySelector("[data-opens=shortcuts]")?.addEventListener("click", listShortcuts);
