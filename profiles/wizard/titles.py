"""The sections for the title and the original title, and the entries that they give."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from profiles.description.credits import is_respelling
from profiles.description.entry_titles import entry_title, is_entry_for
from profiles.description.entry_titles import without_article as without_article
from profiles.record import Field, Record, data_field
from profiles.wizard import suggestion
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.derivations import uniform_title_of
from profiles.wizard.indicators import MAIN_ENTRIES
from profiles.wizard.mapped import MappedForm
from profiles.wizard.parts import PartedSection
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, Row
from profiles.wizard.sections import FieldSection, Problems, source_index
from profiles.wizard.title_statement import PARALLEL

_DECLINED, _RESPELT = "_declined", "_respelt"


class Titles(PartedSection):
    """With `suggest_responsibility`, the statement follows the names until a person settles it."""

    form_class = "title_statement.TitleForm"

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.suggests = entry.flag("suggest_responsibility")

    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        """A line that is sent empty, unlike no line, means that the suggestion was rubbed out."""
        rows, problems = super().accept(record, typed)
        given = typed[0] if rows and isinstance(typed[0], dict) else {}
        if given.get("responsibility") and not rows[0].get("responsibility"):
            rows[0][_DECLINED] = True
        return rows, problems

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        found = super().to_fields(rows, record)
        return [{key: answer for key, answer in row.items() if key != _DECLINED} for row in found]

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        """A respelt name is renewed here already, lest the names take the statement for typed."""
        if any(row[FORM] == PLAIN for row in rows):
            return record
        record = _with_parallel_entries(record, _parallel(self.read(base)), _parallel(rows))
        if statement := self._suggested(record, base, rows, []):
            was, now = (" ".join(each) for each in (rows[0].get("responsibility", ()), statement))
            if was != now and len(was.split()) == len(now.split()) and is_respelling(was, now):
                rows[0][_RESPELT] = True
                return self._with_statement(record, base, rows, statement)
        return record

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        is_respelt = bool(rows and rows[0].pop(_RESPELT, False))
        statement = self._suggested(record, base, rows, [] if is_respelt else assumed)
        if statement is not None and statement != rows[0].get("responsibility"):
            record = self._with_statement(record, base, rows, statement)
            assumed = suggestion.listed(assumed, statement)
        return record, suggestion.noted(assumed, record) if self.suggests else assumed

    def _suggested(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> list[str] | None:
        """The statement that the names now give, or None if it is not theirs to give."""
        if not (self.suggests and rows) or rows[0].get(_DECLINED):
            return None
        if any(row[FORM] == PLAIN for row in rows):
            return None
        [row] = self.to_fields(rows, base)
        earlier = None if source_index(row) is None else self.to_fields(self.read(base), base)[0]
        follows = suggestion.follows(row, earlier, base, assumed)
        return suggestion.statements(record, row) if follows else None

    def _with_statement(
        self, record: Record, base: Record, rows: list[Row], statement: list[str]
    ) -> Record:
        [row] = self.to_fields(rows, base)
        index = source_index(row)
        source = None if index is None else base.fields[index]
        field = self.form_of(row).write(row | {"responsibility": statement}, base, source)
        owned = self.owned(record)
        return record.replace(owned[0], field) if field and owned else record


def _parallel(rows: list[Row]) -> list[str]:
    return [row["title"] for row in rows if row[FORM] == PARALLEL and row["title"]]


def _with_parallel_entries(record: Record, old: list[str], new: list[str]) -> Record:
    """Each parallel title has its 246. One that was deleted or reworded by hand stays so."""
    gone = [title for title in old if title not in new]
    come = [title for title in new if title not in old]
    for was, title in zip_longest(gone, come):
        index = next(
            (
                index
                for index, field in enumerate(record.fields)
                if was
                and field.tag == "246"
                and field.indicators == "31"
                and len(field.subfields) == 1
                and is_entry_for(field.get("a"), was)
            ),
            None,
        )
        present = title and any(is_entry_for(each, title) for each in record.select("246$a"))
        entries = [_parallel_entry(title, record)] if title and not present else []
        if index is not None:
            record = record.replace(index, *entries)
        elif not was:
            record = record.add(*entries)
    return record


def _parallel_entry(title: str, record: Record) -> Field:
    return data_field("246", "31", [("a", entry_title(title, languages_of(record)))])


def languages_of(record: Record) -> list[str]:
    """A further title's language is not asked: it is one of the item's, or likely English."""
    return [*record.select("041$abd"), "eng"]


class UniformTitleForm(MappedForm):
    """240 under a main entry, and 730 without one."""

    def tag_of(self, row: Row, record: Record, source: Field | None) -> str:
        if source and source.tag in self.tags:
            return source.tag
        return "240" if record.first(*MAIN_ENTRIES) else "730"


class OriginalTitle(FieldSection):
    form_class = "titles.UniformTitleForm"

    def owned(self, record: Record) -> list[int]:
        """Beside a main entry, a 730 names some other work."""
        field = uniform_title_of(record)
        return [index for index in super().owned(record) if record.fields[index] is field]
