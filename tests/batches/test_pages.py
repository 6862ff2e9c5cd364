import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from cataloging.exchange.batches import making
from cataloging.exchange.batches.models import ReadBack
from tests.batches.office import data, fresh, ready

NUMBER = "000667424"


@pytest.fixture
def desk(client_of, supervisor):
    return client_of(supervisor)


def test_a_file_downloads_as_stored_and_is_marked_once_cancelled(office, desk):
    office.book("Prva")
    batch = office.batch()
    address = batch.files.get(format="aleph").get_absolute_url()
    response = desk.get(address)
    assert b"".join(response.streaming_content) == data(batch, "NEW")
    assert response["Content-Disposition"].endswith(f'"kartoteka-{batch.pk}-new.seq"')
    desk.post(reverse("batches:cancel", args=[batch.pk]))
    assert '"CANCELLED-kartoteka' in desk.get(address)["Content-Disposition"]
    assert "Do not load its files" in desk.get(reverse("batches:sheet", args=[batch.pk])).text


def test_the_sheet_is_in_both_languages_and_titles_stay_text(office, desk, catalogue):
    office.book("<b>Prva</b>")
    office.approve(office.note(catalogue[NUMBER]))
    batch = office.batch()
    sheet = desk.get(reverse("batches:sheet", args=[batch.pk])).text
    for words in ("never as OLD", "nikad kao OLD", "&lt;b&gt;Prva", NUMBER, "no real Aleph"):
        assert words in sheet
    assert "tab05" not in sheet
    assert desk.get(reverse("batches:numbers", args=[batch.pk])).text == f"{NUMBER}NSK01\n"


@pytest.mark.parametrize("content", [b"", b"%PDF-1.4", b"\x00\xff", b"000000123NSK01\n"])
def test_an_unusable_file_gets_a_message(desk, content):
    response = desk.post(reverse("batches:bring"), {"file": SimpleUploadedFile("a", content)})
    assert list(response.context["form"].errors) == ["file"]
    assert not ReadBack.objects.exists()


def test_a_discarded_preview_cannot_be_applied(office, desk):
    book = office.book("Prva")
    office.load(office.batch())
    read_back = office.preview(office.aleph.export())
    desk.post(reverse("batches:discard", args=[read_back.pk]))
    assert (office.apply(read_back).stage, fresh(book).system_number) == ("discarded", "")


def test_withdrawing_asks_first(office, desk):
    office.book("Prva")
    sending = office.batch().sendings.get()
    address = reverse("batches:withdraw", args=[sending.batch_id, sending.pk])
    assert ("have it twice" in desk.get(address).text, ready()) == (True, [])
    desk.post(address)
    assert ready() == [("Prva", "NEW")]


def test_a_cataloguer_makes_no_batch(office, client_of):
    office.book("Prva")
    assert client_of(office.cataloguer).post(reverse("batches:make")).status_code == 403
    assert ready() == [("Prva", "NEW")]


def test_the_record_page_tells_where_the_record_stands(office, desk):
    book = office.draft("Prva")

    def page():
        return desk.get(book.get_absolute_url()).text

    assert "<h2>Aleph</h2>" not in page()
    office.approve(book)
    assert "in the NEW file" in page()
    batch = office.batch()
    assert "Not yet confirmed" in page()
    office.note(book)
    assert "changed since it was sent" in page()
    office.approve(book)
    assert "awaits its numbers" in page()
    making.cancel(batch, office.supervisor)
    assert "Last sent" not in page()


def test_pages_take_no_query_for_each_record(office, desk):
    def queries(count):
        for number in range(count):
            office.book(f"Knjiga {count} {number}")
        with CaptureQueriesContext(connection) as listing:
            desk.get(reverse("batches:list"), {"page": "x", "held": "-1"})
        listed = len(listing)
        batch = office.batch()
        office.load(batch)
        read_back = office.bring(office.aleph.export())
        with CaptureQueriesContext(connection) as others:
            for page in (batch, read_back):
                assert desk.get(page.get_absolute_url()).status_code == 200
        return listed, len(others)

    queries(1)
    assert queries(2) == queries(6)
