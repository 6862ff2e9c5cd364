"""The numbering (362): sequences, each from a first issue to a last."""

import re

from profiles.description.numbering import Issue, capitalised, is_date
from profiles.punctuation import punctuate
from profiles.record import Field, Record
from profiles.serials.periods import Period, one_end, read_period
from profiles.wizard.mapped import MappedForm
from profiles.wizard.parts import PARTS, PartedSection
from profiles.wizard.questions import FORM, Row

SEQUENCE = "sequence"
_BETWEEN_SEQUENCES = " ; "
_DATED = re.compile(r"(.*\S)\(([^()]+)\)")


def issue(designation: str, date: str) -> str:
    return str(Issue(designation, date))


def designation_and_date(text: str) -> tuple[str, str]:
    if dated := _DATED.fullmatch(text):
        return dated[1], dated[2]
    return ("", text) if is_date(text) else (text, "")


def opening_issue(text: str) -> str:
    return capitalised(one_end(text))


def sequences(text: str) -> list[Period]:
    return [read_period(each) for each in text.split(_BETWEEN_SEQUENCES)]


class NumberingForm(MappedForm):
    def compose(self, row: Row, field: Field, record: Record) -> Field:
        periods = [
            Period(*(issue(each[end], each[f"{end}_date"]) for end in Period._fields))
            for each in (row, *row.get(PARTS, ()))
        ]
        text = _BETWEEN_SEQUENCES.join(str(each) for each in periods if any(each))
        # The format table prints `18. prosinca 2008.- .`.
        text = f"{text} ." if text.endswith("-") and not text[-2:-1].isdecimal() else text
        return punctuate(field.with_subfields([("a", text)] if text else []), record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        rows: list[Row] = []
        for period in sequences(bare.get("a")):
            row: Row = {}
            for end, text in period._asdict().items():
                row[end], row[f"{end}_date"] = designation_and_date(text)
            rows.append(row)
        return {**rows[0], PARTS: [{FORM: SEQUENCE, **each} for each in rows[1:]]}


class Numbering(PartedSection):
    form_class = "profiles.serials.numbering.NumberingForm"
