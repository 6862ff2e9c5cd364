"""A series statement whose series is in the catalogue, but is not linked."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from django.db.models import Q

from cataloging.records import content
from cataloging.records.models import Record
from cataloging.records.search import keys, numbers
from cataloging.records.search.models import MatchKey
from cataloging.records.search.words import LAST, key_of
from profiles import record as marc
from profiles.findings import Finding, Place
from profiles.linking.titles import bare, is_statement_of, link_title, words
from profiles.material import is_series
from profiles.rules.catalogue import rules_by_id

RULE = "series-unlinked"
_CANDIDATES = 10
_LONGEST = 300
_MARK = re.compile(r" [/:=;] |\. ")


class Found(NamedTuple):
    row: Record
    title: str


def unlinked_series(record: marc.Record) -> Iterator[Found]:
    statements, links = record.all("490"), record.all("760")
    if len(links) >= len(statements):
        return
    linked = [words(each.get("t")) for each in links]
    for statement in statements:
        rows = _candidates(statement)
        held = content.load_many(rows)
        for row in rows:
            series = held[row.pk]
            is_other = series.first("245") != record.first("245") or not is_series(record)
            if is_series(series) and is_other and is_statement_of(statement, series):
                if words(link_title(series)) not in linked:
                    yield Found(row, link_title(series))
                break


def _candidates(statement: marc.Field) -> list[Record]:
    """By the keys of whole titles and ISSNs, as this runs at every pause in typing."""
    text = statement.get("a")[:_LONGEST]
    openings = {text, *(text[: mark.start()] for mark in _MARK.finditer(text))}
    wanted = Q(key=keys.of_standard(standard)) if (standard := _issn(statement)) else Q(key__in=[])
    for title in filter(None, map(key_of, sorted(openings, key=len)[:_CANDIDATES])):
        start = keys.Work(title, "", "").key_start
        wanted |= Q(key__gte=start, key__lt=start + LAST)
    holders = MatchKey.objects.filter(wanted).values("record")
    rows = Record.objects.filter(pk__in=holders, deleted=False, leader__regex="^.{7}s")
    return list(rows.order_by("pk")[:_CANDIDATES])


def _issn(statement: marc.Field) -> numbers.Standard | None:
    field = marc.data_field("022", "  ", [("a", bare(statement.get("x")))])
    return next(iter(numbers.standard_numbers(marc.Record("", (field,)))), None)


def series_findings(record: marc.Record) -> list[Finding]:
    """The place is that of the missing link, so the editor offers the link dialog."""
    rule = rules_by_id()[RULE]
    if not rule.enabled:
        return []
    return [
        Finding(RULE, rule.severity, Place("760"), rule.message(title=each.title), rule.source)
        for each in unlinked_series(record)
    ]
