// Sends the form's whole state on each pause in typing, one request at a time.
import { showTrouble } from "../page.js";
import { notify } from "./notice.js";
import * as outbox from "./outbox.js";

const PAUSE = 300;
const RETRY = 3000;
const HEARTBEAT = 30_000;

let editor = null;
let sequence = 0;
let confirmed = 0;
let wanted = false;
let refused = false;
let running = null;
let timer = 0;
const drawn = new WeakMap();

const workspace = () => document.getElementById("workspace");
const form = () => document.querySelector("[data-autosave]");

/** `given` has collect() -> state, address() -> where the typing is, receive(reply, isCurrent). */
export function follow(given) {
  editor = given;
  confirmed = sequence;
  refused = false;
  for (const region of workspace().querySelectorAll("[data-region]")) drawn.set(region, region.innerHTML);
  schedule(HEARTBEAT);
}

/** Call after every change to the form. */
export function changed({ atOnce = false } = {}) {
  sequence += 1;
  outbox.keep(entry());
  showState("sending");
  schedule(atOnce ? 0 : PAUSE);
}

/** Resolves to whether the server has all that was typed. `always` asks it for news anyway. */
export function flush({ always = false } = {}) {
  wanted ||= always || confirmed < sequence;
  running ??= run().finally(() => (running = null));
  return running;
}

export const hasRefusal = () => refused;

async function run() {
  while (wanted) {
    wanted = false;
    if (!(await exchange())) return false;
  }
  return true;
}

async function exchange() {
  clearTimeout(timer);
  const sent = entry();
  const { reply, refusal, trouble } = await outbox.send(sent);
  showTrouble(trouble ?? null);
  if (refusal) notify(refusal, "error");
  if (trouble) schedule(RETRY);
  if (!reply) {
    if (confirmed < sequence) showState("waiting");
    return false;
  }
  if (sent.body.sheet === form().dataset.sheet) receive(reply, sent);
  return true;
}

function receive(reply, sent) {
  const isCurrent = sent.body.sequence === sequence;
  confirmed = sent.body.sequence;
  refused = Boolean(reply.refused);
  for (const [id, html] of Object.entries(reply.regions)) fill(document.getElementById(id), html);
  if (reply.warning) notify(reply.warning, "warning");
  editor.receive(reply, isCurrent);
  if (sent.body.sheet !== form().dataset.sheet) moveToNewSheet(sent);
  if (isCurrent && sequence) showState("kept");
  schedule(isCurrent ? HEARTBEAT : PAUSE);
  document.dispatchEvent(new CustomEvent("editor:updated", { detail: reply }));
}

function moveToNewSheet(old) {
  outbox.forget(old);
  if (refused) outbox.keep(entry());
}

/** Sends what closed tabs left behind. Resolves to the address of any refused text among it. */
export async function recover() {
  const { user, draft } = workspace().dataset;
  const left = outbox.waiting(user).filter((each) => each.draft === draft);
  const start = sequence;
  let elsewhere = "";
  for (const old of left) {
    const isHere = old.url === form().dataset.autosave;
    const { reply } = await outbox.send(old, isHere ? "&restore" : "");
    if (!reply?.refused || sequence !== start) continue;
    if (isHere) receive(reply, { ...old, body: { ...old.body, sequence } });
    else elsewhere = old.url;
    if (isHere) outbox.forget(old);
  }
  if (left.length) await flush({ always: true });
  return elsewhere;
}

function entry() {
  const { user, draft } = workspace().dataset;
  const { autosave: url, sheet } = form().dataset;
  return { user, draft, url, body: { sheet, sequence, state: editor.collect(), address: editor.address() } };
}

function schedule(delay) {
  clearTimeout(timer);
  timer = setTimeout(() => flush({ always: true }), delay);
}

function showState(state) {
  const label = document.getElementById("editor-autosave");
  label.textContent = label.dataset[state];
  label.dataset.state = state;
}

/** Leaves an unchanged region alone, and keeps the scroll and the focus in a changed one. */
function fill(region, html) {
  const fresh = document.createElement("template");
  fresh.innerHTML = html;
  if (drawn.get(region)?.trim() === fresh.innerHTML.trim()) return;
  drawn.set(region, fresh.innerHTML);
  const stops = () => [...region.querySelectorAll("a, button, input")];
  const focused = stops().indexOf(document.activeElement);
  const scrolled = region.querySelector(".side-scroll")?.scrollTop;
  region.replaceChildren(fresh.content);
  htmx.process(region);
  region.querySelector(".side-scroll")?.scrollTo(0, scrolled);
  if (focused >= 0) (stops()[focused] ?? stops().at(-1))?.focus();
}

const catchUp = () => editor && flush({ always: true });
addEventListener("online", catchUp);
addEventListener("focus", catchUp);
document.addEventListener("visibilitychange", () => document.hidden || catchUp());
addEventListener("pagehide", () => {
  const last = confirmed < sequence && entry();
  const request = last ? [last.url, last.body] : [workspace().dataset.leave, {}];
  // If this does not arrive, the entry in storage is sent from the next page.
  outbox.post(...request, { keepalive: true }).catch(() => {});
});
