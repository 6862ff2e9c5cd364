"""The UNIMARC record that a record of the catalogue was converted from."""

import json
from typing import NamedTuple

from cataloging.exchange.imports.models import IN_CATALOGUE, Item, Job
from cataloging.records.models import Record, thaw
from cataloging.unimarc import Omission
from profiles import record as marc
from profiles.text import Text


class Original(NamedTuple):
    job: Job
    marc: marc.Record
    omissions: list[Omission]


def original_of(row: Record) -> Original | None:
    items = Item.objects.filter(record=row, outcome__in=IN_CATALOGUE).exclude(original="")
    item = items.select_related("job").order_by("-version").first()
    if not item:
        return None
    omitted = json.loads(item.omissions)
    omissions = [Omission(place, value, Text(*reason)) for place, value, *reason in omitted]
    return Original(item.job, thaw(item.original), omissions)
