"""Starting, finding and ending drafts, and who else has a record open."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import timedelta

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone

from cataloging.accounts.models import User
from cataloging.editor.models import Draft
from cataloging.records import content
from cataloging.records.models import Record, State, freeze
from profiles import record as marc
from profiles.material import material_of
from profiles.wizard import Assumption, Kind, kind_of, kinds
from profiles.wizard.assumptions import to_json

# An open page reports twice a minute, and a browser slows a background tab to once.
PRESENCE = timedelta(seconds=150)
# An unchanged draft is kept this long in case a browser still holds unsent typing for it.
UNCHANGED_KEPT = timedelta(days=7)


def start(
    user: User, record: marc.Record, kind_key: str = "", assumed: Iterable[Assumption] | None = None
) -> Draft:
    """A draft of a record that is not in the catalogue yet. Its kind knows what is `assumed`."""
    _forget_unchanged(user)
    frozen, chosen = freeze(record), kinds().get(kind_key) or kind_of(record)
    return Draft.objects.create(
        user=user,
        origin=frozen,
        content=frozen,
        kind_key=kind_key or chosen.key,
        assumed=to_json(chosen.assumptions(record) if assumed is None else assumed),
    )


def open_record(user: User, row: Record) -> Draft:
    """The person's draft of a stored record: unsaved work as it was left, or else the latest."""
    record = content.load(row)
    fresh = {"origin": freeze(record), "content": freeze(record), "base_version": row.version}
    draft, created = Draft.objects.get_or_create(
        user=user,
        row=row,
        defaults={**fresh, "kind_key": kind_of(record).key, "assumed": row.assumed or []},
    )
    if created:
        _forget_unchanged(user)
    elif row.state == State.APPROVED and draft.assumed and not draft.is_changed:
        draft.assumed = []
        draft.save(update_fields=["assumed"])
    catch_up(draft)
    return draft


def kind(draft: Draft) -> Kind:
    return kinds().get(draft.kind_key) or kind_of(draft.marc)


def follow_material(draft: Draft) -> None:
    """A record whose leader now names another material gets that material's wizard."""
    record, kept = draft.marc, kind(draft)
    if material_of(record) is not material_of(kept.template) and not kept.recognises(record):
        draft.kind_key = kind_of(record).key
        draft.save(update_fields=["kind_key"])


def catch_up(draft: Draft) -> None:
    """Brings a draft that holds no unsaved work up to the stored record."""
    if draft.is_changed or not draft.row or draft.row.version == draft.base_version:
        return
    with locked(draft):
        if draft.row and not draft.is_changed:
            record = content.load(draft.row)
            rebase(draft, draft.row, record)
            draft.kind_key, draft.assumed = kind_of(record).key, draft.row.assumed or []
            draft.edits.all().delete()


def rebase(draft: Draft, row: Record, record: marc.Record) -> None:
    """Makes `record` the draft's content, as a change to the row's present version."""
    draft.row, draft.base_version, draft.origin = row, row.version, freeze(content.load(row))
    draft.put(record)


@contextmanager
def locked(draft: Draft) -> Iterator[None]:
    """Reads the draft afresh, keeps the person's other requests waiting, and saves it."""
    with transaction.atomic():
        draft.refresh_from_db(from_queryset=Draft.objects.select_for_update())
        yield
        draft.save()


def unsaved(user: User) -> QuerySet[Draft]:
    return user.drafts.exclude(content=F("origin")).order_by("-updated_at")


def others_present(draft: Draft) -> list[User]:
    if not draft.row_id:
        return []
    recent = Draft.objects.filter(row=draft.row_id, seen_at__gt=timezone.now() - PRESENCE)
    return [each.user for each in recent.exclude(pk=draft.pk).select_related("user")]


def mark_present(draft: Draft, present: bool = True) -> None:
    Draft.objects.filter(pk=draft.pk).update(seen_at=timezone.now() if present else None)


def _forget_unchanged(user: User) -> None:
    long_ago = timezone.now() - UNCHANGED_KEPT
    old = user.drafts.filter(updated_at__lt=long_ago, content=F("origin"))
    old.exclude(seen_at__gt=long_ago).delete()
