"""Takes a file's records into the catalogue. A preview is the same run, storing only its report."""

import json
from collections.abc import Iterable, Iterator, Sequence

from django.db.models import Sum

from cataloging import formats
from cataloging.exchange.imports import tally
from cataloging.exchange.imports.candidates import Candidate
from cataloging.exchange.imports.models import LEFT_OUT, STORED, Item, Job, Outcome, Stage
from cataloging.exchange.imports.steps import Stepper
from cataloging.exchange.imports.verdicts import Verdict, decide
from cataloging.exchange.imports.wording import pack, phrase, storable
from cataloging.records import store
from cataloging.records.bulk import insert_rows
from cataloging.records.models import Reason, Record, State, freeze
from profiles import identity

CHUNK_RECORDS = 400
_CHUNK_BYTES = 2 * 1024 * 1024
_COLUMNS = (
    *("job_id", "number", "position", "title", "fingerprint", "outcome", "notes", "raw", "content"),
    *("record_id", "version", "earlier_state", "earlier_system_number", "original", "omissions"),
)

Judged = tuple[Candidate, Verdict]


def run(
    job: Job, reader: formats.Reader, candidates: Iterable[Candidate], library: identity.Library
) -> Iterator[list[Judged]]:
    """Yields each chunk once it is committed. May raise Overtaken, or the reader's Unreadable."""
    stepper = Stepper(job)
    for chunk in _chunks(candidates):
        job.format, job.encoding = reader.format, reader.encoding
        job.percent = min(100, 100 * reader.consumed // job.size) if job.size else 0
        yield _take(stepper, chunk, library)
    with stepper.step():
        job.stage = Stage.READY if job.stage == Stage.PREVIEWING else Stage.DONE


def _chunks(candidates: Iterable[Candidate]) -> Iterator[list[Candidate]]:
    """A second version of a record starts a new chunk, so that it finds the first one stored."""
    chunk: list[Candidate] = []
    named: dict[str, str] = {}
    size = 0
    try:
        for each in candidates:
            clashes = any(
                named.get(name, each.fingerprint) != each.fingerprint for name in each.names
            )
            if clashes or len(chunk) == CHUNK_RECORDS or size > _CHUNK_BYTES:
                yield chunk
                chunk, named, size = [], {}, 0
            chunk.append(each)
            named.update(dict.fromkeys(each.names, each.fingerprint))
            size += len(each.entry.raw)
    except formats.Unreadable:
        if chunk:
            yield chunk
        raise
    if chunk:
        yield chunk


def _take(stepper: Stepper[Job], chunk: list[Candidate], library: identity.Library) -> list[Judged]:
    """Decides before taking the lock, and again under it only if the answer may be out of date."""
    job = stepper.job
    while True:
        others = _progress_of_others(job)
        verdicts = decide(job, chunk, library)
        try:
            with stepper.step():
                replaces = any(each.outcome is Outcome.REPLACED for each in verdicts)
                if job.stage == Stage.IMPORTING and (
                    replaces or others != _progress_of_others(job)
                ):
                    verdicts = decide(job, chunk, library)
                judged = [_settled(*pair) for pair in zip(chunk, verdicts, strict=True)]
                _write(job, judged)
        except store.StaleVersion:
            continue
        return judged


def _progress_of_others(job: Job) -> int | None:
    others = Job.objects.exclude(pk=job.pk).filter(started_at__isnull=False)
    return others.aggregate(done=Sum("cursor"))["done"]


def _settled(candidate: Candidate, verdict: Verdict) -> Judged:
    if verdict.outcome is Outcome.ADDED and verdict.key_taken:
        verdict = verdict._replace(notes=(*verdict.notes, phrase("key_dropped")))
    return candidate, verdict._replace(notes=(*candidate.entry.notes, *verdict.notes))


def _write(job: Job, judged: Sequence[Judged]) -> None:
    stored = [(candidate, verdict) for candidate, verdict in judged if verdict.outcome in STORED]
    changes = [_change(*each) for each in stored]
    saved = store.save_all(changes, job.author, Reason.IMPORT) if changes else []
    rows = {each.entry.number: row for (each, _), row in zip(stored, saved, strict=True)}
    insert_rows(
        Item,
        _COLUMNS,
        [_item(job, each, verdict, rows.get(each.entry.number)) for each, verdict in judged],
    )
    candidates = [candidate for candidate, _ in judged]
    tally.count_outcomes(job, (verdict.outcome for _, verdict in judged))
    tally.count_findings(job, candidates)
    tally.count_omissions(job, candidates)
    job.cursor = candidates[-1].entry.number


def _change(candidate: Candidate, verdict: Verdict) -> store.Change:
    marc, checked, key = candidate.marc, candidate.checked, candidate.key
    if verdict.key_taken:
        # Two records under one key could not be told apart by links, nor when Aleph returns them.
        mark = identity.LOCAL_KEY_PREFIX + key
        marc = marc.without(lambda field: field.tag == "035" and mark in field.values("9"))
        checked, key = None, ""
    return store.Change(
        marc,
        verdict.row if verdict.outcome is Outcome.REPLACED else None,
        key=key,
        state=State.IMPORTED,
        system_number=None if verdict.number_taken else candidate.system_number or None,
        checked=checked,
    )


def _item(job: Job, candidate: Candidate, verdict: Verdict, saved: Record | None) -> tuple:
    entry, original, omissions = candidate.taken
    row, is_left_out = saved or verdict.row, verdict.outcome in LEFT_OUT
    earlier = verdict.row if verdict.outcome is Outcome.REPLACED else None
    omitted = [(place, value, *reason) for place, value, reason in omissions]
    return (
        job.pk,
        entry.number,
        entry.position,
        candidate.title,
        candidate.fingerprint,
        verdict.outcome.value,
        pack(verdict.notes),
        entry.raw if is_left_out else b"",
        candidate.checked.frozen if is_left_out and candidate.checked else "",
        row.pk if row else None,
        saved.version if saved else 0,
        str(earlier.state) if earlier else "",
        earlier.system_number if earlier else "",
        storable(freeze(original)) if saved and original else "",
        storable(json.dumps(omitted, ensure_ascii=False)) if saved and original else "",
    )
