"""An uploaded file as rows of the database."""

import io
from collections.abc import Iterable
from typing import IO, Any, Protocol

LIMIT_MB = 200
PART_BYTES = 1024 * 1024


class Owner(Protocol):
    """A row whose `parts` each have a `position` and `data`."""

    @property
    def size(self) -> int: ...

    @property
    def parts(self) -> Any: ...


def save(owner: Owner, stream: IO[bytes]) -> None:
    """Each part is its own transaction, so a large upload keeps nobody from saving."""
    blocks: Iterable[bytes] = iter(lambda: stream.read(PART_BYTES), b"")
    for position, block in enumerate(blocks):
        owner.parts.create(position=position, data=block)


def open_file(owner: Owner) -> IO[bytes]:
    return io.BufferedReader(_Parts(owner), PART_BYTES)


class _Parts(io.RawIOBase):
    def __init__(self, owner: Owner) -> None:
        self._owner = owner
        self._offset = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._offset = offset + (0, self._offset, self._owner.size)[whence]
        return self._offset

    def readinto(self, buffer: Any) -> int:
        position, start = divmod(self._offset, PART_BYTES)
        part = self._owner.parts.filter(position=position).first()
        block = bytes(part.data[start : start + len(buffer)]) if part else b""
        buffer[: len(block)] = block
        self._offset += len(block)
        return len(block)
