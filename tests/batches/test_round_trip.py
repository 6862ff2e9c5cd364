from datetime import date

from cataloging.exchange.batches import making
from cataloging.exchange.imports import jobs
from cataloging.records import store
from cataloging.records.links import audit, services
from cataloging.records.links.desk import as_stored
from cataloging.records.models import Record, Revision, State
from profiles.identity import Library
from profiles.linking.new_records import Beginning, SeriesDetails, new_series
from profiles.linking.succession import Ending
from tests.batches.office import data, fresh, lines, marc, outcomes, ready, staying
from tests.imports import support as importing
from tests.links.records import serial


def series_with_books(office, *titles):
    details = SeriesDetails("Biblioteka Put", "Zagreb", "Naklada", "2020")
    record = new_series(office.titled("x"), details, Library(), date(2024, 1, 1))
    series = store.save(store.Change(record), office.cataloguer)
    books = [office.draft(title) for title in titles]
    for book in books:
        services.link(as_stored(book), "series", as_stored(fresh(series)), office.cataloguer)
    return series, *books


def approve_all(office):
    for row in Record.objects.exclude(state=State.IMPORTED):
        office.approve(row)


def faults():
    return [(row.title, fault.rule) for row, fault in audit.findings()]


def assert_silent_here_and_in_aleph(office):
    assert (ready(), staying(), faults()) == ([], {}, [])
    export, count = office.aleph.export(), len(office.aleph.records)
    assert b"$$w(KARTOTEKA)" not in export
    assert set(outcomes(office.bring(export))) <= {"agrees", "known"}
    store.erase(list(Record.objects.values_list("pk", flat=True)))
    job = importing.previewed(office.supervisor, export)
    jobs.start(job, office.supervisor, "skip")
    assert importing.worked(job).stored == count
    assert faults() == []
    assert not Record.objects.filter(errors__gt=0).exists()


def test_a_new_series_with_two_new_books(office):
    series, first, _ = series_with_books(office, "Prva", "Druga")
    approve_all(office)
    batch = office.batch()
    assert (batch.new, batch.old) == (3, 0)
    assert f"$$w(KARTOTEKA){series.key}".encode() in data(batch, "NEW")
    office.load(batch)

    read_back = office.bring(office.aleph.export())

    assert (outcomes(read_back), read_back.strangers) == (["numbered"] * 3, 10)
    assert (fresh(series).control_number, fresh(series).system_number) == ("001193001", "001200001")
    assert marc(series).select("035$a") == ["(HR-ZaNSK)001193001"]
    assert marc(first).select("760$w") == ["(HR-ZaNSK)001193001"]
    assert marc(first).select("LKR$abr") == ["UP", "001200001", "7600"]
    assert ready() == [("Prva", "OLD"), ("Druga", "OLD")]
    office.load(making.make(office.supervisor, read_back.linked.all()))
    assert_silent_here_and_in_aleph(office)


def test_a_merger_of_two_serials(office):
    old = [(500 + n, serial(title, n)) for n, title in ((11, "Sjever"), (12, "Jug"))]
    office.aleph.hold(importing.file_of(*((each, n) for n, each in old), format="aleph"))
    importing.imported(office.supervisor, *((each, n) for n, each in old), format="aleph")
    endings = [(as_stored(row), Ending("2020", "br. 4(2020)")) for row in Record.objects.all()]
    beginning = {"merged": Beginning("Sjever i jug", "2021", "Br. 1(2021)")}
    services.plan_succession("merger", endings, beginning).carry_out(office.cataloguer)
    approve_all(office)
    assert ready() == [("Sjever", "OLD"), ("Jug", "OLD"), ("Sjever i jug", "NEW")]

    read_back = office.round_trip()

    assert outcomes(read_back) == ["agrees", "agrees", "numbered"]
    follow_up = office.batch()
    assert follow_up.new == 0
    office.load(follow_up)
    assert office.aleph.export("000000511", "000000512", "001200001").count(b" LKR ") == 3
    assert_silent_here_and_in_aleph(office)


def test_bringing_the_same_export_back_again_changes_nothing(office):
    series_with_books(office, "Prva")
    approve_all(office)
    office.round_trip()
    export, revisions = office.aleph.export(), Revision.objects.count()
    assert outcomes(office.bring(export)) == ["known", "known"]
    office.round_trip()
    assert outcomes(office.bring(export)) == ["known", "known"]
    assert (Revision.objects.count(), ready(), staying()) == (revisions, [], {})


def test_a_preview_changes_nothing(office):
    book = office.book("Prva")
    office.load(office.batch())
    assert outcomes(office.preview(office.aleph.export())) == ["numbered"]
    assert (fresh(book).version, fresh(book).system_number) == (1, "")


def test_a_record_that_is_a_draft_again_keeps_its_edits_and_stays_a_draft(office):
    _, book = series_with_books(office, "Prva")
    approve_all(office)
    office.load(office.batch())
    office.note(book)

    office.bring(office.aleph.export())

    assert (fresh(book).state, fresh(book).cataloguer) == ("draft", office.cataloguer)
    assert "500 ## $aBilješka." in lines(book, "500")
    assert marc(book).select("LKR$b") == ["001200001"]
    assert ready() == []
    office.approve(book)
    assert ready() == [("Prva", "OLD")]


def test_a_book_whose_series_comes_back_first_waits_for_its_own_numbers(office):
    series_with_books(office, "Prva")
    approve_all(office)
    office.load(office.batch())
    office.bring(office.aleph.export("001200001"))
    assert (ready(), list(staying())) == ([], ["Prva"])
    assert outcomes(office.bring(office.aleph.export("001200002"))) == ["numbered"]
    assert ready() == [("Prva", "OLD")]


def test_taking_alephs_version_keeps_the_links_finished(office):
    _, book = series_with_books(office, "Prva")
    approve_all(office)
    office.load(office.batch())
    office.aleph.edit("001200002", "$$aPrva", "$$aPrva knjiga")
    assert outcomes(office.bring(office.aleph.export())) == ["numbered", "conflict"]

    office.settle(book, "theirs")

    assert marc(book).select("760$w") == ["(HR-ZaNSK)001193001"]
    assert ready() == [("Prva knjiga", "OLD")]
