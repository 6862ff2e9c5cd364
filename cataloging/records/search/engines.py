"""SQLite's FTS5 and PostgreSQL's text search, behind one function."""

from collections.abc import Sequence
from functools import reduce
from operator import and_, or_
from typing import NamedTuple

from django.db import connection
from django.db.models import Q
from django.db.models.expressions import RawSQL

from cataloging.records.models import Record
from cataloging.records.search.query import AllOf, AnyOf, Clause, Token

# Beyond this, one pass of a regular expression is quicker.
_MOST_LIKES = 4


class _Engine(NamedTuple):
    """`matched` opens a statement with a relation that yields the matches one by one."""

    matched: str
    token: str
    prefix: str
    all_of: str
    any_of: str

    def spell(self, clause: Clause) -> str:
        if isinstance(clause, Token):
            return (self.prefix if clause.is_prefix else self.token).format(clause.text)
        joint = self.all_of if isinstance(clause, AllOf) else self.any_of
        return f"({joint.join(map(self.spell, clause.parts))})"


_ENGINES = {
    "sqlite": _Engine(
        "WITH matched AS (SELECT rowid AS id FROM search_text WHERE search_text MATCH %s)",
        *('"{}"', '"{}"*', " AND ", " OR "),
    ),
    # MATERIALIZED hides the limit from the planner, which would otherwise bet on finding enough
    # rows early in the table, and read all of it for a word that is rarer than it thinks. It must
    # then be kept from compiling and sharing out work that the limit will cut short.
    "postgresql": _Engine(
        "SET LOCAL jit = off; SET LOCAL max_parallel_workers_per_gather = 0;"
        " SET LOCAL work_mem = '32MB';"
        " WITH matched AS MATERIALIZED (SELECT record_id AS id FROM search_document"
        " WHERE search_vector(tokens) @@ %s::tsquery)",
        *("'{}'", "'{}':*", " & ", " | "),
    ),
}


def matching_ids(clauses: Sequence[Clause], condition: Q, limit: int) -> list[int]:
    """Some `limit` of the records that satisfy the clauses and the condition on their rows."""
    engine = _ENGINES[connection.vendor]
    row = Record.objects.filter(condition, pk=RawSQL("matched.id", ())).values("pk")
    check, values = row.query.sql_with_params()
    with connection.cursor() as cursor:
        cursor.execute(
            f"{engine.matched} SELECT id FROM matched WHERE ({check}) IS NOT NULL LIMIT %s",
            [engine.spell(AllOf(tuple(clauses))), *values, limit],
        )
        while cursor.description is None and cursor.nextset():
            pass
        return [pk for (pk,) in cursor.fetchall()]


def _as_stored(token: Token) -> str:
    return f" {token.text}" if token.is_prefix else f" {token.text} "


def as_condition(clause: Clause) -> Q:
    """The same test without the index, for rows that are being read anyway."""
    if isinstance(clause, Token):
        return Q(document__tokens__contains=_as_stored(clause))
    alternatives = [_as_stored(part) for part in clause.parts if isinstance(part, Token)]
    if isinstance(clause, AnyOf) and len(alternatives) == len(clause.parts) > _MOST_LIKES:
        return Q(document__tokens__regex="|".join(alternatives))
    joint = and_ if isinstance(clause, AllOf) else or_
    return reduce(joint, map(as_condition, clause.parts), Q())
