import io

import pytest
from django.utils import timezone

from cataloging.exchange.imports import engine, jobs, tally, uploads
from cataloging.exchange.imports.models import Job, Part
from cataloging.records import store
from cataloging.records.models import Record, State
from profiles.text import UserError
from tests.imports.support import (
    AMBIGUOUS,
    book,
    file_of,
    imported,
    in_latin2,
    numbered,
    outcomes,
    previewed,
    remarks,
    stored,
    titles,
    unimarc_serial,
    worked,
)

BOOKS = [book(f"Knjiga {number}") for number in range(5)]


@pytest.fixture
def started(cataloguer, monkeypatch):
    monkeypatch.setattr(engine, "CHUNK_RECORDS", 2)
    job = previewed(cataloguer, file_of(*BOOKS))
    jobs.start(job, cataloguer, "skip")
    return job


def before_call(monkeypatch, module, name, number, action):
    original, calls = getattr(module, name), []

    def wrapped(*arguments):
        calls.append(None)
        if len(calls) == number:
            action()
        return original(*arguments)

    monkeypatch.setattr(module, name, wrapped)


def test_a_preview_reports_and_stores_nothing(cataloguer, monkeypatch):
    monkeypatch.setattr(engine, "CHUNK_RECORDS", 2)
    imported(cataloguer, numbered("Ista", 1), numbered("Stara", 2))
    given = [book("Nova"), numbered("Ista", 1), numbered("Izmijenjena", 2), book("Nova")]
    job = previewed(cataloguer, file_of(*given, format="marcxml"))
    assert (job.stage, job.format, job.encoding) == ("ready", "marcxml", "utf-8")
    assert outcomes(job) == ["new", "held", "matched", "held"]
    assert (tally.faulty(job), max(tally.findings(job).values())) == (4, 4)
    assert titles() == ["Ista", "Stara"]


def test_a_file_is_kept_in_parts_until_it_is_imported(cataloguer, monkeypatch):
    monkeypatch.setattr(uploads, "PART_BYTES", 100)
    data = file_of(*BOOKS)
    job = previewed(cataloguer, data)
    assert (job.parts.count(), uploads.open_file(job).read()) == (len(data) // 100 + 1, data)
    jobs.start(job, cataloguer, "skip")
    assert (worked(job).stage, stored(), Part.objects.count()) == ("done", BOOKS, 0)


def test_a_crash_is_resumed_without_duplicates(started, monkeypatch):
    def crash():
        raise MemoryError

    before_call(monkeypatch, tally, "count_findings", 2, crash)
    with pytest.raises(MemoryError):
        worked(started)
    assert stored() == BOOKS[:2]
    assert (outcomes(worked(started)), started.total, stored()) == (["added"] * 5, 5, BOOKS)


def test_a_second_worker_overtakes_the_first(started, monkeypatch):
    before_call(monkeypatch, engine, "decide", 2, lambda: jobs.work.call(started.pk))
    assert (outcomes(worked(started)), started.total, stored()) == (["added"] * 5, 5, BOOKS)


def test_another_import_between_deciding_and_writing_is_seen(started, colleague, monkeypatch):
    before_call(monkeypatch, engine.Stepper, "step", 1, lambda: imported(colleague, BOOKS[0]))
    assert (outcomes(worked(started)), stored()) == (["held"] + ["added"] * 4, BOOKS)


def test_cancelling_keeps_what_is_in(started, monkeypatch):
    before_call(monkeypatch, engine, "decide", 2, lambda: jobs.cancel(started))
    assert (worked(started).stage, stored(), started.can_undo) == ("cancelled", BOOKS[:2], True)
    assert not Part.objects.exists()


def test_a_repeated_start_changes_nothing(started, cataloguer):
    worked(started)
    jobs.start(started, cataloguer, "add")
    assert (worked(started).stage, outcomes(started)) == ("done", ["added"] * 5)


def test_an_ambiguous_encoding_is_asked_for(cataloguer):
    job = previewed(cataloguer, in_latin2(AMBIGUOUS))
    assert job.stage == "asking"
    assert "Onežskije" in dict(job.samples)["iso-8859-2"]
    jobs.choose_encoding(job, "iso-8859-2")
    jobs.start(worked(job), cataloguer, "skip")
    assert (worked(job).encoding, titles()) == ("iso-8859-2", ["Onežskije"])


def test_a_file_that_breaks_off_gives_the_records_before_the_fault(cataloguer):
    data = file_of(*BOOKS, format="marcxml").replace(b"</collection>", b"<a>" * 100)
    job = previewed(cataloguer, data)
    assert (job.stage, job.total, len(job.faults)) == ("ready", 5, 1)
    jobs.start(job, cataloguer, "skip")
    assert (worked(job).stage, stored(), job.can_undo) == ("failed", BOOKS, True)


def test_unimarc_is_recognised_and_its_report_adds_up(cataloguer, monkeypatch):
    monkeypatch.setattr(engine, "CHUNK_RECORDS", 1)
    serials = [unimarc_serial(f"List {n}", n, "955 ## $aX", "955 ## $aY") for n in (1, 2)]
    job = imported(cataloguer, book("Već MARC 21"), *serials)
    assert (job.unimarc, titles()) == (True, ["Već MARC 21", "List 1", "List 2"])
    [total] = [each for each in tally.omissions(job) if each.selector == "955"]
    assert (total.occurrences, total.records) == (4, 2)


def test_only_a_supervisor_replaces(cataloguer):
    with pytest.raises(UserError, match="Only a supervisor"):
        imported(cataloguer, book("Nova"), on_match="replace")


@pytest.mark.parametrize("state", [State.DRAFT, State.SUBMITTED, State.RETURNED])
def test_unreviewed_work_is_never_replaced(supervisor, cataloguer, state):
    store.save(store.Change(numbered("U radu", 1), state=state), cataloguer)
    job = imported(supervisor, numbered("Iz datoteke", 1), on_match="replace")
    assert (outcomes(job), titles()) == (["matched"], ["U radu"])
    assert "has not passed review" in remarks(job)[1]


def test_a_record_in_aleph_is_not_replaced_by_another_librarys(supervisor):
    isbn = "020 ## $a9789532203356"
    imported(supervisor, numbered("Atlas", 1, isbn))
    job = imported(supervisor, numbered("Atlas", 9, isbn, agency="DLC"), on_match="replace")
    assert (outcomes(job), stored()) == (["matched"], [numbered("Atlas", 1, isbn)])


def test_an_edited_record_comes_back_only_by_replacing(supervisor):
    imported(supervisor, book("Izvorna"))
    edit = store.Change(book("Uređena"), Record.objects.get(), state=State.APPROVED)
    store.save(edit, supervisor)
    assert outcomes(imported(supervisor, book("Izvorna"), on_match="add")) == ["held"]
    job = imported(supervisor, book("Izvorna"), on_match="replace")
    assert (outcomes(job), stored()) == (["replaced"], [book("Izvorna")])
    assert "was approved here" in remarks(job)[1]


def test_an_abandoned_upload_is_dropped(cataloguer):
    old = previewed(cataloguer, file_of(*BOOKS))
    Job.objects.update(updated_at=timezone.now() - jobs.ABANDONED_AFTER)
    new = jobs.upload(cataloguer, "a", io.BytesIO(b"245 10 $aA"), 10)
    old.refresh_from_db()
    assert (old.stage, old.items.count(), Part.objects.get().job) == ("cancelled", 0, new)
