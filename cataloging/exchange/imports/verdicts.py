"""Decides what becomes of each record, by what the catalogue holds already."""

from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import Q

from cataloging.exchange.imports.candidates import Candidate, fingerprint
from cataloging.exchange.imports.models import IN_CATALOGUE, Item, Job, OnMatch, Outcome, Stage
from cataloging.exchange.imports.wording import phrase
from cataloging.records import content
from cataloging.records.models import Record, State
from cataloging.records.search.matches import Ground, Match, find_matches
from profiles.identity import Library
from profiles.text import Message

_BY_NUMBER = (Ground.KEY, Ground.CONTROL_NUMBER)
_SETTLED = (State.IMPORTED, State.APPROVED)


class Verdict(NamedTuple):
    """`row` is the catalogue's record that the verdict rests on."""

    outcome: Outcome
    row: Record | None = None
    notes: tuple[Message, ...] = ()
    # Whether another record than the one to be written has the candidate's key or system number.
    key_taken: bool = False
    number_taken: bool = False


class _Twin(NamedTuple):
    """A stored record that is certainly another version of a candidate."""

    row: Record
    ground: Message
    by_number: bool = True


def decide(job: Job, candidates: Sequence[Candidate], library: Library) -> list[Verdict]:
    """The candidates must not share a name unless they are identical."""
    return _Judge(job, [each for each in candidates if each.checked], library).all(candidates)


class _Judge:
    def __init__(self, job: Job, sound: list[Candidate], library: Library) -> None:
        self._job, self._library = job, library
        self._read_items(sound)
        unknown = [
            each
            for each in sound
            if each.fingerprint not in self._imported or job.on_match == OnMatch.REPLACE
        ]
        self._read_rows(unknown)
        self._read_matches(unknown)

    def _read_items(self, sound: list[Candidate]) -> None:
        self._imported: dict[str, Record] = {}
        self._in_file: dict[str, int] = {}
        items = Item.objects.filter(fingerprint__in={each.fingerprint for each in sound})
        found = items.values_list("fingerprint", "job", "number", "outcome", "record")
        holders = {}
        for digest, job, number, outcome, record in found:
            if job == self._job.pk:
                self._in_file[digest] = min(number, self._in_file.get(digest, number))
            if outcome in IN_CATALOGUE and record:
                holders[digest] = record
        rows = Record.objects.in_bulk(holders.values())
        self._imported = {digest: rows[pk] for digest, pk in holders.items() if pk in rows}

    def _read_rows(self, unknown: list[Candidate]) -> None:
        keys = [each.key for each in unknown if each.key]
        numbers = [each.system_number for each in unknown if each.system_number]
        rows = Record.objects.filter(Q(key__in=keys) | Q(system_number__in=numbers))
        self._by_key = {row.key: row for row in rows}
        self._by_number = {row.system_number: row for row in rows if row.system_number}

    def _read_matches(self, unknown: list[Candidate]) -> None:
        found = find_matches([each.marc for each in unknown])
        matched = Item.objects.filter(record__in={m.row.pk for each in found for m in each})
        # The file's own catalogue held its records to be different, unless their numbers agree.
        siblings = {
            record
            for record, job, outcome in matched.values_list("record", "job", "outcome")
            if job == self._job.pk and outcome in IN_CATALOGUE
        }
        self._matches = {
            candidate.entry.number: [
                match
                for match in matches
                if match.row.pk not in siblings or (match.certain and match.ground in _BY_NUMBER)
            ]
            for candidate, matches in zip(unknown, found, strict=True)
        }
        rows = {twin.row.pk: twin.row for each in unknown for twin in self._twins(each)}
        stored = content.load_many([*rows.values()])
        self._fingerprints = {pk: fingerprint(marc) for pk, marc in stored.items()}

    def all(self, candidates: Sequence[Candidate]) -> list[Verdict]:
        verdicts, replaced = [], set()
        for candidate in candidates:
            verdict = self._verdict(candidate)
            if (row := verdict.row) and verdict.outcome is Outcome.REPLACED:
                if row.pk in replaced:
                    verdict = Verdict(Outcome.MATCHED, row, (phrase("replaced_already"),))
                replaced.add(row.pk)
            self._in_file.setdefault(candidate.fingerprint, candidate.entry.number)
            verdicts.append(verdict)
        return verdicts

    def _verdict(self, candidate: Candidate) -> Verdict:
        if fault := candidate.entry.fault:
            outcome = Outcome.OTHER_KIND if candidate.is_other_kind else Outcome.REFUSED
            return Verdict(outcome, notes=(fault,))
        if first := self._in_file.get(candidate.fingerprint):
            return Verdict(Outcome.HELD, notes=(phrase("repeated", number=first),))
        if row := self._holder(candidate):
            if row.system_number or not self._free_number(candidate):
                return Verdict(Outcome.HELD, row, (phrase("held"),))
            if self._job.on_match != OnMatch.REPLACE:
                return Verdict(Outcome.HELD, row, (phrase("held"), phrase("number_not_taken")))
        keyed = self._by_key.get(candidate.key)
        if keyed and candidate.marc.control("001").strip() and not keyed.control_number:
            return Verdict(Outcome.RETURNING, keyed, (phrase("returning"),))
        if twins := self._twins(candidate):
            return self._of_twin(candidate, twins[0])
        alike = self._matches[candidate.entry.number][:1]
        notes = tuple(phrase("resembles", title=m.row.title, ground=_ground(m)) for m in alike)
        return self._added(candidate, alike[0].row if alike else None, notes)

    def _free_number(self, candidate: Candidate) -> bool:
        return bool(candidate.system_number) and candidate.system_number not in self._by_number

    def _holder(self, candidate: Candidate) -> Record | None:
        """Only replacing brings back a record that was imported once and has changed since."""
        if self._job.on_match != OnMatch.REPLACE:
            if row := self._imported.get(candidate.fingerprint):
                return row
            # The key of a converted record is made from its original.
            if candidate.taken.original and candidate.key in self._by_key:
                return self._by_key[candidate.key]
        twins = self._twins(candidate)
        own = fingerprint(candidate.marc) if twins else ""
        return next((row for row, *_ in twins if self._fingerprints.get(row.pk) == own), None)

    def _twins(self, candidate: Candidate) -> list[_Twin]:
        matches = [each for each in self._matches[candidate.entry.number] if each.certain]
        twins = [_Twin(each.row, _ground(each), each.ground in _BY_NUMBER) for each in matches]
        if row := self._by_number.get(candidate.system_number):
            twins.append(_Twin(row, phrase("ground_system", value=row.system_number)))
        if row := self._imported.get(candidate.fingerprint):
            twins.insert(0, _Twin(row, phrase("ground_imported")))
        return sorted(twins, key=lambda twin: not twin.by_number)

    def _of_twin(self, candidate: Candidate, twin: _Twin) -> Verdict:
        row, choice = twin.row, self._job.on_match
        differs = phrase("differs", title=row.title, ground=twin.ground)
        protection = self._protection(candidate, row)
        caution = protection or ((phrase("was_approved"),) if row.state == State.APPROVED else ())
        if self._job.stage == Stage.PREVIEWING or (protection and choice == OnMatch.REPLACE):
            return Verdict(Outcome.MATCHED, row, (differs, *caution))
        if choice == OnMatch.SKIP:
            return Verdict(Outcome.SKIPPED, row, (differs,))
        if choice == OnMatch.REPLACE:
            is_taken = not self._free_number(candidate)
            return Verdict(Outcome.REPLACED, row, (differs, *caution), number_taken=is_taken)
        if choice == OnMatch.ADD or not twin.by_number:
            return self._added(candidate, row, (differs,))
        return Verdict(Outcome.MATCHED, row, (differs, phrase("choose_on_match")))

    def _protection(self, candidate: Candidate, row: Record) -> tuple[Message, ...]:
        """Why `row` must not be replaced, if there is a reason."""
        if row.state not in _SETTLED:
            return (phrase("unreviewed"),)
        number = tuple(candidate.marc.control(tag).strip() for tag in ("001", "003"))
        is_renumbered = number != (row.control_number, row.control_agency) or (
            row.system_number and candidate.system_number not in ("", row.system_number)
        )
        return (phrase("in_aleph"),) if row.is_in_aleph(self._library) and is_renumbered else ()

    def _added(
        self, candidate: Candidate, row: Record | None, notes: tuple[Message, ...]
    ) -> Verdict:
        return Verdict(
            Outcome.NEW if self._job.stage == Stage.PREVIEWING else Outcome.ADDED,
            row,
            notes,
            key_taken=candidate.key in self._by_key,
            number_taken=candidate.system_number in self._by_number,
        )


def _ground(match: Match) -> Message:
    return phrase(f"ground_{match.ground.value}", value=match.value)
