"""Keeps count of the records that have each heading.

A save never waits for another's counts, so two cannot deadlock in whatever order they touch
headings and records. It gathers those rows of a heading that nobody else holds into one, and
where they are all held it leaves its change in a row of its own, for a later save to gather.
"""

from collections import Counter

from cataloging.records.bulk import insert_rows
from cataloging.records.search import headings
from cataloging.records.search.models import Heading

# The least count in each band.
BANDS = (1, 3, 20, 200)
_AT_ONCE = 10_000


def _band(count: int) -> int:
    return sum([count >= least for least in BANDS[1:]])


def change(changes: Counter[tuple[str, str]]) -> None:
    """Adds to the count of each (kind, packed subfields)."""
    keys = {heading: headings.key(heading[1]) for heading, step in changes.items() if step}
    wanted = sorted(set(keys.values()))
    totals = {heading: changes[heading] for heading in keys}
    for at in range(0, len(wanted), _AT_ONCE):
        free = Heading.objects.select_for_update(skip_locked=True)
        rows = free.filter(key__in=wanted[at : at + _AT_ONCE])
        gathered = []
        for pk, kind, line, count in rows.values_list("pk", "kind", "subfields", "count"):
            if (kind, line) in totals:
                totals[kind, line] += count
                gathered.append(pk)
        Heading.objects.filter(pk__in=gathered).delete()
    insert_rows(
        Heading,
        ("kind", "subfields", "key", "count", "band"),
        (
            (*heading, keys[heading], count, _band(count))
            for heading, count in totals.items()
            if count
        ),
    )
