// Puts newly drawn HTML in the place of old, around the focused element, which stays where it is.

const STATE = ["aria-expanded", "aria-controls", "aria-activedescendant", "data-searching"];

/** Elements are matched by `data-key`, or else by their place among siblings that have none. */
export function graft(old, fresh) {
  const focused = document.activeElement;
  if (!old.contains(focused)) return old.replaceWith(fresh);
  copyAttributes(old, fresh, old === focused ? STATE : []);
  if (old === focused) return copyContent(old, fresh);
  const kept = [...old.children].find((child) => child.contains(focused));
  const twin = twinOf(kept, fresh);
  if (!twin) return old.replaceChildren(...fresh.childNodes);
  for (const child of [...old.childNodes]) if (child !== kept) child.remove();
  const children = [...fresh.childNodes];
  kept.before(...children.slice(0, children.indexOf(twin)));
  kept.after(...children.slice(children.indexOf(twin) + 1));
  graft(kept, twin);
}

function twinOf(element, parent) {
  const alike = (each) => each.tagName === element.tagName && each.dataset.key === element.dataset.key;
  const number = [...element.parentElement.children].filter(alike).indexOf(element);
  return [...parent.children].filter(alike)[number];
}

function copyAttributes(old, fresh, spared) {
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (spared.includes(name) || name === "value" || value === old.getAttribute(name)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }
}

function copyContent(old, fresh) {
  const { value, checked } = fresh;
  if (!old.matches("input, textarea")) old.replaceChildren(...fresh.childNodes);
  if (old.type === "checkbox") old.checked = checked;
  else if (old.value !== value && !("searching" in old.dataset)) old.value = value;
}
