"""Brings documents, match keys and heading counts up to date with a batch of saves."""

from collections import Counter
from collections.abc import Sequence

from django.db import connection

from cataloging.records.bulk import insert_rows
from cataloging.records.search import counts, keys, tokens
from cataloging.records.search.headings import headings_of
from cataloging.records.search.models import Document, MatchKey
from cataloging.records.search.ranking import PART
from cataloging.records.search.words import croatian_order, filing_title, key_of
from cataloging.records.store import Saved

_COLUMNS = (
    *("record_id", "title_order", "author_order", "year_order"),
    *("title_words", "author_words", "numbers", "headings", "tokens"),
)
_ROWS_IN_A_STATEMENT = 2000

Changes = Counter[tuple[str, str]]


def add_saved(saved: Sequence[Saved], **_: object) -> None:
    changes: Changes = Counter()
    if replaced := [each.row.pk for each in saved if not each.created]:
        _take_away(replaced, changes)
    documents, match_keys = [], []
    for each in saved:
        work = keys.work_of(each.marc)
        headings = set() if each.row.deleted else headings_of(each.marc)
        changes.update(headings)
        documents.append(_document(each, work, headings))
        match_keys += [(key, each.row.pk) for key in keys.keys_of(each.marc, work)]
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


def _document(saved: Saved, work: keys.Work, headings: set[tuple[str, str]]) -> tuple[object, ...]:
    row, marc, _ = saved
    # Two spaces sort before the next word of a longer text.
    end = f"  {row.pk:012}"
    title_order = croatian_order(filing_title(marc, "anp"))
    own = tokens.own_numbers(row, marc)
    return (
        row.pk,
        title_order + end,
        f"{croatian_order(row.author)}  {title_order[:30]}{end}",
        "".join([digit if "0" <= digit <= "9" else "0" for digit in row.year.ljust(4)]) + end,
        PART.join([key_of(row.title), work.title, key_of(marc.value("245$b"))]),
        key_of(row.author),
        " ".join(own),
        "\n".join([f"{kind} {subfields}" for kind, subfields in headings]),
        tokens.tokens_of(row, marc, own),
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
