"""A kind of thing in hand, and the steps in which it is described."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple

from profiles.findings import Place
from profiles.identity import Library
from profiles.record import Record, control_field, data_field
from profiles.text import Message, Text
from profiles.wizard.locating import Inputs
from profiles.wizard.questions import Row
from profiles.wizard.sections import Section

# The rows of each section, under the section's key. It is plain JSON.
Answers = dict[str, list[Row]]

# Takes the record before and after a step's answers, and gives the latter with what follows.
Derivation = Callable[[Record, Record], Record]

CATALOGUING_LANGUAGE, DESCRIPTION_RULES = "hrv", "ppiak"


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

    def read(self, record: Record) -> Answers:
        return {section.key: section.shown(record) for section in self.sections}

    def write(self, record: Record, answers: Mapping[str, Sequence[Any]]) -> Outcome:
        """Applies answers to the record that they were read from.

        A section or an answer that is left out stays as it is; a row that is left out is removed.
        """
        problems: dict[Spot, Message | Text] = {}
        result, accepted = record, []
        for section in self.sections:
            rows = before = section.read(record)
            if answers.get(section.key, before) != before:
                rows, refused = section.accept(record, answers[section.key])
                for (number, key), message in refused.items():
                    problems[Spot(self.key, section.key, number, key)] = message
            if rows != before:
                result = section.write(result, record, rows)
            accepted.append((section, rows))
        for section, rows in accepted:
            result = section.finish(result, record, rows)
        for derivation in self.derivations if result != record else ():
            result = derivation(record, result)
        return Outcome(result, problems)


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
        return self.template.with_position("008/00-05", f"{today:%y%m%d}").add(
            control_field("003", library.code),
            data_field("040", "  ", zip("abce", source, strict=True)),
        )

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


# A page locates all of one record's findings in a row.
@lru_cache(maxsize=8)
def _inputs(kind: Kind, record: Record) -> Inputs:
    return Inputs((section for step in kind.steps for section in step.sections), record)
