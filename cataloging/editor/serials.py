"""The dialogs for the events in a serial's life. Each ends in a preview of its changes."""

from collections.abc import Sequence
from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from cataloging.accounts.access import Request
from cataloging.editor import frame
from cataloging.editor.models import Draft
from cataloging.editor.serial_forms import EVENTS, EventForm, TitleForm
from cataloging.web.language import say
from profiles.serials import adviser
from profiles.text import Message, UserError


@frame.draft_view
def event(request: Request, draft: Draft, name: str) -> HttpResponse:
    if name not in EVENTS:
        raise Http404
    if not request.htmx:
        return redirect(draft)
    record = draft.marc
    if not EVENTS[name].applies(record):
        return frame.notice(_("That does not apply to the record as it stands."), "plain")
    form = EVENTS[name](record, request.POST if request.method == "POST" else None)
    if isinstance(form, TitleForm):
        return _advise(request, draft, form)
    if not form.fields:
        form = EVENTS[name](record, request.POST)
    preview = form.is_valid() and "back" not in request.POST and _preview(request, draft, form)
    return preview or render(request, "editor/serials/event.html", {"form": form})


def _preview(
    request: Request, draft: Draft, form: EventForm, reasons: Sequence[Message] = ()
) -> HttpResponse | None:
    """None if the change is refused. The form then says why."""
    try:
        record, notes = form.change()
    except UserError as error:
        form.add_error(None, say(error))
        return None
    said = [say(each) for each in (*reasons, *notes, *form.doubts())]
    template = "editor/serials/preview.html"
    return frame.propose(request, draft, record, str(form.title), said, template, form=form)


def _advise(request: Request, draft: Draft, form: TitleForm) -> HttpResponse:
    context: dict[str, Any] = {"form": form, "draft": draft}
    if form.is_valid():
        advice = form.advice()
        rules = {each.rule for each in advice.reasons}
        is_recordable = advice.verdict is adviser.Verdict.MINOR and "parallel_only" not in rules
        reasons = [each.message for each in advice.reasons]
        is_wanted = is_recordable and "preview" in request.POST
        if is_wanted and (preview := _preview(request, draft, form, reasons)):
            return preview
        if any(key.startswith("answer-") for key in request.POST):
            # The answer that was just given keeps the focus.
            del form.fields["new_title"].widget.attrs["autofocus"]
        context |= {
            "verdict": advice.verdict,
            "reasons": reasons,
            "questions": [(each, form.answers.get(each.rule)) for each in advice.questions],
            "choices": {adviser.YES: _("Yes"), adviser.NO: _("No"), adviser.UNSURE: _("Not sure")},
            "is_recordable": is_recordable,
            "succession": next(
                (each for each in ("merger", "split") if each in rules), "continues"
            ),
        }
    return render(request, "editor/serials/title.html", context)
