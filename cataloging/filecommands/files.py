"""The files that a command reads and writes. `-` is standard input or output."""

import errno
import os
import shutil
import stat
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, NamedTuple

from cataloging import formats
from cataloging.filecommands.console import phrase
from profiles.text import Message, UserError

STANDARD = "-"
_REASONS = {
    errno.ENOENT: "missing",
    errno.EISDIR: "is_folder",
    errno.EACCES: "forbidden",
    errno.ENOSPC: "disk_full",
}


class Input(NamedTuple):
    """`size` is unknown for a pipe."""

    name: str
    stream: IO[bytes]
    size: int | None
    reader: formats.Reader
    encoding: str | None

    def again(self) -> "Input":
        """From the beginning, for an input opened with `rereadable`."""
        self.stream.seek(0)
        return self._replace(reader=formats.read(self.stream, self.encoding))

    def is_same_as(self, output: str | None) -> bool:
        try:
            other = os.fstat(1) if output in (None, STANDARD) else Path(output or "").stat()
            return self.size is not None and os.path.samestat(os.fstat(self.stream.fileno()), other)
        except OSError:
            return False


def _reason(error: OSError) -> Message | str:
    key = _REASONS.get(error.errno or 0)
    return phrase(key) if key else error.strerror or str(error)


def _size(stream: IO[bytes]) -> int | None:
    try:
        status = os.fstat(stream.fileno())
    except OSError:
        return None
    return status.st_size if stat.S_ISREG(status.st_mode) else None


@contextmanager
def open_input(name: str, encoding: str | None, *, rereadable: bool = False) -> Iterator[Input]:
    """Whatever makes the file unusable, now or in reading, is raised with the file's name."""
    with ExitStack() as stack:
        stream: IO[bytes]
        try:
            stream = (
                sys.stdin.buffer if name == STANDARD else stack.enter_context(Path(name).open("rb"))
            )
        except OSError as error:
            raise UserError(phrase("cannot_read", file=name, reason=_reason(error))) from None
        if rereadable and (_size(stream) is None or stream.tell()):
            from tempfile import TemporaryFile

            copy = stack.enter_context(TemporaryFile())
            shutil.copyfileobj(stream, copy)
            copy.seek(0)
            stream = copy
        try:
            yield Input(name, stream, _size(stream), formats.read(stream, encoding), encoding)
        except formats.AmbiguousEncoding as error:
            option = f"--encoding {next(iter(error.samples))}"
            raise UserError(
                phrase("choose", file=name, fault=error.message, option=option)
            ) from None
        except formats.Unreadable as error:
            raise UserError(phrase("in_file", file=name, fault=error.message)) from None


@contextmanager
def open_output(name: str | None) -> Iterator[IO[bytes]]:
    """A file appears, or replaces the old one, only when the block ends without an exception."""
    if name is None or name == STANDARD:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    try:
        if Path(name).exists() and not Path(name).is_file():
            with Path(name).open("wb") as device:
                yield device
        else:
            with _replacing(Path(os.path.realpath(name))) as draft:
                yield draft
    except BrokenPipeError:
        raise
    except OSError as error:
        raise UserError(phrase("cannot_write", file=name, reason=_reason(error))) from None


@contextmanager
def _replacing(target: Path) -> Iterator[IO[bytes]]:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f".{target.name[:50]}.{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
