"""A shelf that fills itself from the catalogue, and saves what was changed on it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from django.utils import timezone

from cataloging.accounts.models import Library, User
from cataloging.formats import is_deleted
from cataloging.records import content, stamps, store
from cataloging.records.links import index
from cataloging.records.models import Reason, Record, State, new_key
from cataloging.records.summary import title_of
from profiles import identity
from profiles import record as marc
from profiles.linking import End, Shelf
from profiles.links import Target

_SOMEBODYS_WORK = (State.DRAFT, State.RETURNED)


class Difference(NamedTuple):
    """One record before and after."""

    before: marc.Record
    after: marc.Record
    goes_to_review: bool

    @property
    def is_new(self) -> bool:
        return not self.before.fields

    @property
    def title(self) -> str:
        return title_of(self.after)


def as_stored(row: Record, version: int | None = None) -> store.Change:
    """A stored record, ready to be linked. `version` is the one that the person saw."""
    if version not in (None, row.version):
        raise store.StaleVersion(row)
    return store.Change(content.load(row), row, row.version)


class Desk:
    def __init__(self, library: identity.Library | None = None) -> None:
        self.library = library or Library.current().identity
        self.shelf = Shelf(self.library, fetch=self._fetch)
        self.taken: dict[str, store.Change] = {}
        self._in_hand: list[str] = []

    def take(self, change: store.Change, in_hand: bool = False) -> str:
        """Shelves a record and returns its key.

        One that is `in_hand` is the person's own work: it is always saved, and not sent to review.
        """
        row = change.row
        key = row.key if row else change.key or new_key()
        self.taken.setdefault(key, change if row else replace(change, key=key))
        self.shelf.add(
            End(change.marc, key, row.system_number if row else "", is_deleted(change.marc))
        )
        if in_hand:
            self._in_hand.append(key)
        return key

    def take_rows(self, rows: Sequence[Record]) -> list[str]:
        contents = content.load_many([row for row in rows if row.key not in self.taken])
        for row in rows:
            if row.pk in contents:
                self.take(store.Change(contents[row.pk], row, row.version))
        return [row.key for row in rows if row.key in self.taken]

    def row(self, end: End | None) -> Record | None:
        return self.taken[end.key].row if end and end.key in self.taken else None

    def differences(self) -> list[Difference]:
        found = []
        for key, change in self._changes().items():
            is_started_here = not change.row and (
                key not in self._in_hand or change.marc == self.taken[key].marc
            )
            before = marc.Record("") if is_started_here else self.taken[key].marc
            if before != change.marc:
                found.append(Difference(before, change.marc, change.state is State.SUBMITTED))
        return found

    def save(self, user: User | None) -> dict[str, Record]:
        """Saves every change or none, checking each version, and returns the rows by key."""
        changes = self._changes()
        for key, change in changes.items():
            if user and not change.row:
                signed = stamps.with_signature(change.marc, user.signature, timezone.localtime())
                changes[key] = replace(change, marc=signed)
        return dict(
            zip(changes, store.save_all(list(changes.values()), user, Reason.LINK), strict=True)
        )

    def _changes(self) -> dict[str, store.Change]:
        changes = {}
        for key, taken in self.taken.items():
            record, row = self.shelf[key].record, taken.row
            if key in self._in_hand:
                changes[key] = replace(taken, marc=record)
            elif record != taken.marc or not row:
                state = None if row and row.state in _SOMEBODYS_WORK else State.SUBMITTED
                changes[key] = replace(taken, marc=record, state=state)
        return changes

    def _fetch(self, names: set[Target]) -> Iterable[End]:
        return [self.shelf[key] for key in self.take_rows(index.named(names, self.library))]
