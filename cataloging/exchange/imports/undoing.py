"""Takes an import back, last record first, except where that would undo someone's later work."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from django.db.models import F, Q

from cataloging.accounts.models import Library
from cataloging.exchange.imports import tally
from cataloging.exchange.imports.models import STORED, Item, Job, Outcome, Stage
from cataloging.exchange.imports.steps import Stepper
from cataloging.exchange.imports.wording import pack, phrase
from cataloging.records import content, store
from cataloging.records.links import index
from cataloging.records.models import Reason, Record, State
from profiles import identity
from profiles import record as marc
from profiles.links import Target
from profiles.text import Message

STEP = 200


def run(job: Job) -> None:
    stepper, library = Stepper(job), Library.current().identity
    while job.stage == Stage.UNDOING:
        with stepper.step():
            if items := _next_items(job):
                _take_back(job, items, library)
            else:
                job.stage, job.cursor = Stage.UNDONE, 0


def _next_items(job: Job) -> list[Item]:
    """With their records locked. A record that the file changed twice takes two steps."""
    stored = job.items.filter(number__lte=job.cursor).exclude(version=0)
    items: dict[int, Item] = {}
    for item in stored.order_by("-number")[:STEP]:
        if _pk(item) in items:
            break
        items[_pk(item)] = item
    rows = Record.objects.select_for_update().order_by("pk").in_bulk(items)
    for pk, item in items.items():
        item.record = rows.get(pk)
    return list(items.values())


def _pk(item: Item) -> int:
    return item.record_id or 0


def _take_back(job: Job, items: list[Item], library: identity.Library) -> None:
    rows = {item.record.pk: item.record for item in items if item.record}
    replaced = [item for item in items if item.record and item.outcome == Outcome.REPLACED]
    earlier = content.load_many([Record(_pk(item), version=item.version - 1) for item in replaced])
    unharmed = {_pk(item) for item in replaced if _keeps_numbers(item, earlier[_pk(item)])}
    kept = _linked_since(job, [row for pk, row in rows.items() if pk not in unharmed], library)
    kept |= dict.fromkeys(_worked_on(items), phrase("edited_since"))

    outcomes = [Outcome.KEPT if _pk(item) in kept else Outcome.UNDONE for item in items]
    tally.count_outcomes(job, outcomes, removed=[item.outcome for item in items])
    job.items.filter(number__in=[item.number for item in items]).update(outcome=Outcome.UNDONE)
    for item in items:
        if reason := kept.get(_pk(item)):
            job.items.filter(number=item.number).update(outcome=Outcome.KEPT, notes=pack([reason]))
    changes = [
        store.Change(
            earlier[_pk(item)],
            item.record,
            state=State(item.earlier_state),
            system_number=item.earlier_system_number,
            checked=store.check(earlier[_pk(item)], library),
        )
        for item in replaced
        if _pk(item) not in kept
    ]
    store.save_all(changes, job.undone_by, Reason.RESTORE)
    store.erase([pk for pk in rows if pk not in kept and pk not in earlier])
    job.cursor = items[-1].number - 1
    job.percent = 100 - 100 * job.cursor // job.total


def _keeps_numbers(item: Item, earlier: marc.Record) -> bool:
    """Whether links to the record will still find it once it is restored."""
    assert item.record
    before = (earlier.control("001").strip(), item.earlier_system_number)
    return before == (item.record.control_number, item.record.system_number)


def _worked_on(items: Sequence[Item]) -> set[int]:
    """Content is compared, not versions, since undoing a later import makes a version too."""
    pairs = [(item.record, item.version) for item in items if item.record]
    moved = [(row, version) for row, version in pairs if row.version != version]
    now = content.load_many([row for row, _ in moved])
    then = content.load_many([Record(row.pk, version=version) for row, version in moved])
    rows = Record.objects.filter(pk__in=[row.pk for row, _ in pairs])
    added = rows.filter(pk__in=[_pk(item) for item in items if item.outcome == Outcome.ADDED])
    unsaved = Q(drafts__content__lt=F("drafts__origin")) | Q(
        drafts__content__gt=F("drafts__origin")
    )
    return {
        *(row.pk for row, _ in pairs if row.state != State.IMPORTED),
        *(pk for pk in now if now[pk] != then[pk]),
        *rows.filter(unsaved).values_list("pk", flat=True),
        *added.filter(comments__isnull=False).values_list("pk", flat=True),
    }


def _linked_since(job: Job, rows: list[Record], library: identity.Library) -> dict[int, Message]:
    """The rows that later work links to, directly or through other records of the import."""
    targets: dict[int, set[int]] = defaultdict(set)
    titles: dict[int, str] = {}
    staying: list[int] = []
    seen = {row.pk for row in rows}
    frontier = rows
    while frontier:
        sources = {}
        for source, target in _links_to(frontier, library):
            targets[source.pk].add(target)
            if source.pk not in titles:
                titles[source.pk], sources[source.pk] = source.title, source
        frontier = []
        for batch in _batches(sources.values()):
            later, going = _sorted_out(job, batch)
            staying += later
            frontier += [row for row in going if row.pk not in seen]
        seen.update(row.pk for row in frontier)
    needed: dict[int, Message] = {}
    while staying:
        pk = staying.pop()
        for target in targets[pk] - needed.keys():
            needed[target] = phrase("linked_since", title=titles[pk])
            staying.append(target)
    return needed


def _links_to(rows: list[Record], library: identity.Library) -> Iterator[tuple[Record, int]]:
    for batch in _batches(rows):
        named = {name: row.pk for row in batch for name in index.names_of(row, library)}
        for link in index.links_to(batch, library).select_related("record"):
            yield link.record, named[Target(link.code, link.number)]


def _sorted_out(job: Job, rows: list[Record]) -> tuple[list[int], list[Record]]:
    """Those of the rows that are later work, and those that this undoing would take back."""
    found = Item.objects.filter(record__in=rows).exclude(version=0).select_related("record")
    own = {_pk(item): item for item in found.order_by("number") if item.job_id == job.pk}
    worked_on = _worked_on([item for item in own.values() if item.outcome in STORED])
    later, going = [], []
    for row in rows:
        item = own.get(row.pk)
        if item is None:
            if row.updated_at > (job.started_at or job.created_at):
                later.append(row.pk)
        elif item.outcome == Outcome.KEPT or row.pk in worked_on:
            later.append(row.pk)
        elif item.outcome in STORED:
            going.append(row)
    return later, going


def _batches(rows: Iterable[Record]) -> Iterator[list[Record]]:
    remaining = iter(rows)
    return iter(lambda: list(islice(remaining, STEP)), [])
