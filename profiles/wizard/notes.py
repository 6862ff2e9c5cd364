"""Notes, whose opening words say what kind they are."""

from collections.abc import Sequence
from typing import Any

from profiles.description.notes import kind_of
from profiles.record import Record
from profiles.wizard.questions import SOURCE, Row
from profiles.wizard.sections import FieldSection, Problems
from profiles.wizard.wording import wording


class Notes(FieldSection):
    def accept(self, record: Record, typed: Sequence[Any]) -> tuple[list[Row], Problems]:
        return super().accept(record, [self._with_kind(row) for row in typed])

    def _with_kind(self, row: Any) -> Any:
        """Only a new note whose kind nobody has chosen."""
        if not isinstance(row, dict) or row.get(SOURCE) or "kind" in row:
            return row
        tag = kind_of(str(row.get("text", "")), wording().note_openings)
        return {**row, "kind": tag} if tag in self.form_of(row).tags else row
