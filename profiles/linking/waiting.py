"""Finishing the links that waited for Aleph to number their targets."""

from collections.abc import Iterable

from profiles.identity import Library
from profiles.linking.composition import lkr_to
from profiles.linking.ends import End, read_w
from profiles.linking.shelf import Shelf, Tie
from profiles.record import Record


def complete(own: End, targets: Iterable[End], library: Library) -> Record:
    """The record with each waiting $w rewritten whose target is now numbered, and LKR where due.

    Of two records that wait for each other exactly one gets the LKR, whether they are completed
    from the same state or one after the other. Doing it again changes nothing.
    """
    return completed(Shelf(library, [own, *targets]), own.key)


def completed(shelf: Shelf, key: str) -> Record:
    record = shelf[key].record
    lkrs = []
    for tie in shelf.ties(key):
        other, half = tie.other, tie.first
        if not (other and is_due(tie)):
            continue
        subfields = (
            (code, other.w(shelf.library) if code == "w" and read_w(value) == half.name else value)
            for code, value in half.field.subfields
        )
        record = record.replace(half.at, half.field.with_subfields(subfields))
        if tie.relation and not tie.lkr and _takes_lkr(shelf, key, tie, other):
            lkrs.append(lkr_to(tie.relation, record, other, shelf.library))
    return record.add(*lkrs)


def is_due(tie: Tie) -> bool:
    return bool(tie.is_waiting and tie.other and tie.other.is_numbered and not tie.other.deleted)


def holds_lkr(own: End, other: End) -> bool:
    """Where either record could hold a pair's LKR, the later one in Aleph does."""
    return (own.system_number or "~", own.key) > (other.system_number or "~", other.key)


def _takes_lkr(shelf: Shelf, key: str, tie: Tie, other: End) -> bool:
    back = shelf.answer_to(key, tie)
    if back and back.lkr:
        return False
    return not (back and is_due(back)) or holds_lkr(shelf[key], other)
