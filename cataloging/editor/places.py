"""A place in a record as part of an address: `at=245$a`, with `field=12` where the tag repeats."""

import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from profiles.findings import Place
from profiles.record import Record

_SELECTOR = re.compile(r"([^$/]{3})(?:\$(.)|/(ind[12]|[0-9]{2}(?:-[0-9]{2})?))?")


def query_of(place: Place) -> str:
    parts = {"at": place.selector, "field": place.field, "subfield": place.subfield}
    return urlencode({name: value for name, value in parts.items() if value is not None})


def place_in(record: Record, query: Mapping[str, Any]) -> Place | None:
    """The place that a query names, in the first field of the tag if `field` is not one."""
    found = _SELECTOR.fullmatch(query.get("at", ""))
    if not found:
        return None
    tag, code, position = found.groups("")
    indexes = [index for index, field in enumerate(record.fields) if field.tag == tag]
    index = _chosen(indexes, query.get("field"))
    subfields = () if index is None else record.fields[index].subfields
    with_code = [at for at, subfield in enumerate(subfields) if subfield.code == code]
    return Place(tag, index, _chosen(with_code, query.get("subfield")), code, position)


def _chosen(indexes: list[int], wanted: str | None) -> int | None:
    return next((each for each in indexes if str(each) == wanted), next(iter(indexes), None))
