"""A sliding view of a stream that always shows at least one whole record ahead."""

import codecs
import re
from collections.abc import Iterator
from typing import IO

from cataloging.formats import limits
from cataloging.formats.errors import Unreadable, phrase

_BLOCK = 1024 * 1024
_LINE = re.compile(rb"[^\r\n]*+(?:\r{0,2}\n|\r)?")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}


def _wide_encoding(head: bytes) -> str | None:
    for mark, name in _MARKS.items():
        if head.startswith(mark):
            return name
    # Every format opens with ASCII, which UTF-16 pads with zeros.
    even, odd = head[0:16:2], head[1:16:2]
    if len(odd) == 8 and all(even) and not any(odd):
        return "utf-16-le"
    return "utf-16-be" if len(odd) == 8 and all(odd) and not any(even) else None


class Window:
    """`data[at:]` is unread. UTF-16 and UTF-32 (`wide`) are shown as UTF-8."""

    def __init__(self, stream: IO[bytes]) -> None:
        # On a stalled pipe, `read` can miss a Ctrl-C that `read1` lets through.
        self._read = getattr(stream, "read1", stream.read)
        self._taken = self._dropped = self.at = 0
        self.line = 1
        self.complete = False
        head = self._take()
        self.wide = _wide_encoding(head)
        self._decoder = codecs.getincrementaldecoder(self.wide or "utf-8")()
        self.data = self._narrow(head)
        self._fill()
        self._newline = b"\n" if b"\n" in self.data else b"\r"
        while self.data.startswith(codecs.BOM_UTF8, self.at):
            self.at += len(codecs.BOM_UTF8)

    @property
    def offset(self) -> int:
        return self._dropped + self.at

    @property
    def consumed(self) -> int:
        """How many of the stream's bytes lie behind; for a wide encoding, an estimate."""
        return self._taken * self.offset // max(self._dropped + len(self.data), 1)

    @property
    def exhausted(self) -> bool:
        return self.at >= len(self.data)

    def take(self, end: int) -> bytes:
        """Moves on to `data[end]`, after which earlier indexes into `data` are void."""
        taken = self.data[self.at : end]
        if len(taken) > limits.RECORD_BYTES:
            raise self.too_large()
        self.line += taken.count(self._newline)
        self.at = end
        self._fill()
        return taken

    def lines(self) -> Iterator[tuple[int, bytes]]:
        number = self.line
        while not self.exhausted:
            match = _LINE.match(self.data, self.at)
            assert match
            yield number, self.take(match.end())
            number += 1

    def too_large(self) -> Unreadable:
        return Unreadable(phrase("too_large", offset=self.offset, limit=limits.RECORD_BYTES >> 20))

    def _fill(self) -> None:
        if self.complete or len(self.data) - self.at > limits.RECORD_BYTES:
            return
        blocks = [self.data[self.at :]]
        while not self.complete and sum(map(len, blocks)) <= limits.RECORD_BYTES + _BLOCK:
            blocks.append(self._narrow(self._take()))
        self._dropped += self.at
        self.data, self.at = b"".join(blocks), 0

    def _take(self) -> bytes:
        block = bytearray()
        while len(block) < _BLOCK and not self.complete:
            more = self._read(_BLOCK)
            self.complete = not more
            block += more
        self._taken += len(block)
        return bytes(block)

    def _narrow(self, block: bytes) -> bytes:
        if not self.wide:
            return block
        try:
            return self._decoder.decode(block, self.complete).encode()
        except UnicodeError:
            raise Unreadable(phrase("broken_wide", encoding=self.wide.upper())) from None
