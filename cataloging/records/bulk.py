"""Inserts many rows at the database's own speed, several times that of `bulk_create`."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

from django.db import connection, models

_GROUP = 40
_WORTH_GROUPING = 1000


def insert_rows(
    model: type[models.Model], columns: Sequence[str], rows: Iterable[Sequence[object]]
) -> None:
    """Values must be ready for the driver: numbers, text, or adapted by `connection.ops`."""
    quote = connection.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(map(quote, columns))})"
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
        else:
            marks = f"({', '.join(['%s'] * len(columns))})"
            for count, values in _grouped(rows, len(columns)):
                statement = f"INSERT INTO {target} VALUES {', '.join([marks] * count)}"
                cursor.executemany(statement, values)


def _grouped(rows: Iterable[Sequence[object]], width: int) -> Iterator[tuple[int, Any]]:
    """A long list goes many rows to a statement, which saves SQLite a third. Others stream."""
    if isinstance(rows, list) and len(rows) >= _WORTH_GROUPING:
        whole = len(rows) - len(rows) % _GROUP
        values = chain.from_iterable(rows[:whole])
        yield _GROUP, zip(*[values] * (width * _GROUP), strict=True)
        rows = rows[whole:]
    yield 1, rows
