"""What `fix` and `convert` share: every record in, changed, and out."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from cataloging import formats
from cataloging.filecommands.console import FAULTY, FINE, Console, phrase
from cataloging.filecommands.files import STANDARD, Input, open_output
from cataloging.filecommands.workers import map_pieces
from cataloging.formats import Entry, Piece
from profiles.text import Message, UserError


class _Done(NamedTuple):
    body: bytes | None
    system_number: str | None
    report: str
    tally: Any


class Rewriting:
    """`change` runs in a worker. It gives the entry to write and a value for `count`."""

    def __init__(self, source: Input, output: str | None, format: str, console: Console) -> None:
        self._source = source
        self._output = output
        self._format = format
        self._console = console
        self._written = self._refused = 0

    def run(
        self,
        pieces: Iterator[Piece],
        change: Callable[[Piece], tuple[Entry, Any]],
        count: Callable[[Any], None],
    ) -> None:
        source, console = self._source, self._console
        in_place = source.is_same_as(self._output)
        if in_place and self._output in (None, STANDARD):
            raise UserError(phrase("output_is_input", file=source.name))
        with (
            open_output(self._output) as stream,
            formats.Writer(stream, self._format) as writer,
            console.progress(source.size) as progress,
        ):
            for done in map_pieces(lambda piece: self._done(*change(piece)), pieces):
                console.write(done.report)
                if done.body is None:
                    self._refused += 1
                else:
                    writer.write_serialised(done.body, done.system_number)
                    count(done.tally)
                progress(source.reader.consumed)
            if in_place and self._refused:
                raise UserError(phrase("kept_original", file=source.name, count=self._refused))
        self._written = writer.count

    def conclude(self) -> int:
        key = "written_and_refused" if self._refused else "written"
        self._console.report(phrase(key, written=self._written, refused=self._refused))
        return FAULTY if self._refused else FINE

    def _done(self, entry: Entry, tally: Any) -> _Done:
        body = None
        fault: object = entry.fault
        if entry.record:
            try:
                body = formats.serialise(entry.record, self._format)
            except formats.Unwritable as error:
                fault = error.message
        messages: tuple[Message, ...] = entry.notes
        if body is None:
            messages += (phrase("left_out", fault=fault),)
        report = self._console.about(self._source.name, entry, *messages)
        return _Done(body, entry.system_number, report, tally)
