// A passing message over the editor. It never takes the focus.
const SHOWN = { good: 2500, plain: 2500, warning: 7000, error: 10_000 };
const box = document.getElementById("editor-notice");
let timer = 0;

export function notify(text, level = "good") {
  const notice = Object.assign(document.createElement("p"), { className: "notice", textContent: text });
  notice.dataset.level = level;
  box.replaceChildren(notice);
}

new MutationObserver(() => {
  clearTimeout(timer);
  const level = box.firstElementChild?.dataset.level;
  if (level) timer = setTimeout(() => box.replaceChildren(), SHOWN[level]);
}).observe(box, { childList: true });
