"""Adapts a record copied from another catalogue to NSK's practice."""

from typing import NamedTuple

from profiles import rules
from profiles.adapt import headings, imprint, notes, origin, series
from profiles.adapt.work import TEXTS, Work
from profiles.identity import Library
from profiles.record import Record
from profiles.text import Message

__all__ = ["Adaptation", "adapt"]


class Adaptation(NamedTuple):
    """The changes quote whatever they remove, so that the cataloguer can see it first."""

    record: Record
    changes: tuple[Message, ...]


def adapt(record: Record, library: Library | None = None) -> Adaptation:
    """The library's own records keep their numbers, their local fields and their 040."""
    work = Work(record, library or Library())
    if not origin.is_own(record, work.library):
        origin.take_over(work)
    before = None
    # A fix can uncover more to adapt, as when it removes an empty subfield.
    while work.record != before:
        before = work.record
        origin.remove_unused_fields(work)
        imprint.merge_into_260(work)
        series.move_into_490(work)
        headings.move_uniform_title(work)
        headings.code_relators(work)
        notes.move_into_505(work)
        notes.relink_other_scripts(work)
        _apply_fixes(work)
    return Adaptation(work.record, tuple(work.changes))


def _apply_fixes(work: Work) -> None:
    places: dict[str, dict[str, None]] = {}
    for finding in rules.validate(work.record, work.library):
        if finding.fix:
            places.setdefault(finding.rule, {})[finding.place.selector] = None
    if places:
        titles = {rule.id: rule.title for rule in rules.all_rules()}
        for rule, selectors in places.items():
            work.changes.append(TEXTS["fixed"](rule=titles[rule], places=", ".join(selectors)))
        work.record = rules.fix_all(work.record, work.library)
