"""The whole catalogue as it stands, in the order in which it came."""

from collections.abc import Iterator
from itertools import count
from typing import IO

from cataloging import formats
from cataloging.exchange.imports.candidates import FIRST_STAND_IN
from cataloging.records import content
from cataloging.records.models import Record


def export_all(
    stream: IO[bytes], format: str
) -> Iterator[tuple[Record, formats.Unwritable | None]]:
    """Writes as it is iterated, and yields each row with the reason if it was left out."""
    stand_ins = _stand_ins()
    with formats.Writer(stream, format) as writer:
        for row, marc in content.walk(Record.objects.all()):
            try:
                writer.write(marc, row.system_number or next(stand_ins))
            except formats.Unwritable as error:
                yield row, error
            else:
                yield row, None


def _stand_ins() -> Iterator[int]:
    """Numbers that name no record, in this file or in Aleph."""
    high = Record.objects.filter(system_number__gte=str(FIRST_STAND_IN))
    taken = set(high.values_list("system_number", flat=True))
    return (number for number in count(FIRST_STAND_IN) if str(number) not in taken)
