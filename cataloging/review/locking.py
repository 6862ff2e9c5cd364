"""A decision is about the version that the person saw, and about no other."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import transaction

from cataloging.accounts.models import User
from cataloging.records.models import Record
from profiles.text import UserError, texts


def refusal(key: str, **values: object) -> UserError:
    return UserError(texts(__file__)[key](**values))


def require_supervisor(user: User) -> None:
    if not user.is_supervisor:
        raise refusal("supervisors_only")


@contextmanager
def as_seen(row: Record, version: int | None) -> Iterator[Record]:
    """The row afresh and locked, if it still stands at `version` (by default the row's own)."""
    with transaction.atomic():
        current = Record.objects.select_for_update().filter(pk=row.pk).first()
        if not current:
            raise refusal("gone", title=str(row))
        if current.version != (row.version if version is None else version):
            raise refusal("changed", title=str(current))
        yield current
