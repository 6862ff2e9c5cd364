"""Changing a draft: from a page, safely against other pages and late requests, and undoably."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from django.utils import timezone

from cataloging.editor.drafts import kind, locked
from cataloging.editor.models import Draft, Edit, Sheet
from cataloging.records import stamps, store
from cataloging.records.models import freeze, thaw
from profiles.merge import merge
from profiles.record import Record
from profiles.wizard import Assumption, Kind, as_kind
from profiles.wizard.assumptions import from_json, to_json
from profiles.wizard.questions import one_line

EDITS_KEPT = 200
LAPSED_KEPT = 30
CONFIRMED_KEPT = 500


class Written(NamedTuple):
    """`behind`: the draft holds changes from elsewhere that the page does not show.

    `overruled` are the tags in which the page's typing replaced such a change.
    """

    behind: bool
    overruled: list[str]


def new_sheet(draft: Draft, shown: Record | None = None, written: Record | None = None) -> Sheet:
    return draft.sheets.create(
        shown=freeze(shown) if shown else draft.content,
        written=freeze(written) if written else draft.content,
        assumed=to_json(draft.assumptions),
    )


def write(
    draft: Draft,
    sheet: Sheet,
    sequence: int,
    record: Record,
    address: str = "",
    assumed: Sequence[Assumption] | None = None,
    confirmed: Collection[str] = (),
) -> Written:
    """Takes the record as a page has it now. A late or repeated `sequence` changes nothing.

    A wizard's page also says what is `assumed` in that record, and what a person has `confirmed`.
    """
    store.check_storable(record)
    overruled = []
    with locked(draft):
        sheet.refresh_from_db()
        draft.seen_at = timezone.now()
        if sequence > sheet.sequence:
            merged = merge(thaw(sheet.written), record, draft.marc)
            overruled = sorted({clash.tag for clash in merged.clashes})
            remember(draft, merged.record, "" if overruled else address)
            confirm(draft, confirmed)
            if assumed is not None:
                _assume(draft, record, assumed)
            sheet.sequence, sheet.written = sequence, freeze(record)
            sheet.save()
    return Written(is_behind(sheet, draft), overruled)


def _assume(draft: Draft, record: Record, assumed: Sequence[Assumption]) -> None:
    """Those that do not stand in this page's record may be another page's, or come back by undo."""
    others = [each for each in from_json(draft.assumed) if not each.stands_in(record)]
    elsewhere = [each for each in others if each.stands_in(draft.marc)] if others else []
    lapsed = [each for each in others if each not in elsewhere]
    draft.assumed = to_json([*lapsed[-LAPSED_KEPT:], *elsewhere, *assumed])


def confirm(draft: Draft, keys: Collection[str]) -> None:
    """Changes a locked draft."""
    draft.confirmed = list(dict.fromkeys([*draft.confirmed, *map(one_line, keys)]))[
        -CONFIRMED_KEPT:
    ]


def is_behind(sheet: Sheet, draft: Draft) -> bool:
    """What a save adds is no reason to draw a page again."""
    if sheet.written == draft.content:
        return False
    return thaw(sheet.written).without(stamps.is_stamp) != draft.marc.without(stamps.is_stamp)


def remember(draft: Draft, record: Record, address: str = "") -> None:
    """Changes a locked draft. Typing that goes on at one address is undone as one change."""
    before = draft.content
    if freeze(record) == before:
        return
    draft.put(record)
    last = draft.edits.order_by("pk").last()
    if last and address and (last.address, last.after, last.undone) == (address, before, False):
        if last.before == draft.content:
            last.delete()
        else:
            last.after = draft.content
            last.save(update_fields=["after"])
        return
    draft.edits.filter(undone=True).delete()
    draft.edits.create(before=before, after=draft.content, address=address)
    too_old = draft.edits.order_by("-pk").values_list("pk", flat=True)[EDITS_KEPT:]
    draft.edits.filter(pk__in=list(too_old)).delete()


def change_kind(draft: Draft, new: Kind) -> None:
    with locked(draft):
        old, before = kind(draft), draft.content
        if new is not old:
            record = as_kind(draft.marc, old, new)
            if draft.assumed or not draft.row:
                draft.assumed = to_json(_in_new_kind(draft, old, new, record))
            draft.put(record)
            draft.kind_key = new.key
            draft.edits.filter(undone=True).delete()
            draft.edits.create(before=before, after=draft.content, kind_key=old.key)


def _in_new_kind(draft: Draft, old: Kind, new: Kind, record: Record) -> list[Assumption]:
    """What only the old kind assumed or needed goes, and what only the new one does comes."""
    was, now = ({each.selector for each in k.assumptions(k.template)} for k in (old, new))
    own = [each for each in new.assumptions(new.template) if each.selector not in was]
    kept = [each for each in draft.assumptions if each.selector not in was - now]
    return [each for each in (*kept, *own) if each.stands_in(record)]


def undo(draft: Draft) -> Edit | None:
    """Takes back the last change, and keeps whatever a save or a colleague has added since."""
    with locked(draft):
        edit = draft.edits.filter(undone=False).order_by("pk").last()
        if edit:
            _replay(draft, edit, edit.after, edit.before)
    return edit


def redo(draft: Draft) -> Edit | None:
    with locked(draft):
        edit = draft.edits.filter(undone=True).order_by("pk").first()
        if edit:
            _replay(draft, edit, edit.before, edit.after)
    return edit


def _replay(draft: Draft, edit: Edit, start: str, end: str) -> None:
    draft.put(merge(thaw(start), thaw(end), draft.marc).record)
    edit.undone = not edit.undone
    if edit.kind_key:
        draft.kind_key, edit.kind_key = edit.kind_key, draft.kind_key
    edit.save(update_fields=["undone", "kind_key"])
