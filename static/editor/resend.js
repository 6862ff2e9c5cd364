// On the home page: sends what a closed tab left unsent, so that its draft is listed.
import { send, waiting } from "./outbox.js";

const list = document.getElementById("unsaved-drafts");
const results = await Promise.all(waiting(list.dataset.user).map((entry) => send(entry)));
if (results.some(({ reply }) => reply)) {
  const page = new DOMParser().parseFromString(await (await fetch(location)).text(), "text/html");
  list.replaceWith(page.getElementById(list.id) ?? list);
}
