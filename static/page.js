// What every page does: shortcuts, dialogs, and htmx requests that say when they fail.
import "./shortcuts.js";

/** Shows "offline", "signed-out" or "failed" at the foot of the page; null clears it. */
export function showTrouble(kind) {
  for (const notice of document.querySelectorAll("[data-trouble]")) {
    notice.hidden = notice.dataset.trouble !== kind;
  }
}

/** Read on each request, because signing in again in another tab changes it. */
export function csrfToken() {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  detail.headers["X-CSRFToken"] = csrfToken();
  delete detail.parameters.csrfmiddlewaretoken;
});
document.addEventListener("htmx:sendError", () => showTrouble("offline"));
document.addEventListener("htmx:timeout", () => showTrouble("offline"));
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const status = detail.xhr?.status;
  if (status === 401 || status === 403) showTrouble("signed-out");
  else if (status >= 502) showTrouble("offline");
  else if (status) showTrouble(status >= 400 ? "failed" : null);
});

document.addEventListener("click", ({ target }) => {
  const opener = target.closest("[data-opens]");
  if (opener) document.getElementById(opener.dataset.opens).showModal();
  if (target.closest("[data-prints]")) window.print();
});

// Chromium gives the focus back to a text box but leaves the caret in the closed dialog, so that
// typing is lost until the box is focused anew.
document.addEventListener("close", () => {
  const box = document.activeElement;
  if (!box.matches("input, textarea")) return;
  box.blur();
  box.focus({ preventScroll: true });
}, true);

// Enter sends a form from a text box, but not from a list.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches?.("select[data-submits]")) return;
  event.preventDefault();
  event.target.form.requestSubmit();
});

// Up and down move between the first links of a list's rows.
document.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const row = step && event.target.closest?.("[data-arrows] > *");
  if (!row || event.target.matches("select, textarea, [type=text]")) return;
  const next = step > 0 ? row.nextElementSibling : row.previousElementSibling;
  next?.querySelector("a[href], button")?.focus();
  event.preventDefault();
});

const here = [...document.querySelectorAll(".masthead nav a")]
  .filter((link) => location.pathname.startsWith(link.pathname))
  .sort((a, b) => b.pathname.length - a.pathname.length)[0];
here?.setAttribute("aria-current", "page");
