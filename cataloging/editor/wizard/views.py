import json

from django.http import HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import get_language

from cataloging.accounts.access import Request
from cataloging.editor import drafts, edits, frame
from cataloging.editor.frame import Frame, draft_view
from cataloging.editor.models import Draft
from cataloging.editor.places import place_in
from cataloging.editor.wizard import finder, rows
from cataloging.editor.wizard.step import StepPage
from cataloging.web.parameters import whole_number
from profiles.wizard import FORM, PLAIN, Spot, kinds
from profiles.wizard.assumptions import from_json
from profiles.wizard.questions import keys_under


@draft_view
def wizard(request: Request, draft: Draft) -> HttpResponse:
    return _autosave(request, draft) if request.method == "POST" else _show(request, draft)


def _show(request: Request, draft: Draft) -> HttpResponse:
    """Opens at `at`, a place in the record, or at `step` and an input of it."""
    sheet = frame.begin(draft)
    shown, kind = Frame(draft, in_words=True), drafts.kind(draft)
    place = place_in(shown.marc, request.GET)
    spot = kind.locate(shown.marc, place) if place else _spot(request)
    step = kind.step(spot.step)
    view = StepPage(shown, kind, step, rows.read(step, shown.marc, f"r{sheet.pk}"))
    added = {name: request.GET.get(name) for name in ("add", "question", "answer")}
    live = json.dumps(view.live() | {"focus": view.target(spot), **added})
    index = finder.options(kind, get_language())
    context = view.form(shown.marc) | {"steps": view.steps(), "index": index}
    context |= {"sheet": sheet, "live": live}
    return frame.page(request, "editor/wizard/page.html", shown, context)


def _spot(request: Request) -> Spot:
    step, section, row, question = (request.GET.get(name, "") for name in Spot._fields)
    return Spot(step, section, whole_number(row), question)


def _autosave(request: Request, draft: Draft) -> HttpResponse:
    """The reply holds a whole new `form` only when the questions or the rows have changed."""
    typing = frame.receive(request, draft)
    sheet, base = typing.sheet, typing.sheet.marc
    # The page keeps the kind that it was drawn in, whatever another tab has made of the draft.
    kind = kinds().get(str(typing.state.get("kind"))) or drafts.kind(draft)
    step = kind.step(request.GET.get("step", ""))
    sections, redraw = typing.state.get("sections"), typing.state.get("redraw")
    page = rows.received(step, base, sections if isinstance(sections, dict) else {})
    confirmed = keys_under(typing.state, "confirmed")
    assumed = from_json(sheet.assumed)
    outcome, page = rows.answer(step, base, page, assumed, {*draft.confirmed, *confirmed})
    written = edits.write(
        draft, sheet, typing.sequence, outcome.record, typing.address, outcome.assumed, confirmed
    )
    shown = Frame(draft, in_words=True)

    asking = [row for each in page.values() for row in each if row.id in _ids(redraw)]
    page = rows.reshaped(step, base, page, [row.id for row in asking])
    # Drawing anew puts a split text's pieces in their inputs, so it must wait for the typist.
    is_split = any(row.split for each in page.values() for row in each)
    # A plain row is not read again: its field might then move to another step under the cursor.
    reread = (
        written.behind
        or "restore" in request.GET
        or any(row.answers[FORM] != PLAIN for row in asking)
        or (not is_split and rows.has_grown(step, base, outcome.record, page))
    )
    if reread:
        sheet = edits.new_sheet(draft)
        page, base = rows.rebased(step, base, page, shown.marc, f"r{sheet.pk}"), shown.marc
    view = StepPage(shown, kind, step, page)
    form = ""
    if reread or asking:
        context = {**view.form(base), "draft": draft, "sheet": sheet}
        form = render_to_string("editor/wizard/_form.html", context)
    steps = render_to_string("editor/wizard/_steps.html", {"steps": view.steps()})
    live = view.live()
    more = {"form": form, "live": live, "refused": bool(live["problems"])}
    return frame.reply(shown, written, {"wizard-steps": steps}, **more)


def _ids(redraw: object) -> list[object]:
    return redraw if isinstance(redraw, list) else []
