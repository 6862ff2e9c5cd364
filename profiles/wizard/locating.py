"""Finds the input at which a place in the record is mended."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from profiles.findings import Place
from profiles.record import Record, span
from profiles.wizard.questions import FORM, Question
from profiles.wizard.sections import FieldSection, Section, source_index


class Input(NamedTuple):
    """A question in a row, one selector that it feeds, and the field that the row came from."""

    section: Section
    number: int
    question: str
    selector: str
    source: int | None
    asked: Question | None = None
    answer: Any = None


@dataclass(frozen=True)
class _Filled:
    """A section in a record, compared by the part of the record that decides its inputs."""

    section: Section
    deciding: tuple[object, ...]
    record: Record = field(compare=False)


def _inputs_of(section: Section, record: Record) -> Iterable[Input]:
    """Typing changes one field at a time, so most sections need not be read again."""
    owned = section.owned(record) if isinstance(section, FieldSection) else []
    if not owned:
        return _read(section, record)
    outline = [(tag, indicators, data) for tag, indicators, _, data in record.fields]
    deciding = (record.leader, *outline, *((index, record.fields[index]) for index in owned))
    return _remembered(_Filled(section, deciding, record))


@lru_cache(maxsize=500)
def _remembered(filled: _Filled) -> tuple[Input, ...]:
    return tuple(_read(filled.section, filled.record))


def _read(section: Section, record: Record) -> Iterator[Input]:
    rows = section.shown(record)
    # A field that is missing is entered in a row that the page has yet to add.
    unused = section.addable(record).keys() - {row[FORM] for row in rows}
    spare = [section.blank(record, form) for form in section.forms if form in unused]
    for number, row in enumerate([*rows, *spare]):
        for question in section.questions(record, row):
            key = question.key if number < len(rows) else ""
            for selector in question.feeds:
                at = number if key else 0
                yield Input(section, at, key, selector, source_index(row), question, row.get(key))


class Inputs:
    """Every input of a wizard, as it stands for one record."""

    def __init__(self, sections: Iterable[Section], record: Record) -> None:
        self._record = record
        self._by_tag: dict[str, list[Input]] = defaultdict(list)
        for section in sections:
            for entry in _inputs_of(section, record):
                self._by_tag[entry.selector[:3]].append(entry)

    def closest(self, place: Place) -> Input | None:
        ranked = [
            (rank, each) for each in self._by_tag[place.tag] if (rank := self._rank(each, place))
        ]
        return max(ranked, key=lambda pair: pair[0])[1] if ranked else None

    def _rank(self, entry: Input, place: Place) -> tuple[bool, ...] | None:
        """The field's own row comes first, and in it the question for the very subfield."""
        exact, loose = _fit(entry.selector, place)
        own = place.field is not None and entry.source == place.field
        if exact and place.tag == "007" and not isinstance(entry.section, FieldSection):
            # A recording's carrier is asked in plain words, a few steps before its codes.
            own = self._record.first("007") is self._record.fields[place.field or 0]
        other_field = (
            entry.source is not None and self._record.fields[entry.source].tag == place.tag
        )
        if place.field is not None and not own and (other_field or not exact):
            # Rows of positions have no field of their own, and bear on all of theirs.
            return (False,) if not other_field and place.tag == "008" else None
        return own, exact, loose, bool(entry.question)


def _fit(selector: str, place: Place) -> tuple[bool, bool]:
    """Whether the selector names the very subfield or position, and whether any subfield."""
    mark, rest = selector[3:4], selector[4:]
    if mark == "$":
        return bool(place.code) and place.code in rest, not rest and not place.position
    if mark != "/" or not place.position:
        return False, False
    if "ind" in rest + place.position:
        return rest == place.position, False
    return span(rest).start <= span(place.position).start < span(rest).stop, False
