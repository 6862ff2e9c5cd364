"""What every way of editing a draft shares: the page around it, autosave and previews."""

import json
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, wraps
from typing import Any, NamedTuple

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from django_htmx.http import reswap, retarget, trigger_client_event

from cataloging.accounts.access import Request
from cataloging.accounts.models import Library
from cataloging.editor import drafts, edits, saving
from cataloging.editor.checklist import Checklist, checklist
from cataloging.editor.models import Draft, Sheet
from cataloging.records import store
from cataloging.records.findings import findings_in_place
from cataloging.records.search.matches import Match, find_matches
from cataloging.review import waivers
from cataloging.review.comments import OpenComment, open_comments
from cataloging.web.language import say
from profiles.findings import Finding
from profiles.record import Record
from profiles.text import UserError

# The parts of the frame that follow the typing, each drawn by `editor/frame/_<name>.html`.
REGIONS = ("heading", "status", "marc", "isbd", "matches", "findings")
MATCHES_SHOWN = 3
_MAX_SEQUENCE = 2**31


def draft_view(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """Turns the address's `key` into the person's own draft, and a refusal into a notice."""

    @wraps(view)
    def with_draft(request: Request, key: str, **rest: Any) -> HttpResponse:
        try:
            draft = request.user.drafts.select_related("row").get(key=key)
            return view(request, draft, **rest)
        except (Draft.DoesNotExist, Sheet.DoesNotExist):
            return _no_such_draft(request, key)
        except UserError as error:
            is_typing = request.content_type == "application/json"
            return _plain(say(error), 422) if is_typing else notice(say(error), "error")

    return with_draft


def _no_such_draft(request: Request, key: str) -> HttpResponse:
    gone = _("That draft has been discarded, or is someone else's.")
    if not request.htmx:
        messages.warning(request, gone)
        return redirect("home")
    # If another person has signed in at this browser, the page must keep its unsent typing.
    is_anothers = Draft.objects.filter(key=key).exclude(user=request.user).exists()
    return _plain(gone, 403 if is_anothers else 410)


def _plain(text: str, status: int) -> HttpResponse:
    return HttpResponse(text, status=status, content_type="text/plain; charset=utf-8")


class Frame:
    """A draft as it stands, with all that is shown beside the form.

    Beside a wizard, `in_words` names what a new record lacks by its questions, and not as errors.
    """

    def __init__(self, draft: Draft, in_words: bool = False) -> None:
        self.draft, self.marc, self.in_words = draft, draft.marc, in_words
        self.library = Library.current().identity

    @cached_property
    def checklist(self) -> Checklist:
        own = store.Change(self.marc, self.draft.row, key=self.draft.key)
        found = findings_in_place(own, self.library)
        if self.draft.row and found:
            judged = waivers.judge(self.draft.row, self.marc, found)
        else:
            judged = [waivers.Judged(finding, None) for finding in found]
        judged.sort(key=lambda each: not each.blocks)
        is_being_started = self.in_words and not self.draft.row
        kind = drafts.kind(self.draft)
        return checklist(kind, self.marc, self.draft.assumptions, judged, is_being_started)

    @property
    def judged(self) -> list[waivers.Judged]:
        """The findings, those that block approval first."""
        return self.checklist.judged

    @property
    def findings(self) -> list[Finding]:
        return [each.finding for each in self.judged if not each.waiver]

    @property
    def errors(self) -> int:
        return sum(each.blocks for each in self.judged)

    @property
    def warnings(self) -> int:
        return len(self.findings) - self.errors

    @property
    def fixable(self) -> int:
        return sum(bool(finding.fix) for finding in self.findings)

    @cached_property
    def comments(self) -> list[OpenComment]:
        return open_comments(self.draft.row, self.marc) if self.draft.row else []

    @cached_property
    def matches(self) -> list[Match]:
        """Other records that may describe the same thing."""
        found = find_matches([self.marc])[0]
        return [each for each in found if each.row.pk != self.draft.row_id][:MATCHES_SHOWN]

    @cached_property
    def others(self) -> str:
        return ", ".join(map(str, drafts.others_present(self.draft)))

    @property
    def is_outdated(self) -> bool:
        return bool(self.draft.row and self.draft.row.version != self.draft.base_version)

    @property
    def offers_corrected(self) -> bool:
        return saving.offers_corrected(self.draft, self.library)

    @property
    def kind_label(self) -> str:
        return say(drafts.kind(self.draft).label)


class Typing(NamedTuple):
    """What a page sends on each pause: its whole `state`, as changes to `sheet.marc`."""

    sheet: Sheet
    sequence: int
    state: dict[str, Any]
    address: str


def begin(draft: Draft) -> Sheet:
    """Readies a draft to be drawn. The form goes out with the sheet's key."""
    drafts.catch_up(draft)
    drafts.follow_material(draft)
    drafts.mark_present(draft)
    return edits.new_sheet(draft)


def page(request: Request, template: str, frame: Frame, context: Mapping[str, Any]) -> HttpResponse:
    """Draws a template that extends `editor/frame.html`."""
    response = render(request, template, {"frame": frame, "draft": frame.draft, **context})
    # A page brought back from the cache would count its messages from the start again.
    add_never_cache_headers(response)
    return response


def receive(request: Request, draft: Draft) -> Typing:
    try:
        sent = json.loads(request.body)
        key, sequence, state, address = (sent[name] for name in Typing._fields)
        texts = isinstance(key, str) and key.isalnum() and isinstance(address, str)
        if not (texts and isinstance(state, dict) and 0 <= int(sequence) < _MAX_SEQUENCE):
            raise ValueError(sent)
    except (ValueError, TypeError, KeyError, OverflowError) as error:
        raise BadRequest("This is not what the editor's page sends.") from error
    address = address if address.isprintable() else ""
    return Typing(draft.sheets.get(key=key), int(sequence), state, address)


def write(draft: Draft, typing: Typing, record: Record) -> edits.Written:
    return edits.write(draft, typing.sheet, typing.sequence, record, typing.address)


def reply(
    frame: Frame, written: edits.Written, regions: Mapping[str, str] = {}, **more: Any
) -> JsonResponse:
    """The answer to `Typing`. `regions` are further elements to fill, by id."""
    context = {"frame": frame, "draft": frame.draft}
    drawn = {f"editor-{name}": render_to_string(_region(name), context) for name in REGIONS}
    warning = _overruled(written.overruled) if written.overruled else ""
    return JsonResponse({"regions": {**drawn, **regions}, "warning": warning, **more})


def notice(text: str, level: str = "good", address: str = "") -> HttpResponse:
    """Answers an htmx request with a passing message; the page then catches up with the draft."""
    response = HttpResponse(
        render_to_string("editor/frame/_notice.html", {"text": text, "level": level})
    )
    response = reswap(retarget(response, "#editor-notice"), "innerHTML")
    return trigger_client_event(response, "editor:changed", {"address": address}, after="swap")


def propose(
    request: Request,
    draft: Draft,
    record: Record,
    title: str,
    notes: Sequence[str] = (),
    template: str = "editor/frame/_proposal.html",
    **context: Any,
) -> HttpResponse:
    """A dialog that shows the draft becoming `record`, with a button that makes it so, undoably."""
    sheet = edits.new_sheet(draft, shown=record)
    shown = {"draft": draft, "sheet": sheet, "before": draft.marc, "after": record}
    return render(request, template, {**shown, "title": title, "notes": notes, **context})


def _region(name: str) -> str:
    return f"editor/frame/_{name}.html"


def _overruled(tags: Sequence[str]) -> str:
    return _("This replaced what another tab wrote in %(tags)s. Undo brings that back.") % {
        "tags": ", ".join(tags)
    }
