"""A kind of thing in hand, and the steps in which it is described."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple

from profiles.findings import Place
from profiles.identity import Library
from profiles.record import Record, control_field, data_field
from profiles.text import Message, Text
from profiles.wizard import assuming
from profiles.wizard.assumptions import Assumption, standing
from profiles.wizard.locating import Input, Inputs
from profiles.wizard.questions import TYPED, Row
from profiles.wizard.reading import Pieces, read_rows
from profiles.wizard.sections import Derivation, Section

# The rows of each section, under the section's key. It is plain JSON.
Answers = dict[str, list[Row]]

CATALOGUING_LANGUAGE, DESCRIPTION_RULES = "hrv", "ppiak"
_NO_TEMPLATE = Record("")


class Spot(NamedTuple):
    """One input of a wizard. `row` counts the section's rows from 0."""

    step: str
    section: str
    row: int
    question: str


class Outcome(NamedTuple):
    """The record with every good answer in it, and a message for each that was refused."""

    record: Record
    problems: Mapping[Spot, Message | Text]


class Answered(NamedTuple):
    """An outcome, with how each typed text was read and all that is now assumed in the record.

    `rows` has, by section and number, the rows that each typed row was read as.
    """

    record: Record
    problems: Mapping[Spot, Message | Text]
    readings: Mapping[Spot, Pieces]
    assumed: list[Assumption]
    rows: Mapping[tuple[str, int], list[Row]]


class Group(NamedTuple):
    key: str
    label: Text


@dataclass(frozen=True, eq=False)
class Step:
    key: str
    label: Text
    help: Text | None
    sections: tuple[Section, ...]
    derivations: tuple[Derivation, ...]
    # The sections of all the kind's steps, and its new record: evidence may stand in any step.
    siblings: tuple[Section, ...] = ()
    template: Record = _NO_TEMPLATE

    def read(self, record: Record) -> Answers:
        return {section.key: section.shown(record) for section in self.sections}

    def write(self, record: Record, answers: Mapping[str, Sequence[Any]]) -> Outcome:
        """As `answer`, for a caller that keeps nothing but the record."""
        assumed = assuming.by_the_record(self.siblings, record, self.template)
        assumed += [each for section in self.sections for each in section.suggested_in(record)]
        return Outcome(*self.answer(record, answers, assumed)[:2])

    def answer(
        self,
        record: Record,
        answers: Mapping[str, Sequence[Any]],
        assumed: Sequence[Assumption],
        confirmed: Collection[str] = (),
    ) -> Answered:
        """Applies answers to the record that they were read from, and to what was `assumed` in it.

        A section or an answer that is left out stays as it is; a row that is left out is removed.
        `confirmed` are the keys of the assumptions that a person has accepted.
        """
        problems: dict[Spot, Message | Text] = {}
        readings: dict[Spot, Pieces] = {}
        kept = [each for each in standing(assumed, record) if each.key not in confirmed]
        doubts: list[Assumption] = []
        as_read: dict[tuple[str, int], list[Row]] = defaultdict(list)
        result, accepted = record, []
        for section in self.sections:
            rows = before = section.read(record)
            if answers.get(section.key, before) != before:
                read = read_rows(section, record, answers[section.key], kept)
                rows, refused = section.accept(record, read.rows)
                refused = {(read.origins[row], key): why for (row, key), why in refused.items()}
                problems |= self._by_spot(section, refused | read.problems)
                readings |= self._by_spot(section, read.shown)
                kept = [each for each in kept if each not in read.answered]
                doubts += read.doubts
                for number, row in zip(read.origins, read.rows, strict=True):
                    as_read[section.key, number].append(row)
            if rows != before:
                result = section.write(result, record, rows)
            accepted.append((section, rows))
        for section, rows in accepted:
            result = section.finish(result, record, rows)
        if result != record:
            result, kept = self._follow(record, result, accepted, answers, kept)
        else:
            # An answer that only repeats what was assumed changes nothing, but confirms it.
            for section, rows in accepted:
                if any(TYPED in row for row in rows):
                    kept = section.assume(record, record, rows, kept)[1]
        now = [*kept, *(_anchored(each, result) for each in doubts)]
        now = assuming.with_doubts(self.siblings, record, result, now)
        unconfirmed = [each for each in now if each.key not in confirmed]
        return Answered(result, problems, readings, unconfirmed, as_read)

    def _follow(
        self,
        base: Record,
        record: Record,
        accepted: Sequence[tuple[Section, list[Row]]],
        answers: Mapping[str, Sequence[Any]],
        assumed: list[Assumption],
    ) -> tuple[Record, list[Assumption]]:
        for section, rows in accepted:
            record, assumed = section.assume(record, base, rows, assumed)
        assumed = assuming.under_new_names(base, record, assumed)
        record, assumed = assuming.follow_evidence(self.siblings, record, self.template, assumed)
        for section in self.sections:
            record, assumed = section.suggest(record, base, answers.get(section.key, ()), assumed)
        for derivation in self.derivations:
            record = derivation(base, record)
        return record, assumed

    def _by_spot(self, section: Section, found: Mapping[tuple[int, str], Any]) -> dict[Spot, Any]:
        return {Spot(self.key, section.key, *at): each for at, each in found.items()}


def _anchored(doubt: Assumption, record: Record) -> Assumption:
    """A doubt whose text was not stored word for word holds on to what its subfield has."""
    if doubt.value and doubt.stands_in(record):
        return doubt
    tag, code = doubt.selector[:3], doubt.selector[4:]
    fields = (each for each in record.fields if re.fullmatch(tag.replace("X", "."), each.tag))
    return doubt._replace(value=next((v for each in fields for v in each.values(code)), ""))


@dataclass(frozen=True, eq=False)
class Kind:
    key: str
    label: Text
    help: Text | None
    group: Group
    steps: tuple[Step, ...]
    template: Record
    match: Mapping[str, re.Pattern[str]]
    priority: int
    offered: bool

    def new_record(self, library: Library, today: date) -> Record:
        source = [library.code, CATALOGUING_LANGUAGE, library.code, DESCRIPTION_RULES]
        dated = self.template.with_position("008/00-05", f"{today:%y%m%d}")
        return dated.with_position("008/39", library.cataloguing_source).add(
            control_field("003", library.code),
            data_field("040", "  ", zip("abce", source, strict=True)),
        )

    def assumptions(self, record: Record) -> list[Assumption]:
        """What a record that is only being started takes for granted, and what it still needs."""
        return assuming.at_the_start(self.steps[0].siblings, record, self.template)

    def recognises(self, record: Record) -> bool:
        return all(
            any(pattern.fullmatch(value) for value in record.select(selector) or [""])
            for selector, pattern in self.match.items()
        )

    def step(self, key: str) -> Step:
        """The step with the key, or the first one."""
        return next((step for step in self.steps if step.key == key), self.steps[0])

    def locate(self, record: Record, place: Place) -> Spot:
        """The input at which a finding is mended, in the rows that `Step.read` gives.

        Where the row has yet to be added, the spot names only the section.
        """
        found = _inputs(self, record).closest(place)
        if found is None:
            return Spot(self.steps[-1].key, self.steps[-1].sections[-1].key, 0, "")
        step = next(step for step in self.steps if found.section in step.sections)
        return Spot(step.key, found.section.key, found.number, found.question)

    def input_at(self, record: Record, place: Place) -> Input | None:
        return _inputs(self, record).closest(place)

    def label_at(self, record: Record, place: Place) -> Text:
        """What the wizard calls a subfield or position, or else the field's section."""
        found = _inputs(self, record).closest(place)
        if found is None:
            return Text(place.selector, place.selector)
        is_exact = found.asked and (place.code or place.position)
        return found.asked.label if found.asked and is_exact else found.section.label


# A page locates all of one record's findings in a row.
@lru_cache(maxsize=8)
def _inputs(kind: Kind, record: Record) -> Inputs:
    return Inputs((section for step in kind.steps for section in step.sections), record)
