// Finding one's way in the wizard's form.
export const form = () => document.getElementById("wizard-form");

const byKey = (parent, name, key) => (key ? parent?.querySelector(`[data-${name}="${CSS.escape(key)}"]`) : null);

/** The question, or failing that the row or section, that a {section, row, question} names. */
export function find(target) {
  const section = byKey(form(), "section", target?.section);
  const row = byKey(form(), "row", target?.row);
  return byKey(row, "question", target?.question) ?? row ?? section ?? null;
}

/** Tells the wizard that rows or an answer changed other than by typing. */
export const notifyChange = (changed) => changed.dispatchEvent(new Event("wizard:changed", { bubbles: true }));

export function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}
