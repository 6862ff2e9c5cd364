"""Filling in wizards as a page does."""

from datetime import date
from functools import cache

from cataloging import formats
from profiles.identity import Library
from profiles.notation import format_field, parse_record
from profiles.wizard import FORM, kinds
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


def lines(record, *tags):
    return [format_field(field) for field in record.fields if not tags or field.tag in tags]


@cache
def records_in(path):
    with path.open("rb") as stream:
        return [entry.record for entry in formats.read(stream) if entry.record]


def example(number):
    return next(record for record in records_in(CLEAN) if record.value("001") == number)
