"""Adapts a record copied from another catalogue to NSK's practice."""

from collections import Counter
from typing import NamedTuple, cast

from profiles import rules
from profiles.adapt import headings, imprint, marks, notes, origin, serials, series
from profiles.adapt.work import TEXTS, Work, lost_places
from profiles.identity import Library
from profiles.notation import format_field
from profiles.record import Record
from profiles.text import Message

__all__ = ["Adaptation", "adapt"]


class Adaptation(NamedTuple):
    """The changes quote whatever they remove, so that the cataloguer can see it first."""

    record: Record
    changes: tuple[Message, ...]

    @property
    def removed(self) -> tuple[str, ...]:
        """The tag of each field that went, and each subfield (`040$e`) that lost a word."""
        places = (cast(tuple[str, ...], each.values.get("removed", ())) for each in self.changes)
        return tuple(place for each in places for place in each)

    @property
    def number_lacks_agency(self) -> bool:
        return any(each.text is TEXTS["number_without_agency"] for each in self.changes)


def adapt(record: Record, library: Library | None = None) -> Adaptation:
    """The library's own records keep their numbers, their local fields and their 040."""
    work = Work(record, library or Library())
    if origin.is_own(record, work.library):
        origin.bring_up_to_date(work)
    else:
        origin.take_over(work)
    before = None
    # A fix can uncover more to adapt, as when it removes an empty subfield.
    while work.record != before:
        before = work.record
        marks.remove_non_sort_marks(work)
        origin.remove_unused_fields(work)
        imprint.merge_into_260(work)
        serials.arrange_publishers(work)
        serials.enter_under_title(work)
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
        before, work.record = work.record, rules.fix_all(work.record, work.library)
        _quote_what_fixes_dropped(before, work)


def _quote_what_fixes_dropped(before: Record, work: Work) -> None:
    was, now = Counter(before.fields), Counter(work.record.fields)
    gone, come = list((was - now).elements()), list((now - was).elements())
    for tag in dict.fromkeys(field.tag for field in gone):
        old, new = ([field for field in each if field.tag == tag] for each in (gone, come))
        if not new:
            work.changes += (
                TEXTS["removed_by_fix"](field=format_field(each), removed=(tag,)) for each in old
            )
        elif lost_places(old, new) or len(new) < len(old):
            work.tell(old, new, "replaced")
