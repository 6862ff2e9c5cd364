"""`kartoteka import`: files from the disk, and a report on standard error."""

import gc
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from django.utils import timezone

from cataloging import formats, unimarc
from cataloging.accounts.models import Library
from cataloging.exchange.imports import engine, tally
from cataloging.exchange.imports.candidates import Candidate, examine
from cataloging.exchange.imports.models import STORED, TURNED_AWAY, Job, Outcome, Stage
from cataloging.exchange.imports.steps import Overtaken
from cataloging.exchange.imports.verdicts import Verdict
from cataloging.exchange.imports.wording import pack, phrase, storable
from cataloging.filecommands.console import FAULTY, FINE, Console
from cataloging.filecommands.files import STANDARD, open_input
from cataloging.filecommands.intake import Intake, omission_messages, report_totals
from cataloging.filecommands.summary import report_by_rule
from cataloging.filecommands.workers import map_pieces
from profiles.text import Message, UserError

# A chunk is a hundred thousand tuples with no cycles, which the collector would keep searching.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 200_000


class FileImport:
    def __init__(
        self, console: Console, encoding: str | None, is_unimarc: bool, on_match: str | None
    ) -> None:
        self._console, self._encoding, self._on_match = console, encoding, on_match or ""
        self._library = Library.current().identity
        self._links = unimarc.LinkIndex(self._library, for_catalogue=True) if is_unimarc else None
        self._omitted = unimarc.Totals()

    def run(self, names: Sequence[str]) -> int:
        """An unusable file does not keep the others out. Returns the worst exit status."""
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        if self._links:
            self._learn_link_targets(names[1:])
        status = FINE
        for name in names:
            try:
                status = max(status, self._import(name))
            except UserError as error:
                status = self._console.refuse(error.message)
        if self._links and self._omitted.records:
            report_totals(self._omitted, self._console)
        return status

    def _learn_link_targets(self, names: Sequence[str]) -> None:
        """A link may lead into a later file. What is wrong with one is said when its turn comes."""
        for name in names:
            if name != STANDARD and Path(name).is_file():
                with (
                    suppress(UserError),
                    open_input(name, self._encoding, rereadable=True) as source,
                ):
                    Intake(source, self._links)

    def _import(self, name: str) -> int:
        with open_input(name, self._encoding, rereadable=bool(self._links)) as source:
            intake = Intake(source, self._links)
            job = Job.objects.create(
                name=storable(Path(name).name),
                size=source.size or 0,
                stage=Stage.IMPORTING,
                started_at=timezone.now(),
                on_match=self._on_match,
                unimarc=bool(self._links),
            )
            unfinished = Job.objects.filter(pk=job.pk, stage=Stage.IMPORTING)
            try:
                self._work(job, intake)
            except Overtaken:
                self._console.report(phrase("cancelled", file=name))
            except formats.Unreadable as error:
                unfinished.update(stage=Stage.FAILED, fault=pack([error.message]))
                raise
            except (KeyboardInterrupt, OSError):
                unfinished.update(stage=Stage.CANCELLED)
                raise
            finally:
                self._summarise(name, job)
        is_fine = job.stage == Stage.DONE and not (job.count(*TURNED_AWAY) or tally.faulty(job))
        return FINE if is_fine else FAULTY

    def _work(self, job: Job, intake: Intake) -> None:
        source, console = intake.source, self._console
        candidates = map_pieces(
            partial(examine, intake=intake, library=self._library), intake.pieces
        )
        with console.progress(source.size) as progress:
            for chunk in engine.run(job, source.reader, candidates, self._library):
                lines = (
                    console.about(source.name, each.entry, *_said(each, v)) for each, v in chunk
                )
                console.write("".join(lines))
                for candidate, _ in chunk:
                    self._omitted.add(candidate.taken.omissions)
                progress(source.reader.consumed)

    def _summarise(self, name: str, job: Job) -> None:
        report_by_rule(phrase("records_by_rule"), tally.findings(job), self._console)
        counts = [phrase("count_read", file=name, count=job.total)] + [
            phrase(f"count_{each}", count=job.count(each))
            for each in (*STORED, Outcome.HELD, Outcome.SKIPPED, *TURNED_AWAY)
            if job.count(each) or each is Outcome.ADDED
        ]
        if faulty := tally.faulty(job):
            counts.append(phrase("count_faulty", count=faulty))
        self._console.report(" ".join(map(self._console.render, counts)))


def _said(candidate: Candidate, verdict: Verdict) -> list[Message]:
    """Findings are only counted: a line for each would bury the records that stayed out."""
    said = list(verdict.notes)
    if verdict.outcome in STORED and candidate.checked:
        said += omission_messages(candidate.taken)
    return [phrase(f"line_{verdict.outcome}", note=each) for each in said]
