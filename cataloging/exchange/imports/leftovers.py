"""The records that an import left out, as they stood in the file, to be mended and sent again."""

from collections.abc import Iterator, Sequence

from cataloging.exchange.imports.models import Job, Outcome
from cataloging.formats import FORMATS

# No XML declaration, since the bytes keep their own encoding and the reader can tell it.
_ENVELOPES = {
    "marcxml": (b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n', b"</collection>\n")
}
_ENDINGS = {"iso2709": b"\x1d", "mrk": b"\n\n", "text": b"\n\n"}


def file_name(job: Job) -> str:
    return f"left-out-{job.pk}{FORMATS[job.format].extension if job.format in FORMATS else '.txt'}"


def content(job: Job, outcomes: Sequence[Outcome]) -> Iterator[bytes]:
    opening, closing = _ENVELOPES.get(job.format, (b"", b""))
    ending = _ENDINGS.get(job.format, b"\n")
    items = job.items.filter(outcome__in=outcomes).order_by("number")
    yield opening
    for raw in items.values_list("raw", flat=True).iterator(chunk_size=100):
        yield bytes(raw).rstrip(b"\r\n\x1d") + ending
    yield closing
