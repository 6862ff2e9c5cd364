"""An uploaded file as rows of the database."""

import io
from collections.abc import Iterable
from typing import IO, Any

from cataloging.exchange.imports.models import Job, Part

LIMIT_MB = 200
PART_BYTES = 1024 * 1024


def save(job: Job, stream: IO[bytes]) -> None:
    """Each part is its own transaction, so a large upload keeps nobody from saving."""
    blocks: Iterable[bytes] = iter(lambda: stream.read(PART_BYTES), b"")
    for position, block in enumerate(blocks):
        Part.objects.create(job=job, position=position, data=block)


def open_file(job: Job) -> IO[bytes]:
    return io.BufferedReader(_Parts(job), PART_BYTES)


class _Parts(io.RawIOBase):
    def __init__(self, job: Job) -> None:
        self._job = job
        self._offset = 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        self._offset = offset + (0, self._offset, self._job.size)[whence]
        return self._offset

    def readinto(self, buffer: Any) -> int:
        position, start = divmod(self._offset, PART_BYTES)
        part = self._job.parts.filter(position=position).first()
        block = bytes(part.data[start : start + len(buffer)]) if part else b""
        buffer[: len(block)] = block
        self._offset += len(block)
        return len(block)
