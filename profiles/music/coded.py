"""The forms of composition (008/18-19, 047) and the instruments and voices (048)."""

import re
from collections.abc import Sequence
from typing import Any

from profiles.description.cleaning import clean
from profiles.record import Field, Record
from profiles.tables import table
from profiles.text import UserError, fold, texts
from profiles.wizard.coded import CodeSection
from profiles.wizard.declarations import Declaration
from profiles.wizard.fixed import FIXED
from profiles.wizard.mapped import MappedForm
from profiles.wizard.parts import PARTS, PartedSection
from profiles.wizard.questions import FORM, SOURCE, Question, Row
from profiles.wizard.sections import Problems

TEXTS = texts(__file__)
MULTIPLE, UNKNOWN = "mu", "uu"
PERFORMER = "performer"
_SCORED = re.compile(r"([a-z]{2})(?:0([1-9])|([1-9][0-9]))?")


class CompositionForms(CodeSection):
    """One form stands in 008 alone. Several are listed in 047, and 008 says so."""

    def read(self, record: Record) -> list[Row]:
        unstated = record.value(self.position) in (MULTIPLE, UNKNOWN)
        return [row for row in super().read(record) if not (unstated and row[SOURCE] == FIXED)]

    def position_code(self, rows: list[Row]) -> str:
        several = any(len(row.get(self.leading[0], ())) > 1 for row in rows)
        listed_as_subfields = any(self.leading[0] not in row for row in rows)
        if several or listed_as_subfields:
            return MULTIPLE
        return super().position_code(rows) or UNKNOWN

    def questions(self, record: Record, row: Row) -> list[Question]:
        """The two codes that follow from the list are not on it."""
        derived = {MULTIPLE, UNKNOWN}.difference(row.get(self.leading[0]) or ())
        return [
            each._replace(choices={k: v for k, v in each.choices.items() if k not in derived})
            for each in super().questions(record, row)
        ]


class Scoring(PartedSection):
    """`2 violine` names the instrument and counts its parts."""

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        return super().accept(record, [_counted(r) if isinstance(r, dict) else r for r in typed])


def _counted(row: Row) -> Row:
    """A number that contradicts the row's own is left in the text, which is then refused."""
    text = clean(str(row.get("instrument", "")))
    if found := re.fullmatch(r"(\d\d?) ?(?:[x×] )?(\D+)|([^\W\d]+) (\D+)", text):
        word, name = found[1] or found[3], found[2] or found[4]
    elif found := re.fullmatch(r"(\D+?) ?(?:\((\d\d?)\)| [x×] ?(\d\d?))", text):
        word, name = found[2] or found[3], found[1]
    else:
        return row
    number = word if word.isdecimal() else table("works")["counts"].get(fold(word))
    if not number or row.get("count") not in (None, "", number):
        return row
    return row | {"instrument": name, "count": number}


class ScoringForm(MappedForm):
    """A row for each instrument, voice or ensemble, and so for each subfield."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.codes = {"a", "b"}

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        return field.with_subfields(
            ("b" if each["soloist"] else "a", each["instrument"] + _two_digits(each["count"]))
            for each in (row, *row.get(PARTS, ()))
            if each["instrument"]
        )

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        rows: list[Row] = []
        for code, value in bare.subfields:
            if not (found := _SCORED.fullmatch(value)):
                return None
            count = found[2] or found[3] or ""
            rows.append({"instrument": found[1], "count": count, "soloist": code == "b"})
        parts = [{FORM: PERFORMER, **row} for row in rows[1:]]
        return {**rows[0], PARTS: parts} if rows else None


def count(text: str) -> str:
    if not re.fullmatch("0?[1-9]|[1-9][0-9]", text):
        raise UserError(TEXTS["count"](value=text))
    return text.lstrip("0")


def _two_digits(number: str) -> str:
    return number and number.zfill(2)
