"""Hosts the link dialog over a draft. Links join stored records, so making one saves the draft."""

from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _

from cataloging.accounts.access import Request
from cataloging.editor import drafts, frame, saving
from cataloging.editor.models import Draft
from cataloging.records import content, store
from cataloging.records.links import dialog
from cataloging.records.links.desk import as_stored


@frame.draft_view
def links(request: Request, draft: Draft) -> HttpResponse:
    if not request.htmx:
        return redirect(draft)

    def commit(planner: dialog.Planner, done: str) -> HttpResponse:
        try:
            _save_with_link(draft, planner)
        except saving.Clashing:
            clash = _(
                "A colleague has changed the same fields. Save the record first, then link it."
            )
            return frame.notice(clash, "error")
        return frame.notice(done)

    own = store.Change(draft.marc, draft.row, key=draft.key)
    host = dialog.Host(own, request.path, "editor-dialog-title", commit, saves_draft=True)
    return dialog.respond(request, host)


@transaction.atomic
def _save_with_link(draft: Draft, planner: dialog.Planner) -> None:
    """A refused link undoes the save too, and leaves the draft as it was."""
    saved = saving.save(draft).row
    row = planner(as_stored(saved)).carry_out(draft.user)
    with drafts.locked(draft):
        drafts.rebase(draft, row, content.load(row))
