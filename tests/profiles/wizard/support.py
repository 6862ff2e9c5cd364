"""Filling in wizards as a page does."""

from datetime import date
from functools import cache

from cataloging import formats
from profiles.identity import Library
from profiles.notation import format_field, parse_record
from profiles.wizard import FORM, SOURCE, TYPED, kinds
from tests.support import CLEAN


def new(kind):
    return kinds()[kind].new_record(Library(), date(2008, 6, 4))


def book(*fields):
    """A new book with these lines added."""
    return new("book").add(*parse_record("\n".join(fields)).fields)


def section_of(kind, key):
    steps = kinds()[kind].steps
    return next((step, each) for step in steps for each in step.sections if each.key == key)


def rows_of(kind, record, key):
    return section_of(kind, key)[0].read(record)[key]


def post(kind, record, key, rows):
    """The outcome of sending exactly these rows."""
    return section_of(kind, key)[0].write(record, {key: rows})


def fill(kind, record=None, **sections):
    """Types over each section's rows, from the first, and adds rows for the rest. Step by step."""
    record = record or new(kind)
    for step in kinds()[kind].steps:
        answers = step.read(record)
        for section in step.sections:
            typed = sections.pop(section.key, [])
            rows = answers[section.key]
            for number, row in enumerate([typed] if isinstance(typed, dict) else typed):
                if number == len(rows):
                    rows.append(section.blank(record, row.get(FORM, "")))
                elif row.get(FORM, rows[number][FORM]) != rows[number][FORM]:
                    rows[number] = section.blank(record, row[FORM])
                asked = {each.key for each in section.questions(record, rows[number])}
                assert row.keys() - {FORM} <= asked
                rows[number] |= row
        record, problems = step.write(record, answers)
        assert not problems
    assert not sections
    return record


class Entry:
    """A record being entered as a page does it: only touched answers are sent, a step at a time."""

    def __init__(self, kind, record=None):
        self.kind = kinds()[kind]
        self.record = record or new(kind)
        self.assumed = [] if record else self.kind.assumptions(self.record)
        self.problems, self.readings = {}, {}

    def type(self, **sections):
        """As `fill`. A row may list under `KEPT` the questions whose text is kept as typed."""
        self.problems, self.readings = {}, {}
        for step in self.kind.steps:
            own = [each for each in step.sections if each.key in sections]
            answers = {each.key: self._rows(each, sections.pop(each.key)) for each in own}
            if answers:
                self.record, problems, readings, self.assumed, _ = step.answer(
                    self.record, answers, self.assumed
                )
                self.problems |= problems
                self.readings |= readings
        assert not sections
        return self

    def _rows(self, section, typed):
        rows = [{FORM: row[FORM], SOURCE: row[SOURCE]} for row in section.shown(self.record)]
        for number, row in enumerate([typed] if isinstance(typed, dict) else typed):
            if number == len(rows) or row.get(FORM, rows[number][FORM]) != rows[number][FORM]:
                form = section.blank(self.record, row.get(FORM, ""))[FORM]
                rows[number : number + 1] = [{FORM: form, SOURCE: ""}]
            rows[number] |= {**row, TYPED: list(row)}
        return rows

    def lines(self, *tags):
        return lines(self.record, *tags)

    def selectors(self, certainty="doubtful"):
        """Where something is in doubt, or assumed. What is only missing is under `needed`."""
        return [
            each.selector for each in self.assumed if each.certainty == certainty and each.value
        ]

    def needed(self):
        return [
            each.selector
            for each in self.assumed
            if each.is_open and each.selector[3] == "$" and not each.value
        ]


def lines(record, *tags):
    return [format_field(field) for field in record.fields if not tags or field.tag in tags]


@cache
def records_in(path):
    with path.open("rb") as stream:
        return [entry.record for entry in formats.read(stream) if entry.record]


def example(number):
    return next(record for record in records_in(CLEAN) if record.value("001") == number)
