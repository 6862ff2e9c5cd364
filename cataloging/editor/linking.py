"""Hosts the link dialog over a draft.

Links join stored records, so making one saves the draft. The link of a new part to its whole
changes no other record, and so can stay in the draft.
"""

from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from cataloging.accounts.access import Request
from cataloging.editor import children, drafts, edits, frame, saving
from cataloging.editor.models import Draft
from cataloging.records import content, store
from cataloging.records.links import dialog, services, update_views
from cataloging.records.links.desk import as_stored
from profiles.linking.parents import parent_relation
from profiles.linking.titles import link_title


@frame.draft_view
def links(request: Request, draft: Draft) -> HttpResponse:
    return _host(request, draft, "")


@frame.draft_view
def parent(request: Request, draft: Draft) -> HttpResponse:
    """The dialog for nothing but the draft's set, host or collection."""
    return _host(request, draft, parent_relation(draft.marc))


@require_POST
@frame.draft_view
def update_links(request: Request, draft: Draft) -> HttpResponse:
    """Carries out the update that a save offered."""
    if not draft.row:
        return frame.notice(_("There is nothing to fix."), "plain")
    is_done, outcome = update_views.carry_out(request, draft.row)
    # The record's own LKR repeats its title, so it may have been saved again.
    with drafts.locked(draft):
        if draft.row and not draft.is_changed:
            drafts.rebase(draft, draft.row, content.load(draft.row))
    return frame.notice(outcome, "good" if is_done else "warning")


def _host(request: Request, draft: Draft, only: str) -> HttpResponse:
    if not request.htmx:
        return redirect(draft)
    is_untitled_part = parent_relation(draft.marc) and not link_title(draft.marc)
    stays_draft = not draft.row and bool(only or is_untitled_part)

    def commit(planner: dialog.Planner, done: str) -> HttpResponse:
        try:
            if not (stays_draft and _link_in_draft(draft, planner)):
                _save_with_link(draft, planner)
        except saving.Clashing:
            clash = _(
                "A colleague has changed the same fields. Save the record first, then link it."
            )
            return frame.notice(clash, "error")
        return frame.notice(done)

    own = store.Change(draft.marc, draft.row, key=draft.key)
    host = dialog.Host(own, request.path, "editor-dialog-title", commit, not stays_draft, only)
    return dialog.respond(request, host)


def _link_in_draft(draft: Draft, planner: dialog.Planner) -> bool:
    """False, with nothing done, if the link writes more than this record."""
    with drafts.locked(draft):
        before = draft.marc
        plan = planner(store.Change(before, key=draft.key))
        if draft.row_id or plan.supplied or len(plan.desk.differences()) > 1:
            return False
        services.confirm(plan.vouched_for, draft.user)
        edits.remember(draft, plan.record)
        children.take_from_parent(draft, before)
    return True


@transaction.atomic
def _save_with_link(draft: Draft, planner: dialog.Planner) -> None:
    """A refused link undoes the save too, and leaves the draft as it was."""
    children.renew_links(draft)
    is_new = not draft.row
    saved = saving.save(draft).row
    before = draft.marc
    row = planner(as_stored(saved)).carry_out(draft.user)
    with drafts.locked(draft):
        drafts.rebase(draft, row, content.load(row))
        if is_new or draft.assumptions:
            children.take_from_parent(draft, before)
