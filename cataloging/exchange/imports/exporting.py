"""The whole catalogue as it stands, in the order in which it came."""

from collections.abc import Iterator
from typing import IO

from cataloging import formats
from cataloging.records import content
from cataloging.records.models import Record


def export_all(
    stream: IO[bytes], format: str
) -> Iterator[tuple[Record, formats.Unwritable | None]]:
    """Writes as it is iterated, and yields each row with the reason if it was left out."""
    with formats.Writer(stream, format) as writer:
        for row, marc in content.walk(Record.objects.all()):
            try:
                writer.write(marc, row.system_number)
            except formats.Unwritable as error:
                yield row, error
            else:
                yield row, None
