"""The sections for the title and the original title, and the entries that they give."""

from collections.abc import Sequence
from itertools import chain, zip_longest
from typing import Any

from profiles.description.entry_titles import entry_title, is_entry_for
from profiles.description.entry_titles import without_article as without_article
from profiles.description.responsibility import is_contribution
from profiles.record import Field, Record, data_field
from profiles.wizard import suggestion
from profiles.wizard.assumptions import Assumption, is_suggested_statement
from profiles.wizard.declarations import Declaration
from profiles.wizard.derivations import uniform_title_of
from profiles.wizard.indicators import MAIN_ENTRIES
from profiles.wizard.mapped import MappedForm
from profiles.wizard.names import suggested_responsibility
from profiles.wizard.parts import PARTS, PartedSection
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, Row
from profiles.wizard.sections import FieldSection
from profiles.wizard.title_statement import PARALLEL


class Titles(PartedSection):
    """With `suggest_responsibility`, the statement follows the names until a person settles it."""

    form_class = "title_statement.TitleForm"

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.suggests = entry.flag("suggest_responsibility")

    def finish(self, record: Record, base: Record, rows: list[Row]) -> Record:
        if any(row[FORM] == PLAIN for row in rows):
            return record
        return _with_parallel_entries(record, _parallel(self.read(base)), _parallel(rows))

    def suggested_in(self, record: Record) -> list[Assumption]:
        row = None if record.first("001") else self._row(record)
        is_same = row and row["responsibility"] == suggestion.statements(record, row)
        return suggestion.listed(row["responsibility"]) if row and is_same else []

    def suggest(
        self, record: Record, base: Record, typed: Sequence[Any], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        """A line that is sent empty, unlike no line, means that the suggestion was rubbed out."""
        if not (row := self._row(record)):
            return record, assumed
        if typed and isinstance(typed[0], dict):
            row = _without_untyped_stop(row, typed[0])
        earlier = self._row(base)
        was = earlier["responsibility"] if earlier else []
        sent = typed[0].get("responsibility", was) if typed and isinstance(typed[0], dict) else was
        offered = suggestion.statements(record, row)
        is_offered = not was or (earlier and was == suggestion.statements(base, earlier))
        if sent != was:
            lines = chain(*suggested_responsibility(record))
            left = [each for each in lines if isinstance(sent, list) and each in sent]
            # Those that the earlier record had as suggested, or that have the suggestion's words.
            unsure = [x for x in left if (is_offered and x in was) or is_contribution(x)]
            record, unsure = self._beside_typed(record, row, left, unsure)
            return record, [*assumed, *(x for each in unsure for x in suggestion.listed([each]))]
        if was:
            follows = is_offered and any(map(is_suggested_statement, assumed))
        else:
            follows = not row["responsibility"]
        if not follows or offered == row["responsibility"] == was:
            return record, assumed
        kept = [each for each in assumed if each.selector != suggestion.SELECTOR]
        return self._with_statement(record, row, offered), [*kept, *suggestion.listed(offered)]

    def _beside_typed(
        self, record: Record, row: Row, left: list[str], unsure: list[str]
    ) -> tuple[Record, list[str]]:
        """Of the suggested lines that were `left`, those go whose people the typed ones name."""
        own = row["responsibility"]
        supplied = [f"[{each}]" for each in row["supplied"]]
        lines = [*own, *supplied, *(each for part in row[PARTS] for each in part["responsibility"])]
        if all(each in left for each in lines):
            return record, []
        gone = [each for each in left if suggestion.is_named_by_others(each, lines, record)]
        kept = [each for each in own if each not in gone]
        record = self._with_statement(record, row, kept) if kept != own else record
        return record, [each for each in unsure if each in kept]

    def _row(self, record: Record) -> Row | None:
        """The title with its parts, if a statement can be suggested for it."""
        rows = self.read(record) if self.suggests else []
        is_asked = rows and all(row[FORM] != PLAIN for row in rows)
        return self.to_fields(rows, record)[0] if is_asked else None

    def _with_statement(self, record: Record, row: Row, statement: list[str]) -> Record:
        [index] = self.owned(record)
        row = row | {"responsibility": statement}
        field = self.form_of(row).write(row, record, record.fields[index])
        return record.replace(index, field) if field else record


def _without_untyped_stop(row: Row, typed: Row) -> Row:
    """Read back from the field, a closing year seems to own the field's full stop."""
    key = "subtitles" if row.get("subtitles") else "title"
    given = typed.get(key) or typed.get("title") or ""
    ending = str(given[-1] if isinstance(given, list) else given).strip()[-4:]
    last = row[key][-1] if key == "subtitles" else row[key]
    if not (ending.isdecimal() and last.endswith(f"{ending}.")):
        return row
    return row | {key: [*row[key][:-1], last[:-1]] if key == "subtitles" else last[:-1]}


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
