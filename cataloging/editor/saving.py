"""Saving a draft into the catalogue, over whatever a colleague has saved meanwhile."""

from collections.abc import Collection
from typing import NamedTuple

from cataloging.accounts.models import Library, User
from cataloging.editor import drafts, edits
from cataloging.editor.models import Draft
from cataloging.records import content, store
from cataloging.records.models import Record, State
from profiles import identity
from profiles.merge import Merged, merge
from profiles.wizard.assumptions import from_json, to_json

NEW, CORRECTED = "n", "c"


class Clashing(Exception):
    """A colleague changed the same fields. Nothing was saved, and the draft is as it was."""

    def __init__(self, row: Record) -> None:
        super().__init__(row)
        self.row = row


class Saved(NamedTuple):
    row: Record
    changed: bool
    merged: bool


def offers_corrected(draft: Draft, library: identity.Library) -> bool:
    """Aleph holds the record, and it was and still is marked as new."""
    statuses = (each.leader[5:6] for each in (draft.origin_marc, draft.marc))
    return bool(draft.row and draft.row.is_in_aleph(library) and set(statuses) == {NEW})


def save(draft: Draft) -> Saved:
    """Raises `Clashing`, or the store's `UserError`. An untouched record is left as it is."""
    with drafts.locked(draft):
        row = _locked_row(draft)
        record, merged = draft.marc, bool(row and row.version != draft.base_version)
        if row and merged:
            record, clashes = against_stored(draft, row)
            if clashes:
                raise Clashing(row)
        changed = not row or record != content.load(row)
        if not row or changed:
            library = Library.current().identity
            if draft.marks_corrected and offers_corrected(draft, library):
                status = record.leader[5:6]
                record = record.with_position("LDR/05", CORRECTED if status == NEW else status)
            row = store.save(store.Change(record, row, key=draft.key), draft.user)
        drafts.rebase(draft, row, content.load(row))
        _pass_on_assumptions(draft, row)
    return Saved(row, changed, merged)


def _pass_on_assumptions(draft: Draft, row: Record) -> None:
    """A colleague who carries on, and the reviewer, see what is still unconfirmed."""
    assumed = to_json(draft.assumptions) or None
    if row.state != State.APPROVED and from_json(assumed) != from_json(row.assumed):
        row.assumed = assumed
        row.save(update_fields=["assumed"])


def against_stored(draft: Draft, row: Record, yielded: Collection[int] = ()) -> Merged:
    return merge(draft.origin_marc, draft.marc, content.load(row), yielded)


def resolve(draft: Draft, state: str, yielded: Collection[int]) -> None:
    """Settles the clashes shown at `state`, unless either side has changed again since."""
    with drafts.locked(draft):
        row = _locked_row(draft)
        if not row or state != clash_state(draft, row):
            return
        chosen = against_stored(draft, row, yielded).record
        drafts.rebase(draft, row, against_stored(draft, row).record)
        # What was typed and then given up stays one undo away.
        edits.remember(draft, chosen)


def clash_state(draft: Draft, row: Record) -> str:
    return f"{row.version} {draft.updated_at.isoformat()}"


def last_author(row: Record) -> User | None:
    revision = row.revisions.select_related("author").filter(version=row.version).first()
    return revision.author if revision else None


def _locked_row(draft: Draft) -> Record | None:
    return Record.objects.select_for_update().filter(pk=draft.row_id or 0).first()
