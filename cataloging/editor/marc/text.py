"""The record as lines of text: our own notation exactly, and any other that is pasted in."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from django.core.exceptions import BadRequest
from django.utils.translation import gettext as _

from cataloging import formats
from cataloging.editor.marc.reading import Known, Problem, Reading
from cataloging.web.language import say
from profiles.material import material_of
from profiles.notation import format_field, format_record, parse_field
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.wizard.questions import one_line

_DOCUMENT = re.compile(r'\s*(?:<|[\[\s]*\{\s*")')
_SEQUENTIAL = re.compile(r"\s*([0-9]{9}) [0-9A-Za-z]{3}")
_MRK = re.compile(r"\s*=[0-9A-Za-z]{3} ")
_LEADER = re.compile(r"\s*(?:(?:=|[0-9]{9} )?LDR|LEADER|000\b|[0-9]{5}[a-z]{2}...22)")
_OPENS_FIELD = re.compile(
    r"\s*(?:[0-9]{1,3}(?![0-9.,)-])|[0-9]{3}..\s*[$|‡ǂ]|(?:FMT|SYS)\s|[A-Z][0-9A-Z]{2}.{0,4}[$|‡ǂ])"
)
_OWN_CONTROL = re.compile(r"(?:LDR|00[0-9]) [^\s#\\]+")
_OWN_DATA = re.compile(r"(?!00|LDR)[0-9A-Z]{3} \S{2,} \$(?!\$)")
_INDICATORS = re.compile("[0-9a-z ]{2}")
# A code, and not the rest of a price such as $12.50.
_CODED = re.compile(r"(?![0-9]{1,3}[.,][0-9]{2})[0-9a-z]")
_ANY_LEADER = "00000nam a2200000 i 4500"


class _Line(NamedTuple):
    number: int
    text: str


class _Refused(Exception):
    pass


def show(record: Record) -> str:
    return format_record(record)


def read(text: Any, base: Record) -> Reading:
    if not isinstance(text, str):
        raise BadRequest("This is not what the text view sends.")
    if text == show(base):
        return Reading(base, list(range(len(base.fields) + 1)), [], [])
    reader = _Reader(base)
    if _DOCUMENT.match(text):
        reader.take_document(text)
    else:
        reader.take_lines(text)
    return reader.reading()


class _Reader:
    def __init__(self, base: Record) -> None:
        self.base, self.known = base, Known(base)
        own = (control_field(LEADER_TAG, base.leader), *base.fields)
        self.drawn = {format_field(field): field for field in own}
        self.padded = {
            field.tag for field in own for _code, value in field.subfields if value != value.strip()
        }
        self.found: list[tuple[int, Field]] = []
        self.problems: list[Problem] = []
        self.notes: list[Problem] = []

    def take_document(self, text: str) -> None:
        try:
            record = self._foreign(0, text)
        except _Refused as refusal:
            self.problems.append(Problem(0, str(refusal)))
        else:
            fields = (control_field(LEADER_TAG, record.leader), *record.fields)
            self.found = [(0, field) for field in fields]

    def take_lines(self, text: str) -> None:
        for lines in self._by_field(text):
            number = lines[0].number
            try:
                self.found += [(number, field) for field in self._fields(lines)]
            except _Refused as refusal:
                self.problems.append(Problem(number, str(refusal)))

    def reading(self) -> Reading:
        leaders = [each for each in self.found if each[1].tag == LEADER_TAG]
        for number, _leader in leaders[1:]:
            second = _("A second record begins here. Keep only one record in the text.")
            self.problems.append(Problem(number, second))
        place, leader = (leaders[0][0], leaders[0][1].data) if leaders else (None, self.base.leader)
        if not leaders:
            self.notes.append(Problem(0, _("The text has no leader, so the record keeps its own.")))
        derived = {control_field("FMT", material_of(Record(leader)))} - self.known.fields
        kept = [each for each in self.found if each[1].tag != LEADER_TAG and each[1] not in derived]
        record = Record(leader, tuple(field for _number, field in kept))
        places = [place, *(number for number, _field in kept)]
        return Reading(record, places, sorted(self.problems), self.notes)

    def _by_field(self, text: str) -> Iterator[list[_Line]]:
        lines = [_Line(*each) for each in enumerate(text.split("\n")) if each[1].strip()]
        opener, openers = _Line(-1, ""), {}
        for line in lines:
            if not self._continues(line.text, opener.text):
                opener = line
            openers[line] = opener
        return (list(group) for _opener, group in groupby(lines, openers.get))

    def _continues(self, line: str, opener: str) -> bool:
        """Print wraps a long field, and Aleph breaks it into several."""
        if not opener or line in self.drawn:
            return False
        if _SEQUENTIAL.match(line):
            return line[:18] == opener[:18] and line[18:].startswith("$$9^")
        if any(each.match(line) for each in (_MRK, _LEADER, _OPENS_FIELD)):
            return False
        return opener not in self.drawn or bool(re.match(r"\s*[$|‡ǂ][0-9a-z]", line))

    def _fields(self, lines: list[_Line]) -> list[Field]:
        number, first = lines[0]
        if not lines[1:] and first in self.drawn:
            return [self.drawn[first]]
        if not lines[1:] and (field := self._own(first)):
            return [field]
        text = "\n".join(one_line(line.text).lstrip() for line in lines)
        if _LEADER.match(text):
            record = self._foreign(number, text)
            return [control_field(LEADER_TAG, record.leader), *record.fields]
        if not any(each.match(text) for each in (_SEQUENTIAL, _MRK, _OPENS_FIELD)):
            raise _Refused(_not_a_field(first))
        if "FMT" in text[:13]:
            return [control_field("FMT", text.split()[-1])]
        try:
            fields = self._foreign(number, f"{_leader_before(text)}\n{text}").fields
        except _Refused:
            if _SEQUENTIAL.match(text) or _MRK.match(text):
                raise
            fields = ()
        if not fields:
            raise _Refused(_not_a_field(first))
        return list(fields)

    def _own(self, line: str) -> Field | None:
        """An edited line of our own keeps the blanks and odd codes of its other subfields."""
        if _OWN_CONTROL.fullmatch(line):
            return control_field(line[:3], self.known.tidy(parse_field(line).data))
        field, known = parse_field(line), self.known
        if not _OWN_DATA.match(line) or field.is_control:
            return None
        if not (_INDICATORS.fullmatch(field.indicators) or field.indicators in known.indicators):
            return None
        for code, value in set(field.subfields) - known.subfields:
            # Print pads its values. Blanks are data only in a field that had such blanks before.
            is_printed = value != value.strip() and field.tag not in self.padded
            if is_printed or not _CODED.match(code + value):
                return None
        return field.with_subfields((code, known.tidy(value)) for code, value in field.subfields)

    def _foreign(self, number: int, text: str) -> Record:
        try:
            entries = formats.read_text(text)
        except formats.Unreadable as error:
            raise _Refused(say(error)) from error
        if len(entries) != 1:
            raise _Refused(_("Paste exactly one record. To load several, use the import."))
        if entries[0].record is None:
            raise _Refused(say(entries[0].fault))
        self.notes += [Problem(number, say(note)) for note in entries[0].notes]
        return entries[0].record


def _leader_before(line: str) -> str:
    """The formats read whole records only, so a lone field borrows a leader in its notation."""
    if sequential := _SEQUENTIAL.match(line):
        return f"{sequential[1]} LDR   L {_ANY_LEADER}"
    return f"=LDR  {_ANY_LEADER}" if _MRK.match(line) else f"LDR {_ANY_LEADER}"


def _not_a_field(line: str) -> str:
    return _(
        "“%(line)s” is not a field. Write a tag, indicators and subfields, as in "
        "500 ## $aText, or join it to the line above."
    ) % {"line": one_line(line).strip()[:40]}
