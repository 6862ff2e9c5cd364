"""The formats that are both read and written."""

from typing import NamedTuple


class Format(NamedTuple):
    name: str
    label: str
    extension: str
    media_type: str


FORMATS = {
    each.name: each
    for each in (
        Format("aleph", "Aleph sequential", ".seq", "text/plain; charset=utf-8"),
        Format("iso2709", "ISO 2709", ".mrc", "application/marc"),
        Format("marcxml", "MARCXML", ".xml", "application/marcxml+xml"),
        Format("mrk", "MarcEdit mrk", ".mrk", "text/plain; charset=utf-8"),
        Format("json", "MARC-in-JSON", ".ndjson", "application/x-ndjson"),
    )
}
