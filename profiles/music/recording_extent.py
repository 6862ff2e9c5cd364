"""A recording's physical description, typed in any of its boxes."""

import re
from collections.abc import Sequence
from typing import Any

from profiles.description import carriers
from profiles.description.extent import read_accompanying
from profiles.music.agreement import with_size
from profiles.music.extent import described, unit_in
from profiles.music.practice import practice
from profiles.record import Record
from profiles.text import fold, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.questions import TYPED, Reading, Row, keys_under
from profiles.wizard.sections import FieldSection, Problems

TEXTS = texts(__file__)
_BOXES = ("extent", "details", "size")
# More carriers than this are likelier a playing time, a speed or a size in the wrong box.
_MOST_CARRIERS = 29


class RecordingExtent(FieldSection):
    """What a person types stands, even where it is what the carrier had suggested."""

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        rows, problems = super().accept(record, typed)
        given = next((row for row in typed if isinstance(row, dict)), {})
        before = self.shown(record)[0]
        stated = [
            key
            for key in _BOXES
            if key in keys_under(given, TYPED) or given.get(key, before.get(key)) != before.get(key)
        ]
        return [row | {TYPED: stated} if stated else row for row in rows], problems

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        return [{key: answer for key, answer in row.items() if key != TYPED} for row in rows]

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        size = _stated(rows, "size")
        return with_size(record, size) if size and size != described(record, "c") else record

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        medium, details = carriers.medium_in(_stated(rows, "extent")), _stated(rows, "details")
        speed, sound = carriers.speed_code(details), carriers.sound_code(details)
        size = _stated(rows, "size")
        settled = {
            "007/01": medium and medium.carrier,
            "007/04": sound,
            "300$c": size,
        }
        has_speed = speed or (medium and medium.is_named)
        speeds = [each.speed for each in practice().carriers.values()]
        return record, [
            each
            for each in assumed
            if not (
                settled.get(each.selector) or (has_speed and each.value in speeds and each.value)
            )
        ]


def _stated(rows: list[Row], key: str) -> str:
    return next((str(row.get(key, "")) for row in rows if key in keys_under(row, TYPED)), "")


def extent(text: str, row: Row, record: Record) -> Reading:
    found = carriers.read_statement(text)
    answers = _answers(found, row, record, with_rest=bool(found.number))
    if not found.number and (found.rest or not any(answers.values())):
        is_known = text[0].isdecimal() and _names_only_carriers(text)
        unread = None if is_known else TEXTS["extent_unread"](text=text)
        return Reading({"extent": text}, doubt=unread)
    if rest := carriers.unread_in(found.rest):
        asked = None if _names_only_carriers(text) else TEXTS["left_over"](text=text, rest=rest)
        return Reading({"extent": text}, doubt=asked)
    doubt = None
    if not found.unit and found.number and not 0 < int(found.number) <= _MOST_CARRIERS:
        doubt = TEXTS["many_carriers"](number=found.number)
    return Reading({**answers, "extent": answers["extent"] or _counted(record)}, doubt=doubt)


def _names_only_carriers(text: str) -> bool:
    """As `1 CD, 1 LP` and `2 CD-a u kutiji` do."""
    bare = re.sub(r" ?\([^()]*\)| u (?:kutiji|albumu|mapi|omotu)", "", text)
    units = [carriers.read_statement(each) for each in re.split(r", | i ", bare)]
    return all(each.unit and not each.rest for each in units)


def accompanying(text: str, row: Row, record: Record) -> Reading:
    return Reading({"accompanying": carriers.read_enclosure(read_accompanying(text))})


def details(text: str, row: Row, record: Record) -> Reading:
    found = carriers.read_statement(text, counts=False)
    answers = _answers(found, row, record, with_rest=True)
    if not any((found.number, found.time, found.speed, found.size, found.accompanying)):
        # Words may describe the sound in many ways, but a number belongs elsewhere.
        rest = carriers.unread_in(found.rest)
        asked = (
            TEXTS["left_over"](text=text, rest=rest) if re.search(r"\d+ str|\d{4}", rest) else None
        )
        return Reading({"details": text if found.rest else answers["details"]}, doubt=asked)
    return Reading({**answers, "details": answers["details"] or described(record, "b")})


def size(text: str, row: Row, record: Record) -> Reading:
    """A bare 7 or 10 is in inches, as no disc has that many centimetres."""
    number = text.rstrip(". ")
    if number.replace(",", "", 1).replace(".", "", 1).isdecimal():
        if number in ("33", "45", "78"):
            return Reading({"size": number}, doubt=TEXTS["speed_as_size"](number=number))
        text = f'{number}"' if number in ("7", "10") else f"{number} cm"
        if number == "12" and _is_grooved(row):
            asked = TEXTS["twelve_inches"]
            return Reading({"size": "30 cm"}, doubt=asked, options=("30 cm", "12 cm"))
    found = carriers.read_statement(text, counts=False)
    if found.rest:
        is_measured = re.search(r"\d ?(?:cm|mm)\b", text)
        unread = None if is_measured else TEXTS["left_over"](text=text, rest=found.rest)
        return Reading({"size": text}, doubt=unread)
    answers = _answers(found, row, record, with_rest=False)
    return Reading({**answers, "size": answers["size"] or described(record, "c")})


def _is_grooved(row: Row) -> bool:
    medium = carriers.medium_in(str(row.get("extent", "")))
    return bool(medium and medium.carrier in ("lp", "single", "shellac"))


def _answers(found: carriers.Statement, row: Row, record: Record, *, with_rest: bool) -> Row:
    """A remark in brackets stays with the extent, and any other goes with the details."""
    is_remark = bool(found.number) and found.rest.startswith("(") and found.rest.endswith(")")
    remarks = [found.rest[1:-1] if is_remark else "", found.time]
    counted = _with_unit(found) or (_counted(record, row) if found.time else "")
    if any(remarks):
        counted = f"{counted.partition(' (')[0]} ({', '.join(filter(None, remarks))})"
    rest = found.rest if with_rest and not is_remark else ""
    return {
        "extent": counted,
        "details": ", ".join(filter(None, (found.speed, rest, practice().sounds.get(found.sound)))),
        "size": found.size,
        "accompanying": carriers.read_enclosure(read_accompanying(found.accompanying)),
    }


def _with_unit(found: carriers.Statement) -> str:
    """`LP` and the like are left for the carrier, to which they say more than its unit does."""
    medium = carriers.medium_in(found.unit)
    carrier = practice().carriers.get(medium.carrier) if medium and not medium.is_named else None
    if medium and carrier and medium.words.fullmatch(fold(found.unit)):
        return carrier.unit.counted(int(found.number))
    return f"{found.number} {found.unit}".strip()


def _counted(record: Record, row: Row | None = None) -> str:
    """The number that is there already. The carrier gives it its unit again."""
    typed = carriers.read_statement(str(row.get("extent", ""))) if row else None
    extent = described(record, "a")
    if any(unit_in(extent) in each.unit for each in practice().carriers.values()):
        extent = extent.replace(f" {unit_in(extent)}", "", 1)
    is_retyped = row and row.get("extent") != described(record, "a")
    return (typed and is_retyped and _with_unit(typed)) or extent or "1"
