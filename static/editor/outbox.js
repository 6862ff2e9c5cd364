// Typing that the server has not confirmed waits in the browser's storage, one entry a page.
import { csrfToken } from "../page.js";

const PREFIX = "kartoteka.unsent.";
const TIMEOUT = 30_000;

/** An entry is {user, draft, url, body}. Storage may be full or forbidden; sending goes on. */
export function keep(entry) {
  try {
    localStorage.setItem(PREFIX + entry.body.sheet, JSON.stringify(entry));
  } catch (error) {
    console.warn("Unsent typing cannot be kept in this browser.", error);
  }
}

function stored() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.map((key) => JSON.parse(localStorage.getItem(key)));
  } catch {
    return [];
  }
}

export function waiting(user) {
  return stored().filter((entry) => entry?.user === user);
}

/** Forgets a page's entry, unless the page has put a newer one in its place. */
export function forget({ user, body }) {
  const now = waiting(user).find((entry) => entry.body.sheet === body.sheet);
  if (now && now.body.sequence <= body.sequence) localStorage.removeItem(PREFIX + body.sheet);
}

export function post(url, body, options = {}) {
  return fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json", "HX-Request": "true", "X-CSRFToken": csrfToken() },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(TIMEOUT),
    ...options,
  });
}

/** Resolves to {reply}, to {refusal} with the server's words, or to {trouble} for `showTrouble`. */
export async function send(entry, query = "") {
  try {
    const response = await post(entry.url + query, entry.body);
    const { status } = response;
    if (status === 410) forget(entry);
    if (status === 410 || status === 422) return { refusal: await response.text() };
    if (status === 401 || status === 403) return { trouble: "signed-out" };
    if (!response.ok) return { trouble: status >= 502 ? "offline" : "failed" };
    const reply = await response.json();
    // Refused text is not in the draft, so the browser holds its only copy.
    if (!reply.refused) forget(entry);
    return { reply };
  } catch {
    return { trouble: "offline" };
  }
}
