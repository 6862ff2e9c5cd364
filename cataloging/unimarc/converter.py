"""One UNIMARC record to one MARC 21 record."""

from typing import NamedTuple

from cataloging.unimarc.data_fields import Converted
from cataloging.unimarc.fixed import fixed_fields
from cataloging.unimarc.index import LinkIndex
from cataloging.unimarc.provenance import provenance, with_issn_centre
from cataloging.unimarc.report import Omission
from cataloging.unimarc.source import Source
from profiles.record import Record


class Conversion(NamedTuple):
    record: Record
    omissions: tuple[Omission, ...]


def convert(record: Record, links: LinkIndex | None = None) -> Conversion:
    """Converts any record, however faulty. With `links`, its links point to the new records."""
    source = Source(record)
    head, converted = provenance(source), Converted(source).fields
    if links is None:
        made = Record("", (*head, *(field for field, _ in converted)))
    else:
        made = links.resolve(record, head, converted)
    made = with_issn_centre(made, source)
    fixed = fixed_fields(source, made)
    in_order = sorted((*fixed.fields, *made.fields), key=lambda field: field.tag)
    return Conversion(Record(fixed.leader, tuple(in_order)), source.omissions())
