"""What each record that came back means for ours. The preview and the real run both ask here."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from django.db.models import Q

from cataloging.exchange.batches import copies, knowledge
from cataloging.exchange.batches.knowledge import Copy, Known
from cataloging.exchange.batches.models import Item, Mode, Outcome, ReadBack, Sending, Status
from cataloging.exchange.batches.wording import phrase
from cataloging.formats import is_deleted
from cataloging.records.models import Record, thaw
from profiles import record as marc
from profiles.identity import Library
from profiles.text import Message


@dataclass
class Verdict:
    item: Item
    outcome: Outcome
    notes: list[Message] = field(default_factory=list)
    known: Known | None = None
    # Our record with the numbers that it learns.
    numbered: marc.Record | None = None
    # Aleph's copy if it is news, and what it was before an edit made there.
    seen: marc.Record | None = None
    before_edit: marc.Record | None = None
    arrived: list[Sending] = field(default_factory=list)
    overtaken: list[Sending] = field(default_factory=list)
    # Records to which a log gave this system number by mistake.
    dispossessed: list[Record] = field(default_factory=list)


def judge(
    read_back: ReadBack, items: Sequence[Item], rows: Sequence[Record], library: Library
) -> list[Verdict]:
    """`items` are not refused yet, and `rows` are their records."""
    return list(map(_Judge(read_back, items, rows, library).verdict, items))


class _Judge:
    def __init__(
        self, read_back: ReadBack, items: Sequence[Item], rows: Sequence[Record], library: Library
    ) -> None:
        self._read_back, self._library = read_back, library
        self._known = knowledge.about(rows)
        self._judged: set[int] = set()
        earlier = Item.objects.filter(record__in=rows, applied=True)
        self._applied = set(earlier.values_list("record", "fingerprint"))
        withdrawn = Sending.objects.filter(record__in=rows, mode=Mode.NEW, status=Status.WITHDRAWN)
        self._withdrawn = dict(withdrawn.order_by("pk").values_list("record", "batch"))
        numbers = {item.system_number for item in items} - {""}
        own = {item.control_number for item in items} - {""}
        self._holders = list(
            Record.objects.filter(
                Q(system_number__in=numbers)
                | Q(control_number__in=own, control_agency=library.code)
            )
        )
        guessed = Record.objects.filter(system_number__in=numbers, standing__number_from_log=True)
        self._from_log = set(guessed.values_list("pk", flat=True))

    def verdict(self, item: Item) -> Verdict:
        known = self._known.get(item.record_id or 0)
        if not known:
            return Verdict(item, Outcome.REFUSED, [phrase("gone")])
        if objection := self._objection(item, known):
            return Verdict(item, Outcome.REFUSED, [objection])
        if known.row.pk in self._judged:
            return Verdict(item, Outcome.KNOWN)
        self._judged.add(known.row.pk)
        verdict = Verdict(item, Outcome.KNOWN, known=known, numbered=known.ours)
        if item.content:
            self._read_export(item, known, verdict)
        verdict.dispossessed = self._rivals(item)
        is_renumbered = item.system_number not in ("", known.row.system_number)
        learns = is_renumbered or verdict.numbered != known.ours
        if learns and verdict.outcome is not Outcome.CONFLICT:
            verdict.outcome = Outcome.NUMBERED
        if not (item.system_number or known.row.system_number):
            verdict.notes.append(phrase("no_system_number"))
        return verdict

    def _rivals(self, item: Item) -> list[Record]:
        return [
            row
            for row in self._holders
            if row.pk != item.record_id and row.system_number == item.system_number != ""
        ]

    def _objection(self, item: Item, known: Known) -> Message | None:
        row, is_export = known.row, bool(item.control_number)
        if (batch := self._read_back.batch_id) and self._withdrawn.get(row.pk, 0) >= batch:
            return phrase("withdrawn")
        number = copies.own_number(known.held, self._library)
        if is_export and number not in ("", item.control_number):
            return phrase("other_control_number", given=item.control_number, known=number)
        is_open = not row.system_number or (is_export and known.standing.number_from_log)
        if not is_open and item.system_number not in ("", row.system_number):
            return phrase("other_system_number", given=item.system_number, known=row.system_number)
        for rival in self._rivals(item):
            if not (is_export and rival.pk in self._from_log):
                return phrase("number_taken", number=item.system_number, title=rival.title)
        if is_export and not number:
            for rival in self._holders:
                if rival.pk != row.pk and rival.control_number == item.control_number:
                    return phrase("number_taken", number=item.control_number, title=rival.title)
        if item.content and not number and not self._is_recognised(thaw(item.content), known):
            return phrase("unrecognised", number=item.system_number)
        return None

    def _is_recognised(self, theirs: marc.Record, known: Known) -> bool:
        """A system number alone proves nothing while it rests on a log."""
        number = copies.own_number(theirs, self._library)
        return (
            known.row.key in copies.keys_in(theirs)
            or number == copies.own_number(known.ours, self._library) != ""
            or copies.is_same(theirs, known.held)
        )

    def _read_export(self, item: Item, known: Known, verdict: Verdict) -> None:
        theirs = thaw(item.content)
        is_repeat = (known.row.pk, item.fingerprint) in self._applied
        if not item.control_number:
            theirs = known.copies[-1].marc.with_position("LDR/05", "d")
        else:
            held = theirs if is_repeat else known.held
            verdict.numbered = copies.with_numbers(known.ours, theirs, held, self._library)
        if awaited := known.awaited:
            verdict.arrived.append(awaited)
            if batch := self._withdrawn.get(known.row.pk):
                verdict.notes.append(phrase("sent_again", earlier=batch, later=awaited.batch_id))
        if not is_repeat:
            self._compare(theirs, known, verdict)
        elif known.standing.in_conflict:
            verdict.outcome = Outcome.CONFLICT

    def _compare(self, exported: marc.Record, known: Known, verdict: Verdict) -> None:
        def beside(copy: Copy) -> marc.Record:
            is_whole = self._read_back.format == "aleph"
            return exported if is_whole else copies.with_lost_fields(exported, copy.marc)

        standing, last = known.standing, known.copies[-1]
        matches = [each for each in known.copies if copies.is_same(beside(each), each.marc)]
        if matches and not standing.in_conflict:
            first = matches[0]
            if matches[-1] is last or not _was_saved_since(exported, first):
                _agree(verdict, known, beside(first), first, is_current=matches[-1] is last)
                return
        if standing.seen and copies.is_older(exported, thaw(standing.seen)):
            verdict.notes.append(phrase("older"))
            return
        # A copy that matches here was put back by someone in Aleph, after our later one.
        base = (
            last if matches else min(known.copies, key=lambda c: copies.distance(beside(c), c.marc))
        )
        verdict.seen = beside(base)
        if not standing.in_conflict and copies.is_same(verdict.seen, known.ours):
            verdict.outcome = Outcome.AGREES
            verdict.notes.append(phrase("same_edit"))
            return
        verdict.outcome, verdict.before_edit = Outcome.CONFLICT, base.marc
        if is_deleted(exported):
            verdict.notes.append(phrase("deleted_there"))
        if last.sending and last.sending.mode == Mode.OLD:
            verdict.notes.append(phrase("would_overwrite", batch=last.sending.batch_id))


def _was_saved_since(exported: marc.Record, copy: Copy) -> bool:
    """Loading adds one CAT to those that were sent."""
    saves = copies.saves(copy.marc)
    return saves > 0 and copies.saves(exported) > saves + bool(copy.sending)


def _agree(
    verdict: Verdict, known: Known, seen: marc.Record, match: Copy, is_current: bool
) -> None:
    verdict.seen = seen
    verdict.outcome = Outcome.AGREES if is_current else Outcome.BEHIND
    sent = [
        each.sending for each in known.copies[1 : known.copies.index(match) + 1] if each.sending
    ]
    verdict.arrived += sent[-1:]
    verdict.overtaken = sent[:-1]
    if not is_current and (last := known.copies[-1].sending):
        verdict.notes.append(phrase("behind", batch=last.batch_id))
