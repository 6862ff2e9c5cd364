import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from cataloging.accounts.models import Library
from cataloging.exchange.batches import making, readiness
from cataloging.exchange.batches.models import Batch, File, Part, Sending, Standing
from cataloging.exchange.imports import uploads
from cataloging.records import store
from cataloging.records.models import Reason, State
from cataloging.review import deletion
from profiles.identity import local_key
from profiles.notation import parse_field
from profiles.text import UserError
from tests.batches.office import data, fresh, lines, marc, outcomes, ready, staying
from tests.imports.support import records_in
from tests.support import tool

NA_CESTI = "000667424"


def approved(office, record, **details):
    change = store.Change(record, state=State.APPROVED, **details)
    return store.save(change, office.cataloguer, Reason.IMPORT)


@pytest.fixture
def mixed(office, catalogue):
    office.book("Nova")
    office.draft("Nacrt")
    office.approve(office.note(catalogue[NA_CESTI]))
    return office.batch()


def test_new_and_changed_records_go_in_separate_files(mixed, catalogue):
    new, old = data(mixed, "NEW"), data(mixed, "OLD")
    assert {line[:9] for line in new.splitlines()} == {b"900000001"}
    assert {line[:9] for line in old.splitlines()} == {NA_CESTI.encode()}
    assert records_in(new) == [marc(mixed.sendings.get(mode="NEW").record)]
    assert records_in(old) == [marc(catalogue[NA_CESTI])]
    assert ready() == []
    with pytest.raises(UserError, match="No record is ready"):
        making.make(mixed.author)


@pytest.mark.parametrize(("mode", "title"), [("NEW", "Nova /"), ("OLD", "Na cesti /")])
def test_catmandu_reads_the_sequential_files(mixed, mode, title):
    command = [tool("catmandu"), "convert", "MARC", "--type", "ALEPHSEQ", "to", "JSON"]
    done = subprocess.run(command, input=data(mixed, mode), capture_output=True, check=True)
    (read,) = json.loads(done.stdout)
    assert [field[4] for field in read["record"] if field[0] == "245"] == [title]


def test_yaz_reads_the_alternatives_with_and_without_alephs_fields(mixed, tmp_path):
    for file in mixed.files.exclude(format="aleph"):
        (path := tmp_path / str(file)).write_bytes(data(mixed, file.mode, file.format, file.plain))
        syntax = "marc" if file.format == "iso2709" else "marcxml"
        done = subprocess.run([tool("yaz-marcdump"), "-i", syntax, path], capture_output=True)
        assert (done.returncode, done.stderr, done.stdout.count(b"\n245 10 $a ")) == (0, b"", 1)
        assert (b"\nLKR " in done.stdout) == (file.mode == "OLD" and not file.plain)
    assert len(list(tmp_path.iterdir())) == 8


def test_files_come_in_pieces_and_never_change(office, monkeypatch):
    monkeypatch.setattr(uploads, "PART_BYTES", 500)
    book = office.book("Prva")
    batch = office.batch()
    before = data(batch, "NEW")
    office.note(book)
    making.cancel(batch, office.supervisor)
    store.erase([book.pk])
    assert data(batch, "NEW") == before
    assert batch.files.get(format="aleph").parts.count() == len(before) // 500 + 1


def test_an_imported_record_goes_with_our_key_and_without_the_strangers_numbers(office):
    foreign = office.titled("Tuđa").with_control("001", "123").with_control("003", "DLC")
    extra = ("035 ## $9(KARTOTEKA)other", "CAT ## $aX", "OWN ## $aY")
    row = approved(office, foreign.add(*map(parse_field, extra)))
    batch = office.batch()
    (sent,) = records_in(data(batch, "NEW"))
    assert local_key(sent) == row.key
    assert lines(sent, "001", "003", "CAT", "OWN") == ["003 HR-ZaNSK"]
    office.load(batch)
    assert outcomes(office.bring(office.aleph.export())) == ["numbered"]
    assert marc(row).select("035$a") == ["(DLC)123", "(HR-ZaNSK)001193001"]
    assert (fresh(row).control_number, ready()) == ("001193001", [])


def test_a_record_approved_again_while_it_awaits_its_numbers_waits(office):
    book = office.book("Prva")
    office.load(office.batch())
    office.approve(office.note(book))
    assert ready() == []
    assert "awaits its numbers" in staying()["Prva"]
    office.bring(office.aleph.export())
    assert ready() == [("Prva", "OLD")]


def test_an_old_file_returns_alephs_trail_and_rights(office):
    book = office.book("Prva")
    office.round_trip()
    office.approve(office.note(book))
    (sent,) = records_in(data(office.batch(), "OLD"))
    assert lines(sent, "CAT", "OWN") == ["CAT ## $aBATCH$h0001", "OWN ## $aKAT"]
    assert lines(book, "CAT", "OWN") == []


def test_records_that_cannot_go_stay_behind_with_the_reason(office, examples):
    approved(office, office.titled("Bez broja").with_control("001", "000000077"))
    approved(office, office.titled("Dolar").add(parse_field("500 ## $ax").with_value(0, "5 US$")))
    for title in ("Jedna", "Druga"):
        approved(office, office.titled(title).with_control("001", "9"), system_number="000000009")
    row = approved(office, examples[NA_CESTI], system_number=NA_CESTI)
    renumbered = store.Change(marc(row).with_control("001", "1"), row, state=State.APPROVED)
    store.save(renumbered, office.cataloguer)
    office.book("Dobra")

    assert [each.title for each in office.batch().sendings.all()] == ["Dobra"]
    reasons = staying()
    assert "system number is unknown" in reasons["Bez broja"]
    assert "500 $a" in reasons["Dolar"]
    assert "same system number" in reasons["Jedna"]
    assert f"its 001 is {NA_CESTI}" in reasons["Na cesti"]
    assert len(reasons) == 5


def test_a_record_of_alephs_that_lost_its_001_does_not_go_as_new(office, examples):
    row = approved(office, examples[NA_CESTI])
    bare = marc(row).without(lambda field: field.tag == "001")
    store.save(store.Change(bare, row, state=State.APPROVED), office.cataloguer)
    assert (ready(), list(staying())) == ([], ["Na cesti"])


def test_an_alternative_that_cannot_hold_a_record_says_so(office):
    approved(office, office.titled("Duga").add(parse_field("520 ## $a" + "riječ " * 2000 + ".")))
    batch = office.batch()
    assert {each.format for each in batch.files.all() if each.omissions} == {"iso2709"}
    office.load(batch)
    assert outcomes(office.bring(office.aleph.export())) == ["numbered"]


def test_a_deletion_reaches_aleph_unless_the_record_never_did(office, catalogue):
    for row in (catalogue[NA_CESTI], office.book("Nikad poslana")):
        office.approve(deletion.delete(row, office.cataloguer, row.version))
    batch = office.batch()
    assert (batch.new, batch.changed, batch.deleted, staying()) == (0, 0, 1, {})
    (sent,) = records_in(data(batch, "OLD"))
    assert (sent.leader[5], lines(sent, "DEL", "STA")) == ("d", ["DEL ## $aY", "STA ## $aDELETED"])
    office.load(batch)
    assert outcomes(office.check(catalogue[NA_CESTI])) == ["agrees"]
    assert batch.sendings.get().status == "arrived"


def test_a_record_deleted_while_it_awaits_its_numbers_is_deleted_once_it_has_them(office):
    book = office.book("Prva")
    office.load(office.batch())
    office.approve(deletion.delete(book, office.cataloguer, book.version))
    assert list(staying()) == ["Prva"]
    office.bring(office.aleph.export())
    assert office.batch().deleted == 1


def test_cancelling_frees_the_records(office, mixed):
    making.cancel(mixed, office.supervisor)
    again = office.batch()
    making.cancel(mixed, office.supervisor)
    assert (again.new, again.old, ready()) == (1, 1, [])


def test_cancelling_an_earlier_batch_leaves_the_later_version_sent(office, mixed, catalogue):
    office.approve(office.note(catalogue[NA_CESTI], "Još jedna."))
    office.batch()
    making.cancel(mixed, office.supervisor)
    assert ready() == [("Nova", "NEW")]


def test_once_read_back_only_a_rejected_record_can_be_withdrawn(office):
    office.book("Prva"), office.book("Odbijena")
    batch = office.batch()
    office.aleph.load(data(batch, "NEW"), "NEW", reject=[2])
    office.bring(office.aleph.export())
    with pytest.raises(UserError, match="cannot be cancelled"):
        making.cancel(batch, office.supervisor)
    with pytest.raises(UserError, match="has reached Aleph"):
        making.withdraw(batch.sendings.get(position=1))
    making.withdraw(batch.sendings.get(position=2))
    assert ready() == [("Odbijena", "NEW")]


def test_a_batch_is_bounded_and_the_rest_go_in_the_next(office, monkeypatch):
    monkeypatch.setattr(readiness, "MOST_RECORDS", 2)
    for title in "ABC":
        office.book(title * 3)
    assert [office.batch().new, office.batch().new] == [2, 1]


def test_the_keys_that_tab05_lacks_are_noted(office):
    links = (f"LKR ## $aUP$b000000001$lNSK01$r{key}" for key in ("7600", "7740"))
    approved(office, office.titled("Svezak").add(*map(parse_field, links)))
    assert office.batch().tab05_keys == ["7740"]


@pytest.mark.parametrize("failing", ["files", "commit"])
def test_a_failure_half_way_leaves_nothing(office, monkeypatch, failing):
    office.book("Prva")
    target, name = (uploads, "save") if failing == "files" else (making, "_commit")
    real = getattr(target, name)

    def fail(*args):
        real(*args)
        raise OSError("disk full")

    monkeypatch.setattr(target, name, fail)
    with pytest.raises(OSError, match="disk full"):
        office.batch()
    assert [model.objects.count() for model in (Batch, Sending, Standing, File, Part)] == [0] * 5
    assert ready() == [("Prva", "NEW")]


def test_a_record_edited_while_the_files_are_written_stops_the_batch(office, monkeypatch):
    book, real = office.book("Prva"), uploads.save
    monkeypatch.setattr(uploads, "save", lambda *args: (real(*args), office.note(book)))
    with pytest.raises(UserError, match="Nothing was made"):
        office.batch()
    assert (Batch.objects.count(), File.objects.count()) == (0, 0)


def test_of_two_supervisors_only_one_makes_the_batch(transactional_db, office, monkeypatch):
    office.book("Prva")
    both_planned, real = Barrier(2, timeout=30), making._batch
    monkeypatch.setattr(making, "_batch", lambda *args: (both_planned.wait(), real(*args))[1])

    def attempt(_):
        try:
            return office.batch().new
        except UserError:
            return 0
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert sorted(pool.map(attempt, range(2))) == [0, 1]
    assert (Batch.objects.count(), File.objects.count()) == (1, 5)


def test_a_001_that_was_pasted_and_removed_does_not_hold_a_new_record(office):
    pasted = office.titled("Prva").with_control("001", NA_CESTI)
    row = store.save(store.Change(pasted), office.cataloguer)
    office.approve(office.edit(row, lambda record: record.without(lambda f: f.tag == "001")))
    assert ready() == [("Prva", "NEW")]


def test_numbers_learnt_in_one_base_are_not_sent_to_another(office):
    book = office.book("Prva")
    office.round_trip()
    office.approve(office.note(book))
    Library.objects.update(base="NSK02")
    assert "another base" in staying()["Prva"]
    office.check(book)
    assert ready() == [("Prva", "OLD")]
