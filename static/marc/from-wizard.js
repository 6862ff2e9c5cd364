// Tells the MARC editor which field and subfield the wizard's cursor was at.

function place() {
  const feeds = document.activeElement.closest("[data-feeds]")?.dataset.feeds.split(" ") ?? [];
  for (const row of document.querySelectorAll("#editor-marc .is-focused")) {
    const tag = row.cells[0].textContent;
    const at = feeds.find((selector) => selector.startsWith(tag));
    if (at || !feeds[0]) return { at: at ?? tag, field: row.id.split("-")[1] ?? "" };
  }
  return { at: feeds[0] ?? "" };
}

document.addEventListener("htmx:configRequest", ({ detail }) => {
  if (detail.elt.matches("[data-switches]")) Object.assign(detail.parameters, place());
});
