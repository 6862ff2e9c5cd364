"""What the formats with a field on each line share."""

import re
from collections.abc import Callable, Iterator

from cataloging.formats import limits
from cataloging.formats.entries import Cut
from cataloging.formats.window import Window

_LINE_END = re.compile(r"\r\n?|\n")
_FIXED_LENGTHS = {"LDR": 24, "006": 18, "008": 40}
_BYTE_ORDER_MARK = "\ufeff".encode()


def group(window: Window, opens_record: Callable[[bytes, list[bytes]], bool]) -> Iterator[Cut]:
    """`opens_record` is given each line that is not blank, and its record's lines so far."""
    lines: list[bytes] = []
    start = size = 0
    for position, found in window.lines():
        line = found.removeprefix(_BYTE_ORDER_MARK)
        blank = not line.strip(b" \t\r\n\x1a")
        if not lines and (blank or line.startswith(b"#")):
            continue
        if not blank and opens_record(line, lines) and lines:
            yield Cut(start, b"".join(lines))
            lines = []
        if not lines:
            start, size = position, 0
        lines.append(line)
        size += len(line)
        if size > limits.RECORD_BYTES:
            raise window.too_large()
    if lines:
        yield Cut(start, b"".join(lines))


def without_overhang(tag: str, data: str) -> str:
    """Spaces at the end of a line count only as far as a fixed field's length."""
    length = _FIXED_LENGTHS.get(tag, len(data))
    return data[:length] + data[length:].rstrip(" \t")


def filled(text: str) -> list[str]:
    """The lines that are not blank. `str.splitlines` would also break at characters in data."""
    return [line for line in _LINE_END.split(text.rstrip("\x1a")) if line.strip()]
