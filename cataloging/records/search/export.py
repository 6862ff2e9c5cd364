"""A search's results as a file, of any length, sent while it is made.

A download has no way to report a record that its format cannot hold. So a short result is
checked beforehand, and a long one comes in a ZIP, with a list of any records left out.
"""

import io
import shutil
from collections.abc import Iterator
from itertools import chain
from tempfile import TemporaryFile
from typing import IO, Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile

from django.db.models import prefetch_related_objects
from django.http import HttpResponse, StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import get_language, gettext

from cataloging import formats
from cataloging.records import content
from cataloging.records.models import Record
from cataloging.records.search import numbers
from cataloging.records.search.headings import bare
from cataloging.records.search.results import Results
from cataloging.web.spreadsheet import csv_response
from profiles import record as marc

_NAME = "kartoteka"


class Refusal(NamedTuple):
    row: Record
    error: formats.Unwritable


class _Pipe(io.RawIOBase):
    """A stream that keeps what is written only until it is taken."""

    def __init__(self) -> None:
        self._pieces: list[bytes] = []

    def write(self, data: Any) -> int:
        self._pieces.append(bytes(data))
        return len(data)

    def take(self) -> bytes:
        pieces, self._pieces = self._pieces, []
        return b"".join(pieces)


def _records(rows: list[Record]) -> Iterator[tuple[Record, marc.Record]]:
    contents = content.load_many(rows)
    return ((row, contents[row.pk]) for row in rows if row.pk in contents)


def _write(results: Results, stream: IO[bytes], format: str) -> Iterator[list[Refusal]]:
    """Pauses after each batch, giving the records of it that were left out."""
    with formats.Writer(stream, format) as writer:
        for rows in results.everything():
            refusals = []
            for row, record in _records(rows):
                try:
                    writer.write(record, row.system_number)
                except formats.Unwritable as error:
                    refusals.append(Refusal(row, error))
            yield refusals


def _attachment(name: str) -> dict[str, str]:
    return {"Content-Disposition": content_disposition_header(True, name) or ""}


def file_response(results: Results, format: str) -> tuple[HttpResponse, list[Refusal]]:
    """For a short result: the file, and the records that it lacks."""
    chosen, stream = formats.FORMATS[format], io.BytesIO()
    refusals = list(chain.from_iterable(_write(results, stream, format)))
    headers = _attachment(_NAME + chosen.extension)
    return HttpResponse(stream.getvalue(), chosen.media_type, headers=headers), refusals


def archive_response(results: Results, format: str, site: str) -> StreamingHttpResponse:
    """`site` is what the addresses of the records left out start with."""
    chunks = _archive(results, format, site, get_language() or "en", gettext("LEFT-OUT.txt"))
    return StreamingHttpResponse(chunks, "application/zip", headers=_attachment(f"{_NAME}.zip"))


def _archive(
    results: Results, format: str, site: str, language: str, list_name: str
) -> Iterator[bytes]:
    pipe, name = _Pipe(), _NAME + formats.FORMATS[format].extension
    with ZipFile(pipe, "w", ZIP_DEFLATED, compresslevel=1) as archive, TemporaryFile() as left_out:
        with archive.open(name, "w", force_zip64=True) as member:
            for refusals in _write(results, member, format):
                for row, error in refusals:
                    reason = error.message.render(language)
                    left_out.write(f"{site}{row.get_absolute_url()} {row}: {reason}\r\n".encode())
                yield pipe.take()
        if left_out.tell():
            left_out.seek(0)
            with archive.open(list_name, "w", force_zip64=True) as member:
                shutil.copyfileobj(left_out, member)
    yield pipe.take()


def spreadsheet_response(results: Results) -> StreamingHttpResponse:
    headings = [
        *(gettext("Control number"), gettext("System number"), gettext("Title")),
        *(gettext("Author"), gettext("Publisher"), gettext("Year"), "ISBN/ISSN/ISMN"),
        *(gettext("Language"), gettext("Material"), gettext("State"), gettext("Cataloguer")),
        *(gettext("Errors"), gettext("Warnings"), gettext("Changed")),
    ]
    return csv_response(_NAME, headings, _lines(results))


def _lines(results: Results) -> Iterator[list[object]]:
    for rows in results.everything():
        prefetch_related_objects(rows, "cataloguer")
        for row, record in _records(rows):
            publisher = bare(record.value("260$b") or record.value("264$b"))
            standards = " ".join(sorted(each.number for each in numbers.standard_numbers(record)))
            state = gettext("Deleted") if row.deleted else row.get_state_display()
            yield [
                *(row.control_number, row.system_number, row.title, row.author, publisher),
                *(row.year, standards, row.language, row.get_material_display(), state),
                *(row.cataloguer, row.errors, row.warnings, row.updated_at),
            ]
