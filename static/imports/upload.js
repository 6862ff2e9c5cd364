// Refuses a file that is too large before any of it is sent.
const form = document.getElementById("upload");
const input = form.elements.file;
const status = form.querySelector("[data-sending]");

input.addEventListener("change", () => {
  const isTooLarge = input.files[0]?.size > Number(input.dataset.limit);
  input.setCustomValidity(isTooLarge ? input.dataset.tooLarge : "");
  input.reportValidity();
});
form.addEventListener("submit", () => {
  status.textContent = status.dataset.sending;
});
