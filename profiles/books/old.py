"""Old books."""

from profiles.record import Field, Record
from profiles.wizard.mapped import MappedForm
from profiles.wizard.questions import Row


class FingerprintForm(MappedForm):
    """Left empty, the institution is the library that catalogues the copy."""

    def compose(self, row: Row, field: Field, record: Record) -> Field:
        library = row.get("institution") or record.value("040$a")
        return super().compose(row | {"institution": library}, field, record)
