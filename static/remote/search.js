// A source may take many seconds, during which the page would look dead.
const status = document.querySelector("[data-waiting]");

if (status) {
  document.getElementById("remote-search").addEventListener("submit", () => {
    status.textContent = status.dataset.waiting;
  });
  window.addEventListener("pageshow", () => status.replaceChildren());
}
