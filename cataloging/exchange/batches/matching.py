"""Which of our records an exported record is. A doubtful one is refused, never guessed."""

from collections import defaultdict
from collections.abc import Sequence

from django.db.models import Q

from cataloging.exchange.batches import copies
from cataloging.exchange.batches.models import Item, Outcome
from cataloging.exchange.batches.wording import phrase
from cataloging.exchange.imports.candidates import Candidate
from cataloging.exchange.imports.wording import pack
from cataloging.formats import is_deleted
from cataloging.records.models import Record
from profiles.identity import Library
from profiles.text import Message


def items_of(candidates: Sequence[Candidate], library: Library) -> list[Item]:
    """Unsaved, and either refused or still to be judged. Other people's records give none."""
    finder = _Finder([each for each in candidates if each.checked], library)
    return list(filter(None, map(finder.item, candidates)))


def _is_stub(candidate: Candidate) -> bool:
    """Of a deleted record Aleph keeps FMT, the leader, DEL and CAT, so only its number names it."""
    return is_deleted(candidate.marc) and not candidate.marc.first("001", "245")


def _number(candidate: Candidate) -> str:
    return (candidate.entry.system_number or "") if _is_stub(candidate) else candidate.system_number


class _Finder:
    def __init__(self, sound: Sequence[Candidate], library: Library) -> None:
        self._library = library
        own = {copies.own_number(each.marc, library) for each in sound} - {""}
        rows = Record.objects.filter(
            Q(key__in=[key for each in sound for key in copies.keys_in(each.marc)])
            | Q(system_number__in=set(map(_number, sound)) - {""})
            | Q(control_number__in=own, control_agency=library.code)
        )
        self._rows: dict[tuple[str, str], list[Record]] = defaultdict(list)
        for row in rows:
            self._rows["key", row.key].append(row)
            if row.system_number:
                self._rows["system", row.system_number].append(row)
            if row.control_number and row.control_agency == library.code:
                self._rows["001", row.control_number].append(row)

    def item(self, candidate: Candidate) -> Item | None:
        item = Item(number=candidate.entry.number, title=candidate.title)
        if not candidate.checked:
            return None if candidate.is_other_kind else _refused(item, candidate.entry.fault)
        if not (rows := self._named(candidate)):
            return None
        if len(rows) > 1:
            return _refused(item, phrase("several_records"))
        item.record, item.title = rows[0], rows[0].title
        item.control_number = copies.own_number(candidate.marc, self._library)
        if not (item.control_number or _is_stub(candidate)):
            return _refused(item, phrase("not_from_aleph", code=self._library.code))
        item.content, item.fingerprint = candidate.checked.frozen, candidate.fingerprint
        if not self._is_running_number(candidate, rows[0]):
            item.system_number = _number(candidate)
        return item

    def _named(self, candidate: Candidate) -> list[Record]:
        keys = dict.fromkeys(copies.keys_in(candidate.marc))
        by_key = [row for key in keys for row in self._rows["key", key]]
        by_001 = self._rows["001", copies.own_number(candidate.marc, self._library)]
        by_number = self._rows["system", _number(candidate)]
        return by_key or [row for row in by_001 if row in by_number] or by_001 or by_number

    @staticmethod
    def _is_running_number(candidate: Candidate, row: Record) -> bool:
        """A converter numbers records from 1, and may well keep their CAT fields."""
        number = _number(candidate)
        vouched_for = (row.system_number, candidate.marc.control("001").strip().zfill(9))
        return int(number or 0) == candidate.entry.number and number not in vouched_for


def _refused(item: Item, reason: Message | None) -> Item:
    item.outcome, item.notes = Outcome.REFUSED, pack(filter(None, [reason]))
    return item
