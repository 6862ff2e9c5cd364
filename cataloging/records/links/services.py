"""Linking and unlinking stored records. Each `plan_…` can be previewed, and then carried out."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from django.db import transaction
from django.utils import timezone

from cataloging.accounts.models import User
from cataloging.records import store
from cataloging.records.links import index
from cataloging.records.links.desk import Desk
from cataloging.records.links.models import Confirmation, Link, Statement
from cataloging.records.models import Record
from profiles import record as marc
from profiles.linking import End, changes, new_records, succession, waiting
from profiles.linking.choices import choices
from profiles.linking.ends import WAITING, is_link, named_by
from profiles.linking.shelf import Tie
from profiles.linking.titles import link_title
from profiles.links import Target, relations
from profiles.notation import format_field, parse_field
from profiles.text import UserError, texts

_MESSAGES = texts(changes.__file__)


class InAleph(NamedTuple):
    """A record that is only in Aleph, as the cataloguer gives it."""

    title: str
    number: str
    system_number: str
    issn: str = ""


@dataclass
class Plan:
    desk: Desk
    key: str
    supplied: Statement | None = None
    withdrawn: list[int] = field(default_factory=list)
    vouched_for: list[Target] = field(default_factory=list)
    # The reciprocal field that cannot be written, because its record is only in Aleph.
    answer_in_aleph: str = ""

    @property
    def record(self) -> marc.Record:
        """The record that is worked on, as the plan leaves it."""
        return self.desk.shelf[self.key].record

    @property
    def waits(self) -> bool:
        """Whether a link that this adds names its target by the local key."""
        added = (
            field
            for each in self.desk.differences()
            for field in each.after.fields
            if field not in each.before.fields
        )
        return any(name.is_waiting for field in added if is_link(field) for name in named_by(field))

    def carry_out(self, user: User | None) -> Record:
        """One transaction. Returns the row of the record that was worked on."""
        with transaction.atomic():
            row = self.desk.save(user)[self.key]
            if self.supplied:
                self.supplied.record = row
                self.supplied.save()
            Statement.objects.filter(pk__in=self.withdrawn).delete()
            confirm(self.vouched_for, user)
        return row


def link(
    own: store.Change, choice: str, other: store.Change | InAleph, user: User | None, part: str = ""
) -> Record:
    """`own` is the working record, saved with the link; an `other` with no row is created."""
    return plan_link(own, choice, other, part).carry_out(user)


def unlink(own: store.Change, position: int, user: User | None) -> Record:
    """`position` is that of the 76X-78X, or of an LKR that has none, among the record's fields."""
    return plan_unlink(own, position).carry_out(user)


def plan_link(
    own: store.Change,
    choice: str,
    other: store.Change | InAleph,
    part: str = "",
    replacing: bool = False,
) -> Plan:
    """`replacing` removes the record's first link of that relation, and keeps its $g."""
    desk = Desk()
    plan = Plan(desk, desk.take(own, in_hand=True))
    _, relation, answer = choices()[choice]
    earlier = (tie for tie in desk.shelf.ties(plan.key) if tie.link and tie.relation == relation)
    if replacing and (tie := next(earlier, None)):
        part = part or tie.first.field.get("g")
        changes.unlink(desk.shelf, plan.key, tie)
    if isinstance(other, InAleph):
        plan.answer_in_aleph = "".join(relations()[key].tag for key in relation.reciprocals[:1])
        end = _unheld(desk, other)
        other_key, series = end.key, end.number
        plan.vouched_for = [name for name in end.names(desk.library) if not name.is_waiting]
    else:
        other_key = series = desk.take(other)
    if statement := changes.link(desk.shelf, plan.key, relation, other_key, part, answer):
        plan.supplied = Statement(series=series, text=format_field(statement))
    return plan


def _unheld(desk: Desk, given: InAleph) -> End:
    end = new_records.in_aleph(*given, desk.library)
    for name in end.names(desk.library):
        if held := desk.shelf.find(name):
            raise UserError(_MESSAGES["held"](title=link_title(held.record)))
    desk.shelf.add(end)
    return end


def plan_unlink(own: store.Change, position: int) -> Plan:
    desk = Desk()
    plan = Plan(desk, desk.take(own, in_hand=True))
    tie = next((each for each in desk.shelf.ties(plan.key) if each.first.at == position), None)
    if not tie:
        raise UserError(_MESSAGES["gone"])
    changes.unlink(desk.shelf, plan.key, tie)
    if own.row and tie.relation and tie.relation.key == changes.SERIES:
        _withdraw_statement(plan, own.row, tie)
    return plan


def _withdraw_statement(plan: Plan, row: Record, tie: Tie) -> None:
    """Takes back the 490 that the link supplied, unless someone has edited it since."""
    series = [tie.other.key if tie.other else "", tie.first.name.number if tie.first.name else ""]
    for statement in Statement.objects.filter(record=row, series__in=series):
        record, supplied = plan.desk.shelf[plan.key].record, parse_field(statement.text)
        if supplied in record.fields:
            plan.desk.shelf.put(plan.key, record.replace(record.fields.index(supplied)))
        plan.withdrawn.append(statement.pk)


def plan_succession(
    kind: str,
    old: Sequence[tuple[store.Change, succession.Ending]],
    new: Mapping[str, new_records.Beginning],
) -> Plan:
    """A title change, merger or split. `new` is by the keys that the new records will have."""
    desk = Desk()
    endings = {desk.take(change): ending for change, ending in old}
    succession.succeed(desk.shelf, kind, endings, new, timezone.localdate())
    for key in new:
        desk.take(store.Change(desk.shelf[key].record, key=key), in_hand=True)
    return Plan(desk, next(iter(new)))


def completions(numbered: Sequence[Record]) -> list[store.Change]:
    """The changes that finish the links waiting for these rows (a few hundred at most).

    Nothing is saved: the caller decides the state in which each changed record is left.
    """
    desk = Desk()
    names = [Target(WAITING, row.key) for row in numbered]
    waiting_rows = Record.objects.filter(
        pk__in=Link.objects.filter(index.any_of(names)).values("record")
    )
    keys = desk.take_rows(list(waiting_rows.order_by("pk")))
    desk.shelf.prefetch(keys)
    completed = {key: waiting.completed(desk.shelf, key) for key in keys}
    return [
        store.Change(record, desk.taken[key].row)
        for key, record in completed.items()
        if record != desk.taken[key].marc
    ]


def confirm(names: Iterable[Target], user: User | None) -> None:
    """Notes that Aleph holds these records, so that the audit stops asking."""
    Confirmation.objects.bulk_create(
        [Confirmation(code=code, number=number, author=user) for code, number in names],
        ignore_conflicts=True,
    )
