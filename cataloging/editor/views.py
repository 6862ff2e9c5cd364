"""Opening a draft, and what can be done to it whichever form it is being edited in."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from cataloging.accounts.access import Request
from cataloging.accounts.models import Library
from cataloging.editor import drafts, edits, frame
from cataloging.editor.frame import Frame, draft_view
from cataloging.editor.models import Draft, Edit
from cataloging.editor.places import query_of
from cataloging.records import content
from cataloging.records.findings import catalogue_findings
from cataloging.records.models import Record, State
from cataloging.review.comments import open_comments
from cataloging.review.waivers import waived_fields
from cataloging.web.language import say
from profiles import record as marc
from profiles import rules
from profiles.description import cyrillic
from profiles.linking.findings import WITH_OTHER_RECORD
from profiles.wizard import kinds
from profiles.wizard.assumptions import to_json


def new(request: Request) -> HttpResponse:
    if kind := kinds().get(request.POST.get("kind", "")):
        record = kind.new_record(Library.current().identity, timezone.localdate())
        return redirect(drafts.start(request.user, record, kind.key))
    return render(request, "editor/new.html")


def open_record(request: Request, pk: int) -> HttpResponse:
    """Opens at the place asked for; a returned record at the first comment on a field."""
    row = get_object_or_404(Record, pk=pk)
    draft = drafts.open_record(request.user, row)
    query = request.GET.urlencode()
    if not query and row.state == State.RETURNED:
        commented = (each.place for each in open_comments(row, draft.marc) if each.place)
        query = next(map(query_of, commented), "")
    return redirect(draft.get_absolute_url() + (f"?{query}" if query else ""))


@require_POST
@draft_view
def undo(request: Request, draft: Draft) -> HttpResponse:
    if edit := edits.undo(draft):
        return _replayed(draft, edit, _("The last change is undone."))
    return frame.notice(_("There is nothing to undo."), "plain")


@require_POST
@draft_view
def redo(request: Request, draft: Draft) -> HttpResponse:
    if edit := edits.redo(draft):
        return _replayed(draft, edit, _("The change is made again."))
    return frame.notice(_("There is nothing to redo."), "plain")


def _replayed(draft: Draft, edit: Edit, text: str) -> HttpResponse:
    if edit.kind_key:
        return HttpResponseClientRedirect(draft.get_absolute_url())
    return frame.notice(text, address=edit.address)


@require_POST
@draft_view
def fix(request: Request, draft: Draft) -> HttpResponse:
    """Previews the fix of the finding that is named, or else every fix."""
    shown, name = Frame(draft), request.POST.get("finding")
    named = [each.finding for each in shown.judged if each.name == name]
    keep = [] if name else waived_fields(shown.marc, shown.judged)
    offered = named if name else shown.findings
    chosen = [each for each in offered if each.fix and rules.keeps(each.fix(shown.marc), keep)]
    if not chosen:
        return frame.notice(_("There is nothing to fix."), "plain")
    notes = [say(each.message) for each in chosen]
    if name and chosen[0].fix:
        return frame.propose(request, draft, chosen[0].fix(shown.marc), _("Apply this fix"), notes)
    return frame.propose(request, draft, _all_fixed(shown), _("Apply every fix"), notes)


def _all_fixed(shown: Frame) -> marc.Record:
    """What a supervisor has accepted as it is stays as it is."""
    record, keep = shown.marc, waived_fields(shown.marc, shown.judged)
    between = [each for each in shown.findings if each.rule in WITH_OTHER_RECORD]
    for finding in [*catalogue_findings(record), *between]:
        if finding.fix and rules.keeps(fixed := finding.fix(record), keep):
            record = fixed
    return rules.fix_all(record, shown.library, keep=keep)


@require_POST
@draft_view
def transliterate(request: Request, draft: Draft) -> HttpResponse:
    if not cyrillic.has_cyrillic(draft.marc):
        return frame.notice(_("There is no Cyrillic text in the record."), "plain")
    language = draft.marc.value("008/35-37")
    with drafts.locked(draft):
        # They stand only once the proposal is applied, in place of those that then lapse.
        draft.assumed += to_json(
            each._replace(
                value=cyrillic.transliterate(each.value, language),
                heading=cyrillic.transliterate(each.heading, language),
            )
            for each in draft.assumptions
        )
    note = _("NSK's guidelines give no table of transliteration. Check the result.")
    title = _("Transliterate the Cyrillic text")
    return frame.propose(request, draft, cyrillic.transliterated(draft.marc), title, [note])


@require_POST
@draft_view
def apply(request: Request, draft: Draft, sheet_key: str) -> HttpResponse:
    """Carries out what `frame.propose` showed."""
    sheet = draft.sheets.get(key=sheet_key)
    edits.write(draft, sheet, 1, sheet.marc)
    return frame.notice(_("Applied. Ctrl+Z undoes it."))


@draft_view
def compare(request: Request, draft: Draft, pk: int) -> HttpResponse:
    row = get_object_or_404(Record, pk=pk)
    context = {"draft": draft, "row": row, "stored": content.load(row)}
    return render(request, "editor/frame/_comparison.html", context)


@require_POST
@draft_view
def mark_corrected(request: Request, draft: Draft) -> HttpResponse:
    Draft.objects.filter(pk=draft.pk).update(marks_corrected="corrected" in request.POST)
    return HttpResponse(status=204)


@require_POST
@draft_view
def leave(request: Request, draft: Draft) -> HttpResponse:
    drafts.mark_present(draft, False)
    return HttpResponse(status=204)


@draft_view
def discard(request: Request, draft: Draft) -> HttpResponse:
    """Asks first, showing what would be lost."""
    if request.method != "POST":
        context = {"draft": draft, "before": draft.origin_marc, "after": draft.marc}
        return render(request, "editor/frame/_discard.html", context)
    draft.delete()
    messages.success(request, _("The draft is discarded."))
    return redirect(draft.row or "home")
