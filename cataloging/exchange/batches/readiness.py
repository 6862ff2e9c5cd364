"""Which approved records can go to Aleph now, in what form, and why the others cannot."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from django.db.models import Case, Exists, F, OuterRef, Q, QuerySet, Value, When

from cataloging import formats
from cataloging.exchange.batches import copies, knowledge
from cataloging.exchange.batches.models import Mode, Sending, Status
from cataloging.exchange.batches.wording import phrase
from cataloging.records.links import checking
from cataloging.records.models import Record, State, freeze
from cataloging.review import waivers
from profiles.identity import Library
from profiles.text import Message, Text

# These bound the memory, and the time for which a batch holds the database's lock.
MOST_RECORDS = 5_000
MOST_BYTES = 20 * 1024 * 1024
_PAGE = 250


class Outgoing(NamedTuple):
    """`content` is in a revision's form. It is empty where `obstacle` holds the record back."""

    row: Record
    content: str = ""
    obstacle: Message | Text | None = None

    @property
    def mode(self) -> Mode:
        return Mode.OLD if self.row.system_number else Mode.NEW


class Plan(NamedTuple):
    """`is_cut` says that more records are ready than one batch takes."""

    going: list[Outgoing]
    staying: list[Outgoing]
    is_cut: bool = False


def unsent(library: Library) -> QuerySet[Record]:
    """Approved and not sent at that version. `hold` is empty, or the key of why it must wait."""
    as_new = Sending.objects.filter(record=OuterRef("pk"), mode=Mode.NEW)
    went = Exists(as_new.exclude(status=Status.WITHDRAWN))
    has_001 = Q(control_agency=library.code) & ~Q(control_number="")
    no_number = Q(system_number="")
    twins = Record.objects.filter(system_number=OuterRef("system_number")).exclude(
        pk=OuterRef("pk")
    )
    other_base = Q(standing__base__gt="") & ~Q(standing__base=library.base)
    hold = Case(
        When(standing__in_conflict=True, then=Value("hold_conflict")),
        When(no_number & Exists(as_new.filter(status=Status.PENDING)), then=Value("hold_awaited")),
        When(no_number & (has_001 | went), then=Value("hold_no_system_number")),
        When(no_number, then=Value("")),
        When(~has_001, then=Value("hold_no_control_number")),
        When(other_base, then=Value("hold_other_base")),
        When(Exists(twins), then=Value("hold_shared_number")),
        default=Value(""),
    )
    return (
        Record.objects.filter(state=State.APPROVED, approved_version=F("version"))
        .filter(Q(standing=None) | Q(standing__sent_version__lt=F("version")))
        .exclude(Q(deleted=True) & no_number & ~has_001 & ~went)
        .annotate(hold=hold)
    )


def free(library: Library) -> QuerySet[Record]:
    return unsent(library).filter(Q(hold=""))


def held(library: Library) -> QuerySet[Record]:
    return unsent(library).exclude(Q(hold=""))


def reason_of(row: Record) -> Message | Text | None:
    """For a row that `unsent` gave."""
    hold = vars(row)["hold"]
    return phrase(hold) if hold else None


def plan(rows: QuerySet[Record], library: Library) -> Plan:
    """The next batch, out of rows that are `free`."""
    going: list[Outgoing] = []
    staying: list[Outgoing] = []
    size = 0
    for known, broken_link in _walk(rows, library):
        if len(going) == MOST_RECORDS or size > MOST_BYTES:
            return Plan(going, staying, is_cut=True)
        each = (
            Outgoing(known.row, obstacle=broken_link) if broken_link else _as_sent(known, library)
        )
        (staying if each.obstacle else going).append(each)
        size += len(each.content)
    return Plan(going, staying)


def outgoing(known: knowledge.Known, library: Library) -> Outgoing:
    broken_link = broken_links([known], library).get(known.row.pk)
    return Outgoing(known.row, obstacle=broken_link) if broken_link else _as_sent(known, library)


def broken_links(page: Sequence[knowledge.Known], library: Library) -> dict[int, Message]:
    """By record id, the first link that could never resolve and has not been waived."""
    found = checking.unresolvable([(each.row, each.ours) for each in page], library)
    waived = waivers.with_waivers([each.row for each in page if each.row.pk in found])
    for each in page:
        if each.row.pk in waived:
            judged = waivers.judge(each.row, each.ours, found[each.row.pk])
            found[each.row.pk] = [one.finding for one in judged if one.blocks]
    return {pk: findings[0].message for pk, findings in found.items() if findings}


def has_broken_link(rows: QuerySet[Record], library: Library) -> bool:
    return any(broken_link for _, broken_link in _walk(rows, library))


def _as_sent(known: knowledge.Known, library: Library) -> Outgoing:
    row, number = known.row, copies.own_number(known.held, library)
    if number and number != copies.own_number(known.ours, library):
        return Outgoing(row, obstacle=phrase("hold_other_control_number", number=number))
    if row.system_number:
        record = copies.as_old(known.ours, known.held)
    else:
        record = copies.as_new(known.ours, row.key, library)
    try:
        formats.serialise(record, "aleph")
    except formats.Unwritable as error:
        return Outgoing(row, obstacle=error.message)
    return Outgoing(row, freeze(record))


def _walk(
    rows: QuerySet[Record], library: Library
) -> Iterator[tuple[knowledge.Known, Message | None]]:
    last = 0
    while page := list(rows.filter(pk__gt=last).order_by("pk")[:_PAGE]):
        known = list(knowledge.about(page).values())
        broken = broken_links(known, library)
        yield from ((each, broken.get(each.row.pk)) for each in known)
        last = page[-1].pk
