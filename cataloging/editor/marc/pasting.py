"""Pasted MARC: lines that join the grid, and a whole record that serves as a model."""

import json
from typing import Any

from django.core.exceptions import BadRequest
from django.utils.translation import gettext as _

from cataloging.editor import drafts, edits
from cataloging.editor.frame import Typing
from cataloging.editor.marc import grid, text
from cataloging.editor.models import Draft
from profiles.copying import is_model, modelled_on
from profiles.record import Record


def for_grid(body: bytes, draft: Draft) -> dict[str, Any]:
    """The rows for a pasted text. One with a leader and a title `replaces` the rows there are."""
    try:
        pasted = json.loads(body)["text"]
    except (ValueError, TypeError, KeyError) as error:
        raise BadRequest("This is not what the grid sends.") from error
    reading = text.read(pasted, Record(draft.marc.leader))
    if reading.problems:
        first = reading.problems[0]
        refusal = _("Nothing was pasted. Line %(number)s: %(problem)s")
        return {"refusal": refusal % {"number": first.at + 1, "problem": first.text}}
    has_leader = reading.places[0] is not None
    if has_leader and reading.record.first("245"):
        record, left_out = modelled_on(reading.record, _own(draft, draft.marc))
        said = _("The pasted record has replaced the description. Ctrl+Z brings it back.")
        return {"rows": grid.show(record), "replaces": True, "told": f"{said} {_told(left_out)}"}
    told = _("The pasted leader is left out. The record keeps its own.") if has_leader else ""
    return {"rows": reading.record.fields, "told": told}


def keep_identity(draft: Draft, typing: Typing, before: Record) -> str:
    """Makes a record just pasted over `before` the draft's own, and says what that left out.

    It is a change of its own, which the page's further typing cannot take back, but is undone
    together with the paste.
    """
    own = _own(draft, before, typing.sheet.marc)
    if not (is_model(draft.marc, before) and is_model(draft.marc, own)):
        return ""
    with drafts.locked(draft):
        record, left_out = modelled_on(draft.marc, own)
        edits.remember(draft, record, typing.address)
    return _told(left_out)


def _own(draft: Draft, *latest: Record) -> Record:
    """The draft as it last stood whole: it may have been emptied to make room for the paste."""
    return next((each for each in latest if each.first("008")), draft.origin_marc)


def _told(left_out: list[str]) -> str:
    if not left_out:
        return ""
    return _(
        "Left out, as they belong to the other record: %(places)s. "
        "This record keeps its own numbers, status, date of entry and signatures."
    ) % {"places": ", ".join(left_out)}
