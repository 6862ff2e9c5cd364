"""Save and submit, and the choice between two people's changes to the same field."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect, trigger_client_event

from cataloging.accounts.access import Request
from cataloging.editor import children, drafts, edits, frame, saving
from cataloging.editor.frame import Frame, draft_view
from cataloging.editor.models import Draft
from cataloging.records import store
from cataloging.records.links import updates
from cataloging.records.models import Record, State
from cataloging.review import decisions
from cataloging.web.language import say
from profiles.merge import Clash
from profiles.record import Field

SUBMIT, SUBMIT_ANYWAY = "submit", "submit-anyway"
# The same, but only after listing what is still assumed.
CONFIRM, CONFIRM_ANYWAY = "confirm", "confirm-anyway"
_CHOICE, _THEIRS = "clash-", "theirs"


@require_POST
@draft_view
def save(request: Request, draft: Draft) -> HttpResponse:
    """`then` says whether to submit too; `state` comes with the choices made between clashes."""
    then = request.POST.get("then", "")
    if "state" in request.POST:
        saving.resolve(draft, request.POST["state"], _yielded(request))
    if keys := request.POST.getlist("confirmed"):
        with drafts.locked(draft):
            edits.confirm(draft, keys)
    children.before_saving(draft)
    before = draft.origin_marc
    try:
        saved = saving.save(draft)
    except saving.Clashing as clashing:
        return _clashes(request, draft, clashing.row, then)
    shown = Frame(draft)
    if then in (SUBMIT, CONFIRM) and shown.errors:
        anyway = SUBMIT_ANYWAY if then == SUBMIT else CONFIRM_ANYWAY
        return _ask(request, "_has_errors", draft=draft, errors=shown.errors, then=anyway)
    unconfirmed = [*shown.checklist.doubts, *shown.checklist.assumed]
    if then in (CONFIRM, CONFIRM_ANYWAY) and unconfirmed:
        return _ask(request, "_assumed", draft=draft, unconfirmed=unconfirmed, then=then)
    if then in (SUBMIT, SUBMIT_ANYWAY, CONFIRM, CONFIRM_ANYWAY):
        return _submit(request, draft, saved.row)
    now = timezone.now().isoformat()
    if offer := updates.offer_after(before, store.Change(shown.marc, saved.row), shown.library):
        return _ask(request, "_outdated_links", draft=draft, offer=offer, previewed_at=now)
    return frame.notice(_outcome(saved, shown.errors), "warning" if shown.errors else "good")


def _ask(request: Request, name: str, **context: object) -> HttpResponse:
    response = render(request, f"editor/frame/{name}.html", context)
    return trigger_client_event(response, "editor:changed", {"keepsDialog": True})


def _submit(request: Request, draft: Draft, row: Record) -> HttpResponse:
    row = decisions.submit(row, request.user)
    drafts.mark_present(draft, False)
    draft.edits.all().delete()
    if row.state == State.SUBMITTED:
        messages.success(request, _("The record is submitted for review."))
    else:
        messages.info(request, _("Nothing was changed, so the record stays approved."))
    return HttpResponseClientRedirect(row.get_absolute_url())


def _outcome(saved: saving.Saved, errors: int) -> str:
    if not saved.changed:
        return _("There are no changes to save.")
    if saved.merged:
        return _("Saved, together with the changes that a colleague made meanwhile.")
    return _("Saved. The errors must be mended before approval.") if errors else _("Saved.")


def _yielded(request: Request) -> set[int]:
    names = (name for name, side in request.POST.items() if side == _THEIRS)
    numbers = (name.removeprefix(_CHOICE) for name in names)
    return {int(number) for number in numbers if number.isdecimal() and len(number) < 9}


def _clashes(request: Request, draft: Draft, row: Record, then: str) -> HttpResponse:
    clashes = [
        (clash, [(field, _meaning(clash, field)) for field in (clash.mine, clash.theirs)])
        for clash in saving.against_stored(draft, row).clashes
    ]
    context = {
        "draft": draft,
        "row": row,
        "author": saving.last_author(row),
        "clashes": clashes,
        "state": saving.clash_state(draft, row),
        "then": then,
    }
    return render(request, "editor/frame/_clashes.html", context)


def _meaning(clash: Clash, field: Field | None) -> str:
    code = clash.positions[0].codes.get(field.data) if field and clash.positions else None
    return say(code.label) if code else ""
