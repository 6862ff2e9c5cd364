"""Shared forms that differ in one point in a music record."""

from profiles.record import Field, Record
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Question, Row


class AddressForm(MappedForm):
    """A new address is that of the item itself if the item is online."""

    def questions(self, record: Record, row: Row) -> list[Question]:
        online = record.value("008/23") == "o"
        return [
            each._replace(default="0") if online and each.key == "relation" else each
            for each in super().questions(record, row)
        ]


class GenreForm(MappedForm):
    """The term may come from no list."""

    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        return " 7" if field.has("2") else " 4"
