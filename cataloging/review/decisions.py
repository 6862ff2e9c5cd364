"""Submit, approve and return.

Each takes the version that the person saw (by default the row's), returns the row afresh, does
nothing when repeated, and raises `UserError` when it refuses.
"""

from collections.abc import Iterable, Sequence

from django.utils import timezone

from cataloging.accounts.models import Library, User
from cataloging.records import content, store
from cataloging.records.findings import findings_in_place
from cataloging.records.models import Record, State
from cataloging.review import comments, waivers
from cataloging.review.locking import as_seen, refusal, require_supervisor
from cataloging.review.models import Action, Decision
from profiles.text import UserError


def submit(row: Record, user: User, version: int | None = None) -> Record:
    """Errors do not stop it, because only a supervisor can waive one."""
    with as_seen(row, version) as row:
        if row.state not in (State.SUBMITTED, State.APPROVED):
            row.state, row.submitted_at = State.SUBMITTED, timezone.now()
            if row.cataloguer_id is None:
                row.cataloguer = user
            _record(row, user, Action.SUBMITTED)
    return row


def approve(row: Record, user: User, version: int | None = None) -> Record:
    """A draft needs no submitting first, which spares a one-person library a step."""
    require_supervisor(user)
    with as_seen(row, version) as row:
        if row.state != State.APPROVED:
            if refused := obstacle(row, user):
                raise refused
            row.state, row.approved_version = State.APPROVED, row.version
            row.assumed = None
            row.comments.update(settled=True)
            _record(row, user, Action.APPROVED)
    return row


def approve_each(seen: Iterable[tuple[Record, int]], user: User) -> tuple[int, list[UserError]]:
    """How many were approved, and why each of the others was not."""
    approved, refusals = 0, []
    for row, version in seen:
        try:
            approve(row, user, version)
            approved += 1
        except UserError as refused:
            refusals.append(refused)
    return approved, refusals


def send_back(row: Record, user: User, note: str = "", version: int | None = None) -> Record:
    """Returns a record to its cataloguer. The note may be empty if comments say what to mend."""
    require_supervisor(user)
    with as_seen(row, version) as row:
        if row.state == State.RETURNED:
            # A second supervisor's words are kept; the same click again adds nothing.
            if note.strip():
                comments.add(row, user, note)
            return row
        if row.state != State.SUBMITTED:
            raise refusal("not_in_review", title=str(row))
        if note.strip():
            row.comments.filter(tag="", version__lt=row.version).update(settled=True)
            comments.add(row, user, note)
        elif not row.comments.filter(settled=False).exists():
            raise refusal("say_why_returned")
        row.state = State.RETURNED
        _record(row, user, Action.RETURNED)
    return row


def obstacle(
    row: Record, user: User, judged: Sequence[waivers.Judged] | None = None
) -> UserError | None:
    """Why this supervisor cannot approve the record as it stands, if there is a reason.

    A page that has `judged` the findings already need not have it done again.
    """
    library = Library.current()
    if row.state == State.RETURNED:
        return refusal("already_returned", title=str(row))
    if row.cataloguer_id == user.pk and not library.self_approval:
        return refusal("own_work", title=str(row))
    if row.deleted:
        return None
    # The counts in the row are from its last save, and rules and relatives may have changed since.
    if judged is None:
        marc = content.load(row)
        found = findings_in_place(store.Change(marc, row), library.identity)
        judged = waivers.judge(row, marc, found)
    places = dict.fromkeys(each.finding.place.selector for each in judged if each.blocks)
    return refusal("has_errors", title=str(row), places=", ".join(places)) if places else None


def _record(row: Record, user: User, action: Action) -> None:
    row.save(update_fields=["state", "submitted_at", "approved_version", "cataloguer", "assumed"])
    Decision.objects.create(
        record=row,
        version=row.version,
        author=user,
        action=action,
        cataloguer_id=row.cataloguer_id,
        material=row.material,
    )
