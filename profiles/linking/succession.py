"""A serial's major title change, merger and split."""

from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from profiles import dates
from profiles.linking.changes import SERIES, link
from profiles.linking.ends import End
from profiles.linking.new_records import Beginning, successor
from profiles.linking.shelf import Shelf
from profiles.linking.titles import link_title
from profiles.links import relations
from profiles.material import scopes
from profiles.record import Record
from profiles.serials.ceasing import cease
from profiles.text import UserError, texts

# Each kind of change, as the relations of a new serial and of an old one.
KINDS = {
    "continues": ("continues", "continued-by"),
    "supersedes": ("supersedes", "superseded-by"),
    "merger": ("merger-of", "merged-with"),
    "split": ("continues-in-part", "split-into"),
}
# A serial that was continued only in part may live on.
_PARTIAL = ("continued-in-part-by", "superseded-in-part-by", "absorbed-in-part-by")


class Ending(NamedTuple):
    year: str
    last_issue: str = ""
    volumes: int = 0


def succeed(
    shelf: Shelf, kind: str, old: Mapping[str, Ending], new: Mapping[str, Beginning], today: date
) -> None:
    """Closes the `old` records, shelves `new` ones made from the first, and links them all."""
    _check_numbers(kind, len(old), len(new))
    model = shelf[next(iter(old))].record
    series = _series_of(shelf, next(iter(old)))
    for key, ending in old.items():
        _check_old(shelf, key, ending)
        shelf.put(key, cease(shelf[key].record, *ending))
    relation, answer = (relations()[each] for each in KINDS[kind])
    for key, beginning in new.items():
        shelf.add(End(successor(model, beginning, shelf.library, today), key))
        for earlier in old:
            link(shelf, key, relation, earlier, answer=answer)
        for each in series:
            link(shelf, key, relations()[SERIES], each)


def can_be_succeeded(record: Record) -> bool:
    return "continuing" in scopes(record) and record.first("008") is not None


def _series_of(shelf: Shelf, key: str) -> list[str]:
    """A successor inherits the series statement, so it needs the link that goes with it."""
    ends = (tie.other for tie in shelf.ties(key) if tie.relation == relations()[SERIES])
    return list(dict.fromkeys(end.key for end in ends if end and not end.deleted))


def _check_numbers(kind: str, old: int, new: int) -> None:
    if kind == "merger" and old < 2:
        raise UserError(texts(__file__)["needs_partner"])
    if kind == "split" and new < 2:
        raise UserError(texts(__file__)["needs_titles"])
    if kind != "split" and new != 1:
        raise UserError(texts(__file__)["needs_one_title"])


def _check_old(shelf: Shelf, key: str, ending: Ending) -> None:
    record = shelf[key].record
    first = record.value("008/07-10")
    later = [tie.relation for tie in shelf.ties(key) if tie.first.field.tag == "785"]
    refusals = {
        "not_serial": not can_be_succeeded(record),
        "has_successor": any(each and each.key not in _PARTIAL for each in later),
        "ends_before_start": first[:1].isdigit()
        and any(dates.earliest(first) > dates.latest(each) for each in dates.years_in(ending.year)),
    }
    for name, applies in refusals.items():
        if applies:
            raise UserError(
                texts(__file__)[name](title=link_title(record), first=first, year=ending.year)
            )
