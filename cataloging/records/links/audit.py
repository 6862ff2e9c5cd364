"""Every link fault in the catalogue, a page of records at a time."""

from collections.abc import Iterator, Sequence

from cataloging.accounts.models import Library
from cataloging.records.links import index
from cataloging.records.links.desk import Desk
from cataloging.records.links.models import Confirmation, Link
from cataloging.records.models import Record
from profiles.linking import faults
from profiles.linking.cycles import circular_edges
from profiles.linking.faults import Fault
from profiles.linking.shelf import Shelf
from profiles.links import Target
from profiles.rules.catalogue import rules_by_id

PAGE = 300

Found = tuple[Record, Fault]


def findings() -> Iterator[Found]:
    """Memory holds one page, and the ids of the records that are both a part and a whole."""
    library = Library.current().identity
    middle_levels: dict[str, list[str]] = {}
    for rows in _linking_rows():
        desk = Desk(library)
        keys = shelve(desk, rows)
        found = [
            (row, each)
            for row in rows
            if row.key in desk.taken
            for each in faults.inspect(desk.shelf, row.key)
        ]
        yield from unconfirmed(found)
        for parent in {parent for key in keys for parent in _parents(desk.shelf, key)}:
            if above := _parents(desk.shelf, parent):
                middle_levels[parent] = above
    if rules_by_id()[faults.CYCLE].enabled:
        yield from _cycles(circular_edges(middle_levels))


def shelve(desk: Desk, rows: Sequence[Record]) -> list[str]:
    """Takes the rows, their targets and those targets' own, in a fixed number of queries."""
    keys = desk.take_rows(rows)
    desk.shelf.prefetch(keys)
    desk.shelf.prefetch(list(desk.taken))
    return keys


def unconfirmed(found: Sequence[Found]) -> list[Found]:
    confirmed = confirmed_among({fault.unheld for _, fault in found if fault.unheld})
    return [(row, fault) for row, fault in found if fault.unheld not in confirmed]


def confirmed_among(names: set[Target]) -> set[Target]:
    rows = Confirmation.objects.filter(index.any_of(names)).values_list("code", "number")
    return {Target(*each) for each in rows}


def _linking_rows() -> Iterator[list[Record]]:
    last = 0
    linking = (
        Link.objects.filter(position=0).order_by("record_id").values_list("record_id", flat=True)
    )
    while ids := list(linking.filter(record__gt=last)[:PAGE]):
        yield list(Record.objects.filter(pk__in=ids).order_by("pk"))
        last = ids[-1]


def _parents(shelf: Shelf, key: str) -> list[str]:
    above = (tie.other for tie in shelf.ties(key) if tie.is_upward)
    return [end.key for end in above if end and end.key != key and not end.deleted]


def _cycles(edges: set[tuple[str, str]]) -> Iterator[Found]:
    keys = sorted({key for key, _ in edges})
    for start in range(0, len(keys), PAGE):
        desk = Desk()
        rows = list(Record.objects.filter(key__in=keys[start : start + PAGE]).order_by("pk"))
        shelve(desk, rows)
        for row in rows:
            for tie in desk.shelf.ties(row.key):
                if tie.is_upward and tie.other and (row.key, tie.other.key) in edges:
                    yield row, faults.fault(faults.CYCLE, tie.first)
