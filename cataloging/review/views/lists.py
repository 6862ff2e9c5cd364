"""What the lists share: paging that does not slow as they grow, and a record's CSV columns."""

from typing import Any

from django.core.paginator import Paginator
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from cataloging.records.models import Record

LISTED = 1000


class Listed(Paginator):
    """Counts and shows the first rows only. Filters, or the CSV file, reach the rest."""

    def __init__(self, rows: QuerySet[Any], per_page: int) -> None:
        super().__init__(rows[:LISTED], per_page)

    @property
    def is_cut(self) -> bool:
        return self.count == LISTED


def record_headings() -> list[str]:
    return [_("Control number"), _("Title"), _("Author"), _("Year"), _("Material")]


def record_cells(row: Record) -> list[object]:
    return [row.control_number, row.title, row.author, row.year, row.get_material_display()]
