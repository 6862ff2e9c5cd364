"""The uniform title of a musical work, built from its medium, numbers and key."""

import re
from collections.abc import Iterable

from profiles.codes import code_list
from profiles.music.practice import practice
from profiles.punctuation import strip
from profiles.record import Field, Record
from profiles.text import Text
from profiles.wizard import tidying
from profiles.wizard.questions import Question, Row
from profiles.wizard.titles import UniformTitleForm

_SERIAL_NUMBER = re.compile(r"(br\. [^,]+)(?:, (.+))?")


class WorkTitleForm(UniformTitleForm):
    """All the `media` share one $m, and the serial `number` shares $n with the `opus`."""

    def questions(self, record: Record, row: Row) -> list[Question]:
        title = record.first("245")
        proper = strip(title, record).values("a") if title else []
        suggestions = {
            "title": _suggestions([*proper, *practice().generic_titles]),
            "media": _suggestions(_media(record)),
            "key": _suggestions(practice().keys),
        }
        return [
            each._replace(choices=suggestions.get(each.key, each.choices))
            for each in super().questions(record, row)
        ]

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        numbers = ", ".join(filter(None, (row["number"], row["opus"])))
        joined = {"media": [", ".join(row["media"])], "opus": numbers}
        return super().compose(row | joined, field, record)

    def take_apart(self, bare: Field, marked: Field, record: Record) -> Row | None:
        row = super().take_apart(bare, marked, record)
        if row is None:
            return None
        row["media"] = [each for text in row["media"] for each in text.split(", ")]
        if found := _SERIAL_NUMBER.fullmatch(row["opus"]):
            row["number"], row["opus"] = found.groups("")
        return row


def serial_number(text: str) -> str:
    found = re.fullmatch(r"(?i)(?:(?:br|no|nr)\.? ?)?(\d[\w-]*)\.?", tidying.marks(text))
    return f"br. {found[1]}" if found else tidying.marks(text)


def opus_number(text: str) -> str:
    return re.sub(r"(?i)^(?:op(?:us|\.)? ?)?(?=\d)", "op. ", tidying.marks(text))


def _media(record: Record) -> list[str]:
    """The named instruments and voices, those of the record's own scoring first."""
    listed = code_list("instruments")
    scored = [value[:2] for value in record.select("048$ab") if value[:2] in listed]
    names = (listed[code].label.hr for code in (*scored, *listed))
    return [name for name in names if not re.search("[,(]", name)]


def _suggestions(texts: Iterable[str]) -> dict[str, Text]:
    return {text: Text(text, text) for text in texts}
