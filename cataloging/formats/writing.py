"""Writes records whole or not at all."""

import re
from collections.abc import Callable
from types import TracebackType
from typing import IO, Self

from cataloging.formats import aleph, iso2709, marcjson, marcxml, mrk, shapes
from cataloging.formats.errors import Unwritable, phrase
from cataloging.formats.registry import FORMATS
from profiles.record import Record

# Records without a system number are numbered from here, far above any real catalogue. Numbered
# from 1, a file loaded as OLD or imported again would pass for the base's first records.
FIRST_STAND_IN = 900_000_001

_SERIALISERS: dict[str, Callable[[Record], bytes]] = {
    "aleph": aleph.serialise,
    "iso2709": iso2709.serialise,
    "marcxml": marcxml.serialise,
    "mrk": mrk.serialise,
    "json": marcjson.serialise,
}
_SURROGATE = re.compile("[\ud800-\udfff]")
_SYSTEM_NUMBER = re.compile("[0-9]{1,9}")


def serialise(record: Record, format: str) -> bytes:
    """The bytes for `Writer.write_serialised`. Raises Unwritable where `Writer.write` would."""
    shapes.check_shape(record)
    try:
        return _SERIALISERS[format](record)
    except UnicodeEncodeError:
        shapes.check_characters(record, _SURROGATE, FORMATS[format].label)
        raise


class Writer:
    """A context manager that leaves the stream open. `count` is the number of records written."""

    def __init__(self, stream: IO[bytes], format: str) -> None:
        self.format = FORMATS[format].name
        self.count = 0
        self._stream = stream
        self._last_number = 0

    def __enter__(self) -> Self:
        if self.format == "marcxml":
            self._stream.write(marcxml.HEADER)
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: object, trace: TracebackType | None
    ) -> None:
        # An interrupted file must not look complete.
        if self.format == "marcxml" and kind is None:
            self._stream.write(marcxml.FOOTER)

    def write(self, record: Record, system_number: str | int | None = None) -> None:
        self.write_serialised(serialise(record, self.format), system_number)

    def write_serialised(self, body: bytes, system_number: str | int | None = None) -> None:
        if self.format == "aleph":
            self._last_number = self._number(system_number)
            body = aleph.numbered(body, self._last_number)
        self._stream.write(body)
        self.count += 1

    def _number(self, given: str | int | None) -> int:
        """Aleph refuses zero, and would merge neighbours that share a number."""
        if given and not _SYSTEM_NUMBER.fullmatch(str(given)):
            raise Unwritable(phrase("bad_system_number", number=given))
        stand_in = FIRST_STAND_IN + self.count
        choices = (int(given or 0), stand_in, stand_in + 1)
        return next(number for number in choices if number not in (0, self._last_number))
