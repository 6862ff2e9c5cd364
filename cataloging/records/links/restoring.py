"""What restoring a revision does to the records at the other end of its links."""

from typing import NamedTuple

from cataloging.records.links.desk import Desk, as_stored
from cataloging.records.models import Record
from profiles import record as marc
from profiles.linking import changes, faults
from profiles.linking.shelf import Tie

_ANSWERING = ("link-reciprocal-missing", "lkr-in-neither")


class Consequences(NamedTuple):
    """`desk` holds the changes to the other records, and none to the restored one."""

    dropped: list[Tie]
    regained: list[Tie]
    desk: Desk


def consequences(row: Record, restored: marc.Record) -> Consequences:
    """The answer to a dropped link is removed, and that to a regained one put back."""
    desk = Desk()
    key, shelf = desk.take(as_stored(row)), desk.shelf
    current, present = shelf[key].record, _links(desk, key)
    shelf.put(key, restored)
    earlier = _links(desk, key)
    shelf.put(key, current)
    for name in (each for each in present if each not in earlier):
        # Removing one link moves the fields of the rest, and in a merger may take others with it.
        if tie := _links(desk, key).get(name):
            changes.unlink(shelf, key, tie)
    regained = [tie for name, tie in earlier.items() if name not in present]
    for tie in regained:
        for rule in _ANSWERING:
            shelf.put(key, restored)
            for fault in faults.between_records(shelf, key):
                if fault.repair and (fault.rule, fault.position) == (rule, tie.first.at):
                    fault.repair()
    shelf.put(key, current)
    dropped = [tie for name, tie in present.items() if name not in earlier]
    return Consequences(dropped, regained, desk)


def _links(desk: Desk, key: str) -> dict[tuple[str, str], Tie]:
    return {
        (tie.relation.key, tie.other.key): tie
        for tie in desk.shelf.ties(key)
        if tie.link and tie.relation and tie.other
    }
