import json
from collections.abc import Iterator
from types import ModuleType
from typing import Any

from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode
from django.views.decorators.http import require_POST
from django_htmx.http import HttpResponseClientRedirect

from cataloging.accounts.access import Request
from cataloging.editor import drafts, edits, frame
from cataloging.editor.frame import Frame, draft_view
from cataloging.editor.marc import grid, guide, pasting, text
from cataloging.editor.marc.reading import Reading
from cataloging.editor.models import Draft
from cataloging.editor.starters.models import MarcPreference
from cataloging.records import models
from cataloging.records.templatetags.records import after_place
from profiles.record import Record
from profiles.wizard import kind_of

# Each has `show(record)` and `read(typed, base)`.
_VIEWS: dict[str, ModuleType] = {"grid": grid, "text": text}
_PLACE = ("at", "field", "subfield")


@draft_view
def marc(request: Request, draft: Draft) -> HttpResponse:
    name = "text" if request.GET.get("view") == "text" else "grid"
    if request.method == "POST" and "paste" in request.GET:
        return JsonResponse(pasting.for_grid(request.body, draft))
    if request.method == "POST":
        return _autosave(request, draft, _VIEWS[name])
    sheet = frame.begin(draft)
    shown = Frame(draft)
    start = {
        "form": _form(_VIEWS[name], shown.marc, sheet.key),
        "live": _live(shown),
        "query": _place_query(request.GET),
        "outline": guide.outline(shown.marc, timezone.localdate()) if name == "grid" else {},
    }
    context = {"sheet": sheet, "view": name, "start": json.dumps(start, separators=(",", ":"))}
    return frame.page(request, f"marc/{name}.html", shown, context)


def _autosave(request: Request, draft: Draft, view: ModuleType) -> HttpResponse:
    """While any of the typing cannot be read, the draft stays as it was and the page keeps it."""
    typing = frame.receive(request, draft)
    typed, before = typing.state.get("typed"), draft.marc
    reading: Reading = view.read(typed, typing.sheet.marc)
    gives_up = bool(reading.problems and typing.state.get("givesUp"))
    last = models.thaw(typing.sheet.written)
    written = frame.write(draft, typing, last if reading.problems else reading.record)
    told = pasting.keep_identity(draft, typing, before)
    _follow_kind(draft, before if before != draft.marc else last)
    shown = Frame(draft)
    refused = bool(reading.problems) and not gives_up
    form, live = None, _live(shown, reading)
    if refused and "restore" in request.GET:
        form = {"typed": typed, "sheet": edits.new_sheet(draft, typing.sheet.marc, last).key}
    elif not refused and (gives_up or shown.marc != reading.record):
        form, live = _form(view, shown.marc, edits.new_sheet(draft).key), _live(shown)
    return frame.reply(shown, written, form=form, live=live, refused=refused, told=told)


def _follow_kind(draft: Draft, before: Record) -> None:
    """A record that has become another kind of material gets that kind's wizard."""
    if before != draft.marc and (key := kind_of(draft.marc).key) != kind_of(before).key:
        draft.kind_key = key
        Draft.objects.filter(pk=draft.pk).update(kind_key=key)


def _form(view: ModuleType, record: Record, sheet_key: str) -> dict[str, Any]:
    return {"typed": view.show(record), "sheet": sheet_key}


def _live(shown: Frame, reading: Reading | None = None) -> dict[str, Any]:
    """Without a reading, the page is being drawn from the draft, a field to a line."""
    drawn = Reading(shown.marc, list(range(len(shown.marc.fields) + 1)), [], [])
    _, places, problems, notes = reading or drawn
    return {
        "places": places,
        "problems": [each._asdict() for each in problems],
        "notes": [each._asdict() for each in notes],
        "marks": [] if problems else list(_marks(shown)),
    }


def _marks(shown: Frame) -> Iterator[dict[str, Any]]:
    for each in shown.comments:
        if each.place:
            said = f"{each.comment.author}: {each.comment.text}"
            mark = {"level": "comment", "selector": each.place.selector, "text": said}
            yield each.place._asdict() | mark
    for judged in shown.judged:
        if not judged.waiver:
            finding = judged.finding
            yield finding.place._asdict() | {
                "level": finding.severity,
                "selector": finding.place.selector,
                "text": after_place(finding),
                "fix": judged.name if finding.fix else "",
            }


def _place_query(given: Any) -> str:
    return urlencode({name: given[name] for name in _PLACE if given.get(name)})


def field_guide(request: Request) -> HttpResponse:
    """Help and choices for `tag`, in a record whose Leader/06-07 is `type`."""
    tag, kind, first = (request.GET.get(name, "")[:3] for name in ("tag", "type", "first"))
    return render(request, "marc/_guide.html", guide.details(Record(" " * 6 + kind), tag, first))


@require_POST
@draft_view
def switch(request: Request, draft: Draft) -> HttpResponse:
    """Goes to the same place in the other editor, which becomes the person's usual one."""
    to_marc = request.POST.get("to") == "marc"
    if to_marc:
        MarcPreference.objects.get_or_create(user=request.user)
    else:
        MarcPreference.objects.filter(user=request.user).delete()
    address = reverse("editor:marc" if to_marc else "editor:wizard", args=[draft.key])
    return HttpResponseClientRedirect(f"{address}?{_place_query(request.POST)}".rstrip("?"))


def open_in_other(request: Request, pk: int) -> HttpResponse:
    """Opens a stored record, this once, in the editor that is not the person's usual one."""
    draft = drafts.open_record(request.user, get_object_or_404(models.Record, pk=pk))
    prefers_marc = hasattr(request.user, "marc_preference")
    return redirect("editor:wizard" if prefers_marc else "editor:marc", draft.key)
