"""A section for one field that is asked in several rows, as a title and its parallels are."""

from collections.abc import Mapping

from profiles.record import Record
from profiles.text import Text
from profiles.wizard.declarations import Declaration
from profiles.wizard.forms import DeclaredForm, Form
from profiles.wizard.plain import PLAIN
from profiles.wizard.questions import FORM, SOURCE, Row
from profiles.wizard.sections import FieldSection

# The key under which the first row's form finds and leaves the further rows.
PARTS = "_parts"


class PartedSection(FieldSection):
    """The first row is always there. Rows on the forms under `parts:` can be added after it."""

    def make_forms(self, entry: Declaration) -> dict[str, Form]:
        self.parts = {key: DeclaredForm(key, each) for key, each in entry.entries("parts").items()}
        return {**super().make_forms(entry), **self.parts}

    def addable(self, record: Record) -> Mapping[str, Text]:
        plain = any(row[FORM] == PLAIN for row in self.read(record))
        return {} if plain else {key: form.label for key, form in self.parts.items()}

    def is_movable(self, row: Row) -> bool:
        return row.get(FORM) in self.parts

    def to_rows(self, rows: list[Row], record: Record) -> list[Row]:
        if not rows:
            return []
        first = dict(rows[0])
        parts = enumerate(first.pop(PARTS, []), 1)
        return [first, *({**part, SOURCE: f"{first[SOURCE]}.{number}"} for number, part in parts)]

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        parts = [row for row in rows if self.is_movable(row)]
        first = next((row for row in rows if not self.is_movable(row)), None)
        if first is None and parts:
            first = self.blank(record) | {SOURCE: "".join(map(str, self.owned(record)))}
        if first is None or first[FORM] == PLAIN:
            return [first] if first else []
        return [{**first, PARTS: [{k: v for k, v in row.items() if k != SOURCE} for row in parts]}]
