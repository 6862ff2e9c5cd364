"""A section: rows of answers, read out of the fields it owns and written back into them."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from profiles.description.guess import Guess
from profiles.notation import format_field
from profiles.record import Field, Record
from profiles.text import Message, Text
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.derivations import with_position
from profiles.wizard.forms import Form
from profiles.wizard.placing import Placed, place
from profiles.wizard.plain import PLAIN, PlainForm
from profiles.wizard.questions import FORM, SOURCE, Question, Row

# What is wrong with the answers, by row number and question key.
Problems = dict[tuple[int, str], Message | Text]

# Takes the record before and after a step's answers, and gives the latter with what follows.
Derivation = Callable[[Record, Record], Record]
Evidence = Callable[[Record], Guess | None]
Doubts = Callable[[Record], Iterable[Assumption]]


class Section:
    """A titled group of rows. Each row is filled in on one of the section's `forms`."""

    # A page draws the rows of a table a line each.
    is_table = False
    # The name of a template in editor/wizard/sections/ that a page shows above the rows.
    template = ""

    def __init__(self, key: str, entry: Declaration) -> None:
        self.key = key
        self.label = entry.text("label")
        self.help = entry.optional_text("help")
        self.rare = entry.flag("rare")
        self.repeatable = entry.flag("repeatable")
        self.starts_with_row = entry.flag("blank_row", True)
        self.forms: dict[str, Form] = {}
        self.derivations: list[Derivation] = [
            entry.resolve(n) for n in entry.strings("derivations")
        ]
        self.doubts: list[Doubts] = [entry.resolve(name) for name in entry.strings("doubts")]
        assumed, needed = entry.mapping("assumed"), entry.mapping("needed")
        self.assumed: dict[str, Evidence | None] = {
            selector: None if name == "usual" else assumed.resolve(name)
            for selector in _selectors(assumed, r"\w{3}/\d\d(-\d\d)?", "008/35-37")
            if (name := assumed.string(selector)) != "none"
        }
        self.needed = {
            selector: message
            for selector in _selectors(needed, r"\d{3}\$\w", "300$a")
            if (message := needed.optional_text(selector))
        }

    def join(self, siblings: Sequence["Section"]) -> None:
        """Called once with all the sections of the kind, this one among them."""

    def owned(self, record: Record) -> list[int]:
        """The indexes of the fields that this section shows whole."""
        return []

    def read(self, record: Record) -> list[Row]:
        raise NotImplementedError

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """Writes rows that were read from `base` and then edited.

        `record` is `base` as the step's earlier sections left it. It is called only if the rows
        have changed, with accepted answers and without blank rows.
        """
        raise NotImplementedError

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """Carries answers into other fields, once the step is written. `rows` may be unchanged."""
        return record

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        """After `finish`: adds what was filled in unasked, and may revise what is assumed."""
        return record, assumed

    def suggest(
        self, record: Record, base: Record, typed: Sequence[Any], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        """Last of all, so that what it offers is evidence for nothing. `typed` are its rows as
        they were sent, if any were."""
        return record, assumed

    def suggested_in(self, record: Record) -> list[Assumption]:
        """For a caller that keeps no assumptions: what still reads as `suggest` would give it."""
        return []

    def with_code(self, record: Record, selector: str, code: str) -> Record:
        """Sets a position under `assumed` to what its evidence gives."""
        return with_position(record, selector, code)

    def form_of(self, row: Row) -> Form:
        return self.forms.get(str(row.get(FORM))) or next(iter(self.forms.values()))

    def questions(self, record: Record, row: Row) -> list[Question]:
        return self.form_of(row).questions(record, row)

    def addable(self, record: Record) -> Mapping[str, Text]:
        """The forms that a new row can have, with the labels for their buttons."""
        forms = self.forms.values() if self.repeatable else ()
        return {form.key: form.label for form in forms if form.key != PLAIN}

    def blank(self, record: Record, form: str = "") -> Row:
        """A new row. It changes nothing until it is filled in."""
        return self.form_of({FORM: form}).blank(record)

    def is_movable(self, row: Row) -> bool:
        """Whether the row can be removed and reordered. Any other is emptied instead."""
        return self.repeatable

    def is_folded(self, rows: Sequence[Row]) -> bool:
        """Whether to keep the section one step away: it is rare, and says nothing yet."""
        return self.rare and all(
            not row.get(SOURCE) and self.form_of(row).is_blank(row) for row in rows
        )

    def shown(self, record: Record) -> list[Row]:
        """The rows to draw: those in the record, or a blank one."""
        return self.read(record) or ([self.blank(record)] if self.starts_with_row else [])

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        """The rows to write, without the blank ones. A refused answer stays as it was."""
        unclaimed = {row[SOURCE]: row for row in self.read(record)}
        rows: list[Row] = []
        problems: Problems = {}
        for number, given in enumerate(typed):
            if not isinstance(given, dict):
                continue
            previous = unclaimed.pop(str(given.get(SOURCE)), None)
            form = self.form_of({**(previous or {}), **given})
            start = previous if previous and previous[FORM] == form.key else form.blank(record)
            row = {FORM: form.key, SOURCE: previous[SOURCE] if previous else ""}
            for key, answer, problem in form.accept(record, given, start):
                row[key] = answer
                if problem:
                    problems[number, key] = problem
            if row == previous or not form.is_blank(row):
                rows.append(row)
        return rows, problems


def _selectors(entry: Declaration, pattern: str, example: str) -> list[str]:
    for selector in entry.data:
        if not re.fullmatch(pattern, selector):
            raise entry.error(f"`{selector}` must be a selector such as {example}.")
    return list(entry.data)


class FieldSection(Section):
    """A row for each field that one of its forms takes. It needs no Python of its own."""

    form_class = "mapped.MappedForm"

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.forms = {**self.make_forms(entry), PLAIN: PlainForm()}
        self.tags = frozenset(tag for form in self.forms.values() for tag in form.tags)
        self.when = entry.pattern("when")
        self._rivals: list[Section] = []

    def make_forms(self, entry: Declaration) -> dict[str, Form]:
        """A section with one form declares it in place, without `forms:`."""
        return {
            key: each.resolve(each.string("form", self.form_class))(key, each)
            for key, each in (entry.entries("forms") or {self.key: entry}).items()
        }

    def join(self, siblings: Sequence[Section]) -> None:
        """A field goes to the first section that takes it; those with a `when` choose first."""
        rivals = [each for each in siblings if isinstance(each, FieldSection)]
        rivals.sort(key=lambda each: not each.when.pattern)
        self._rivals = [each for each in rivals[: rivals.index(self)] if each.tags & self.tags]

    def owned(self, record: Record) -> list[int]:
        taken = {index for rival in self._rivals for index in rival.owned(record)}
        found = [
            index
            for index, field in enumerate(record.fields)
            if field.tag in self.tags and index not in taken and self.takes(field)
        ]
        return found if self.repeatable else found[:1]

    def takes(self, field: Field) -> bool:
        if self.when.pattern and not self.when.search(format_field(field)):
            return False
        return any(form.takes(field) for form in self.forms.values())

    def read(self, record: Record) -> list[Row]:
        return self.to_rows(self._read_fields(record), record)

    def write(self, record: Record, base: Record, rows: list[Row]) -> Record:
        before = {row[SOURCE]: row for row in self._read_fields(base)}
        wanted = []
        for row in self.to_fields(rows, base):
            index = source_index(row)
            source = None if index is None else base.fields[index]
            untouched = row == before.get(row[SOURCE])
            field = source if untouched else self.form_of(row).write(row, base, source)
            if field:
                wanted.append(Placed(index, field))
        return place(record, base, self.owned(base), wanted)

    def to_rows(self, rows: list[Row], record: Record) -> list[Row]:
        """From a row for each field to the rows that are shown. Override with `to_fields`."""
        return rows

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        """The inverse of `to_rows`."""
        return rows

    def _read_fields(self, record: Record) -> list[Row]:
        return [self._read_field(index, record) for index in self.owned(record)]

    def _read_field(self, index: int, record: Record) -> Row:
        field = record.fields[index]
        readings = (
            (form.key, form.read(field, record))
            for form in self.forms.values()
            if form.key == PLAIN or form.takes(field)
        )
        return next(
            {FORM: key, SOURCE: str(index), **row} for key, row in readings if row is not None
        )


class OtherFields(FieldSection):
    """Every field that no other section shows, and any field that is to be added."""

    def make_forms(self, entry: Declaration) -> dict[str, Form]:
        return {}

    def join(self, siblings: Sequence[Section]) -> None:
        self._rivals = [each for each in siblings if each is not self]

    def owned(self, record: Record) -> list[int]:
        taken = {index for rival in self._rivals for index in rival.owned(record)}
        return [index for index in range(len(record.fields)) if index not in taken]

    def addable(self, record: Record) -> Mapping[str, Text]:
        return {PLAIN: self.forms[PLAIN].label}


def source_index(row: Row) -> int | None:
    """The index of the field that a row came from. `12.1` is a further row of field 12."""
    index = str(row.get(SOURCE, "")).partition(".")[0]
    return int(index) if index.isdecimal() else None
