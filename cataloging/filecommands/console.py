"""What a command says, in which language, and how it ends."""

import os
import re
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

from cataloging.formats import Entry
from profiles.tables import TableError
from profiles.text import Message, Text, UserError, phrasebook

FINE, FAULTY, UNUSABLE = 0, 1, 2
_INTERRUPTED, _PIPE_CLOSED, _TERMINATED = 130, 141, 143
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


phrase = phrasebook(__file__)


def language() -> str:
    """`hr` or `en`, from the locale's variables in gettext's order."""
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        wanted = [each[:2] for each in os.environ.get(variable, "").split(":") if each]
        known = [each for each in wanted if each in ("hr", "en")]
        if known or (wanted and variable != "LANGUAGE"):
            return known[0] if known else "en"
    return "en"


def heading(name: str, entry: Entry) -> Message:
    """Names a record for the reader of a report."""
    identifier = entry.record.control("001").strip() if entry.record else ""
    key = "record_with_id" if identifier else "record"
    return phrase(key, file=name, number=entry.number, where=entry.where, id=identifier)


class Console:
    """Reports go to standard error, above the progress bar if there is one."""

    def __init__(self) -> None:
        self.language = language()
        self._bar: Any = None

    def render(self, message: Message | Text | str) -> str:
        """One line, in which a record's control characters cannot act on the terminal."""
        text = message if isinstance(message, str) else message.render(self.language)
        return _CONTROL.sub(lambda match: ascii(match[0])[1:-1], text)

    def about(self, name: str, entry: Entry, *messages: Message | Text | str) -> str:
        """Lines that each say something of one record."""
        start = self.render(heading(name, entry)) if messages else ""
        return "".join(f"{start}: {self.render(message)}\n" for message in messages)

    def report(self, message: Message | Text | str) -> None:
        self.write(self.render(message) + "\n")

    def write(self, lines: str) -> None:
        """For lines that are rendered already."""
        if lines:
            self.clear_bar()
            sys.stderr.write(lines)

    def clear_bar(self) -> None:
        if self._bar is not None:
            self._bar.clear()

    @contextmanager
    def progress(self, total: int | None, unit: str = "B") -> Iterator[Callable[[int], object]]:
        """Gives a function to call with the amount done so far. Only a terminal shows the bar."""
        if not sys.stderr.isatty():
            yield lambda done: None
            return
        from tqdm import tqdm

        tqdm.monitor_interval = 0  # Its thread would make forking unsafe.
        with tqdm(total=total, unit=unit, unit_scale=True, leave=False, miniters=1) as bar:
            self._bar = bar
            try:
                yield lambda done: bar.update(done - bar.n)
            finally:
                self._bar = None

    def run(self, command: Callable[[], int]) -> int:
        """Turns every way a command can be stopped into an exit status."""
        try:
            with _ending_tidily():
                status = command()
                sys.stdout.flush()
        except BrokenPipeError:
            _discard_output()
            return _PIPE_CLOSED
        except KeyboardInterrupt:
            return _INTERRUPTED
        except UserError as error:
            return self.refuse(error.message)
        except TableError as error:
            return self.refuse(str(error))
        except OSError as error:
            _discard_output()
            return self.refuse(phrase("system_error", reason=error.strerror or error))
        return status

    def refuse(self, message: Message | Text | str) -> int:
        self.report(f"kartoteka: {self.render(message)}")
        return UNUSABLE


@contextmanager
def _ending_tidily() -> Iterator[None]:
    """Being terminated unwinds the stack as Ctrl-C does, which removes an unfinished file."""
    previous = signal.signal(signal.SIGTERM, lambda *_: sys.exit(_TERMINATED))
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, previous)


def _discard_output() -> None:
    """Or Python would fail again, aloud, when it flushes on exit."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
