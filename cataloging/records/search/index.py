"""Brings documents, match keys and heading counts up to date with a batch of saves."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from django.db import connection

from cataloging.records.bulk import insert_rows
from cataloging.records.search import counts, keys, tokens
from cataloging.records.search.headings import headings_of
from cataloging.records.search.models import Document, MatchKey
from cataloging.records.search.ranking import PART
from cataloging.records.search.words import croatian_order, filing_title, key_of
from cataloging.records.store import Saved
from cataloging.records.summary import summarise
from profiles import record as marc

NAME = "search"
_COLUMNS = (
    *("record_id", "title_order", "author_order", "year_order"),
    *("title_words", "author_words", "numbers", "headings", "tokens"),
)
_ROWS_IN_A_STATEMENT = 2000

Changes = Counter[tuple[str, str]]


class Digest(NamedTuple):
    """All that the index holds of a record, but for its id, system number and findings."""

    orders: tuple[str, str, str]
    title_words: str
    author_words: str
    numbers: set[str]
    headings: set[tuple[str, str]]
    tokens: str
    match_keys: set[str]


def digest(record: marc.Record) -> Digest:
    summary, work = summarise(record), keys.work_of(record)
    title_order = croatian_order(filing_title(record, "anp"))
    year = "".join([digit if "0" <= digit <= "9" else "0" for digit in summary.year.ljust(4)])
    own = tokens.own_numbers(summary, record)
    return Digest(
        (title_order, f"{croatian_order(summary.author)}  {title_order[:30]}", year),
        PART.join([key_of(summary.title), work.title, key_of(record.value("245$b"))]),
        key_of(summary.author),
        own,
        set() if summary.deleted else headings_of(record),
        tokens.tokens_of(summary, record, own),
        keys.keys_of(record, work),
    )


def add_saved(saved: Sequence[Saved], **_: object) -> None:
    changes: Changes = Counter()
    if replaced := [each.row.pk for each in saved if not each.created]:
        _take_away(replaced, changes)
    documents, match_keys = [], []
    for each in saved:
        known: Digest = each.digests[NAME]
        changes.update(known.headings)
        documents.append(_document(each, known))
        match_keys += [(key, each.row.pk) for key in known.match_keys]
    _insert_documents(documents)
    insert_rows(MatchKey, ("key", "record_id"), match_keys)
    counts.change(changes)


def drop_erased(ids: Sequence[int], **_: object) -> None:
    changes: Changes = Counter()
    _take_away(ids, changes)
    counts.change(changes)


def _take_away(ids: Sequence[int], changes: Changes) -> None:
    documents = Document.objects.filter(pk__in=ids)
    for lines in documents.values_list("headings", flat=True):
        for line in filter(None, lines.split("\n")):
            kind, _, subfields = line.partition(" ")
            changes[kind, subfields] -= 1
    documents.delete()
    MatchKey.objects.filter(record__in=ids).delete()


def _document(saved: Saved, known: Digest) -> tuple[object, ...]:
    row = saved.row
    # Two spaces sort before the next word of a longer text.
    end = f"  {row.pk:012}"
    more = tokens.bare_numbers([row.system_number]) - known.numbers
    return (
        row.pk,
        *(order + end for order in known.orders),
        known.title_words,
        known.author_words,
        " ".join(known.numbers | more),
        "\n".join([f"{kind} {subfields}" for kind, subfields in known.headings]),
        known.tokens + tokens.of_numbers(more) + tokens.of_rules(saved.broken_rules),
    )


def _insert_documents(documents: list[tuple[object, ...]]) -> None:
    if connection.vendor != "sqlite":
        insert_rows(Document, _COLUMNS, documents)
        return
    # FTS5 writes out a segment at the end of every statement, so one must carry many rows.
    marks = f"({', '.join(['%s'] * len(_COLUMNS))})"
    with connection.cursor() as cursor:
        for at in range(0, len(documents), _ROWS_IN_A_STATEMENT):
            rows = documents[at : at + _ROWS_IN_A_STATEMENT]
            cursor.execute(
                f"INSERT INTO search_document ({', '.join(_COLUMNS)})"
                f" VALUES {', '.join([marks] * len(rows))}",
                [value for row in rows for value in row],  # type: ignore[misc]
            )
