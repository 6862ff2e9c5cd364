import pytest

from cataloging.records.bulk import insert_rows
from cataloging.records.models import Subfield

COLUMNS = ("record_id", "field_position", "position", "code", "value")


@pytest.mark.parametrize("count", [0, 999, 1000, 1013])
@pytest.mark.parametrize("given_as", [list, iter])
def test_every_row_arrives_however_they_are_grouped(db, count, given_as):
    rows = [(1, 0, position, "a", f"%s {position}") for position in range(count)]
    insert_rows(Subfield, COLUMNS, given_as(rows))
    assert list(Subfield.objects.order_by("position").values_list(*COLUMNS)) == rows
