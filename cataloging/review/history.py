"""A record's past: what happened to it, what review compares it with, and restoring a revision."""

from datetime import datetime
from typing import NamedTuple

from django.db import transaction
from django.db.models import Max
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from cataloging.accounts.models import User
from cataloging.formats import is_deleted
from cataloging.records import content, store
from cataloging.records.links import restoring
from cataloging.records.links.desk import Desk
from cataloging.records.models import Reason, Record, Revision, State
from cataloging.review.locking import refusal
from cataloging.review.models import Action, Event
from cataloging.web.parameters import whole_number
from profiles import identity
from profiles import record as marc
from profiles.linking import waiting


class Happening(NamedTuple):
    """`kind` is `revision`, `comment`, `waiver` or a decision's action."""

    kind: str
    entry: Revision | Event
    what: str
    note: str = ""


def timeline(row: Record) -> list[Happening]:
    """Everything that happened to the record, newest first."""
    found = [
        Happening("revision", each, _describe(each))
        for each in row.revisions.defer("content").select_related("author")
    ]
    found += [
        Happening(each.action, each, each.get_action_display())
        for each in row.decisions.select_related("author")
    ]
    found += [
        Happening("comment", each, _("Comment") + f" {each.tag}".rstrip(), each.text)
        for each in row.comments.select_related("author")
    ]
    for waiver in row.waivers.select_related("author"):
        what = _("Error waived, later withdrawn") if waiver.withdrawn else _("Error waived")
        found.append(Happening("waiver", waiver, f"{what}: {waiver.selector}", waiver.reason))
    return sorted(found, key=_when, reverse=True)


def _describe(saved: Revision) -> str:
    is_made_here = saved.version == 1 and saved.reason == Reason.EDIT
    return pgettext("history", "Created") if is_made_here else saved.get_reason_display()


def _when(happening: Happening) -> tuple[int, bool, datetime]:
    return happening.entry.version, happening.kind != "revision", happening.entry.created_at


def revision(row: Record, version: object) -> Revision:
    text = str(version)
    if found := row.revisions.filter(version=whole_number(text)).first():
        return found
    raise refusal("no_such_revision", version=text[:20])


def baselines(row: Record) -> dict[str, int]:
    """The earlier versions worth comparing with, by name. The first is what review starts from."""
    found = {"approved": row.approved_version}
    if not row.approved_version:
        imported = row.revisions.filter(reason=Reason.IMPORT, version__lt=row.version)
        found = imported.aggregate(imported=Max("version"))
    returns = row.decisions.filter(action=Action.RETURNED, version__gt=row.approved_version or 0)
    found |= returns.aggregate(returned=Max("version"))
    return {name: version for name, version in found.items() if version and version < row.version}


def restored(row: Record, earlier: marc.Record) -> marc.Record:
    """An earlier revision with the numbers that Aleph has since given it and its relatives."""
    current, desk = content.load(row), Desk()
    for tag in ("001", "003", "005") if row.is_in_aleph(desk.library) else ("005",):
        if current.first(tag):
            earlier = earlier.with_control(tag, current.control(tag))
    own = (f"({desk.library.code})", identity.LOCAL_KEY_PREFIX)
    for field in current.all("035"):
        known = earlier.select("035$a9")
        if any(value.startswith(own) and value not in known for value in field.values("a9")):
            earlier = earlier.add(field)
    return waiting.completed(desk.shelf, desk.take(store.Change(earlier, row)))


@transaction.atomic
def restore(
    row: Record, user: User, earlier: object, version: int, with_relatives: bool = False
) -> Record:
    """Saves revision `earlier` as a new one. Deleting or undeleting this way needs review too.

    `with_relatives`: the records whose links it drops or regains are changed to match.
    """
    record = restored(row, revision(row, earlier).marc)
    state = State.SUBMITTED if is_deleted(record) != row.deleted else None
    others = restoring.consequences(row, record).desk if with_relatives else None
    saved = store.save(store.Change(record, row, version, state=state), user, Reason.RESTORE)
    if others and others.differences():
        others.save(user)
    return saved
