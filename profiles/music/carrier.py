"""The carrier of a recording and its sound, which are assumed until chosen or borne out."""

import re
from collections.abc import Sequence
from typing import Any

from profiles.description.guess import Certainty, Guess
from profiles.music.agreement import SOUND, agreed, carrier_key, codes_of, index_of_007
from profiles.music.extent import described
from profiles.music.practice import practice
from profiles.record import Record
from profiles.tables import table
from profiles.text import texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration, question_from
from profiles.wizard.fixed import FILL, FIXED
from profiles.wizard.forms import Form
from profiles.wizard.questions import FORM, SOURCE, TYPED, Row, keys_under
from profiles.wizard.sections import Problems, Section

TEXTS = texts(__file__)


class Carriers(Section):
    """The answers are read from 007, or from 300 in a record that has none, as an upper level."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        asked = entry.entries("questions")
        if list(asked) != ["carrier", "sound"]:
            raise entry.error("this section needs the questions `carrier` and `sound`.")
        carrier, sound = (question_from(name, each) for name, each in asked.items())
        choices = {name: each.label for name, each in practice().carriers.items()}
        self.forms = {key: Form(key, self.label, carrier._replace(choices=choices), sound)}

    def read(self, record: Record) -> list[Row]:
        coded = codes_of(record)
        answers = {"carrier": carrier_key(coded), "sound": coded[SOUND].strip(FILL + " ")}
        return [{FORM: self.key, SOURCE: FIXED, **answers}]

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        """Choosing the sound confirms it, even where it is the one that was assumed."""
        rows, problems = super().accept(record, typed)
        is_chosen = any(isinstance(r, dict) and "sound" in keys_under(r, TYPED) for r in typed)
        is_uncoded = is_chosen and index_of_007(record) is None
        return [row | {TYPED: ["sound"]} if is_uncoded else row for row in rows], problems

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """All is left to `finish`, which sees what was typed into the physical description."""
        return record

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """The later word counts. Where a choice and a text of one step differ, a rule says so."""
        before = self.read(base)[0]
        row = rows[0] if rows else before
        if row | {TYPED: ()} == before | {TYPED: ()} and record.all("300") == base.all("300"):
            return record
        chosen = {key: row[key] for key in ("carrier", "sound") if row[key] != before[key]}
        return agreed(record, base, **chosen)

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        """A carrier that follows from the words brings a speed and a size that nobody typed."""
        if any(TYPED in row for row in rows):
            sounds = practice().sounds.values()
            assumed = [a for a in assumed if not (a.selector == "300$b" and a.value in sounds)]
        was, now = self.read(base)[0]["carrier"], self.read(record)[0]["carrier"]
        if was == now or not rows or rows[0]["carrier"] == now:
            return record, assumed
        carrier = practice().carriers.get(now)
        if carrier and carrier.speed and carrier.speed in described(record, "b"):
            asked = TEXTS["usual_speed"](speed=carrier.speed)
            assumed = [*assumed, Assumption("300$b", carrier.speed, asked)]
        if carrier and carrier.size and carrier.size == described(record, "c"):
            usual = Assumption("300$c", carrier.size, TEXTS["usual_size"], Certainty.ASSUMED)
            assumed = [*assumed, usual]
        return record, assumed

    def with_code(self, record: Record, selector: str, code: str) -> Record:
        """Evidence only bears the carrier out or questions it; `finish` sets the codes."""
        return record


def carrier_evidence(record: Record) -> Guess | None:
    """A publisher's number may open with the carrier, and no CD is older than the CD."""
    if index_of_007(record) is None:
        return Guess("", Certainty.EVIDENT, TEXTS["usual_carrier"])
    if carrier_key(codes_of(record)) != "cd":
        return None
    if any(re.search(r"(?<![A-Za-z])CD|CD(?![A-Za-z])", each) for each in record.select("028$a")):
        return Guess("", Certainty.EVIDENT, TEXTS["carrier_in_number"])
    return _too_early(record, "cd")


def sound_evidence(record: Record) -> Guess | None:
    if index_of_007(record) is None:
        return Guess("", Certainty.EVIDENT, TEXTS["usual_carrier"])
    return _too_early(record, "stereo") if codes_of(record)[SOUND] == "s" else None


def uncoded_defaults(record: Record) -> list[Assumption]:
    """An upper level has no 007, so its usual carrier and sound are assumed in 300."""
    if index_of_007(record) is not None:
        return []
    usual = {"300$a": "CD", "300$b": practice().sounds.get("s", "")}
    return [
        Assumption(selector, text, TEXTS["usual_carrier"], Certainty.ASSUMED)
        for selector, text in usual.items()
        if text and text in record.value(selector)
    ]


def _too_early(record: Record, what: str) -> Guess | None:
    year = record.value("008/07-10")
    stated = re.search(r"\d{4}", record.value("260$c"))
    year = stated[0] if stated else year
    if year.isdecimal() and int(year) < int(table("carrier_words")["first_years"][what]):
        return Guess("", Certainty.DOUBTFUL, TEXTS[f"before_{what}"](year=year))
    return None
