import pytest

from cataloging.records import content, store
from cataloging.records.links import services
from cataloging.records.links.desk import as_stored
from cataloging.records.models import Reason, Record
from profiles.notation import format_field
from tests.links.records import serial


class Linker:
    """Works on rows as they stand now, so that a test need not refresh them."""

    def __init__(self, user):
        self.user = user

    def fresh(self, row):
        return Record.objects.get(pk=row.pk)

    def marc(self, row):
        return content.load(self.fresh(row))

    def lines(self, row):
        return [
            format_field(field)
            for field in self.marc(row).fields
            if field.tag in ("490", "580", "LKR") or "760" <= field.tag <= "787"
        ]

    def imported(self, record, system_number=""):
        return store.save(store.Change(record, system_number=system_number), None, Reason.IMPORT)

    def serial(self, title, number=None, *lines):
        """A serial from Aleph, whose system number is its 001 plus 500, or else one made here."""
        return self.imported(serial(title, number, *lines), f"{number + 500:09}" if number else "")

    def link(self, row, choice, other, part=""):
        if isinstance(other, Record):
            other = as_stored(self.fresh(other))
        return services.link(as_stored(self.fresh(row)), choice, other, self.user, part)

    def unlink(self, row, tag):
        position = [field.tag for field in self.marc(row).fields].index(tag)
        return services.unlink(as_stored(self.fresh(row)), position, self.user)

    def edit(self, row, change):
        return store.save(store.Change(change(self.marc(row)), self.fresh(row)), self.user)


@pytest.fixture
def linker(cataloguer):
    return Linker(cataloguer)
