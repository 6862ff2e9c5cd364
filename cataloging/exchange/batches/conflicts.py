"""An edit made in Aleph holds a record out of batches until a supervisor settles it."""

from collections.abc import Collection
from enum import StrEnum
from typing import NamedTuple

from django.db import transaction

from cataloging.accounts.models import Library, User
from cataloging.exchange.batches import copies, knowledge, learning
from cataloging.exchange.batches.models import Mode, Sending, Standing, Status
from cataloging.exchange.batches.wording import refusal
from cataloging.exchange.imports.candidates import fingerprint
from cataloging.records import content, store
from cataloging.records.models import Reason, Record, State, thaw
from cataloging.review import decisions
from profiles import record as marc
from profiles.linking.ends import is_link, named_by
from profiles.merge import Merged, merge


class Choice(StrEnum):
    THEIRS = "theirs"
    OURS = "ours"
    MERGE = "merge"


class Conflict(NamedTuple):
    """All three records have our values in the fields that Aleph writes by itself."""

    row: Record
    standing: Standing
    before: marc.Record
    ours: marc.Record
    theirs: marc.Record

    @property
    def token(self) -> str:
        """Names what the supervisor saw on both sides."""
        return f"{self.row.version}-{fingerprint(self.theirs)}-{fingerprint(self.before)}"

    def merged(self, yielded: Collection[int] = ()) -> Merged:
        return merge(self.before, self.ours, self.theirs, yielded)


def conflict_of(row: Record) -> Conflict | None:
    standing = Standing.objects.filter(record=row, in_conflict=True).first()
    if not standing:
        return None
    ours = content.load(row)
    before, theirs = (
        copies.aligned(thaw(each), ours) for each in (standing.before_edit, standing.seen)
    )
    return Conflict(row, standing, before, ours, theirs)


@transaction.atomic
def settle(
    row: Record, user: User, choice: Choice, token: str, yielded: Collection[int] = ()
) -> Record:
    """`yielded` numbers the clashes of a merge in which Aleph's side is taken."""
    knowledge.take_turn()
    conflict = next(map(conflict_of, knowledge.locked([row.pk])), None)
    if not conflict:
        raise refusal("settled_already")
    if conflict.token != token:
        raise refusal("conflict_changed")
    sides = {Choice.OURS: conflict.ours, Choice.THEIRS: conflict.theirs}
    record = sides.get(choice) or conflict.merged(yielded).record
    is_theirs = copies.is_same(record, conflict.theirs)
    row = _save(conflict, record, user, is_theirs)
    standing = conflict.standing
    standing.in_conflict, standing.before_edit = False, ""
    standing.sent_version, standing.seen_version = row.version if is_theirs else 0, row.version
    standing.save()
    pending = Sending.objects.filter(record=row, mode=Mode.OLD, status=Status.PENDING)
    pending.update(status=Status.OVERTAKEN)
    # Aleph's copy may still have links that ours had finished.
    names = (name for field in record.fields if is_link(field) for name in named_by(field))
    targets = Record.objects.filter(key__in=[name.number for name in names if name.is_waiting])
    learning.complete_links(list(targets), user, Library.current().identity)
    row.refresh_from_db()
    return row


def _save(conflict: Conflict, record: marc.Record, user: User, is_theirs: bool) -> Record:
    """What Aleph lacks and nobody has approved goes to review. Work in hand keeps its state."""
    row = conflict.row
    state = learning.unchanged_state(row)
    is_approved = state is State.APPROVED and record == conflict.ours
    needs_review = state in (State.APPROVED, State.IMPORTED) and not (is_theirs or is_approved)
    if needs_review and record != conflict.ours:
        state = State.DRAFT
    row = store.save(store.Change(record, row, state=state), user, Reason.ALEPH)
    return decisions.submit(row, user) if needs_review else row
