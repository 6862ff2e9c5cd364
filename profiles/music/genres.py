"""A genre term in a music record, which may come from no list."""

from profiles.record import Field, Record
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Row


class GenreForm(MappedForm):
    def indicators_of(self, row: Row, field: Field, record: Record) -> str:
        return " 7" if field.has("2") else " 4"
