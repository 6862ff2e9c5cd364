from playwright.sync_api import expect

from cataloging.exchange.batches import readbacks
from cataloging.exchange.batches.models import ReadBack
from tests.batches.conftest import aleph, office  # noqa: F401
from tests.batches.office import fresh
from tests.batches.test_round_trip import approve_all, series_with_books
from tests.browser.accessibility import violations


def press(page, name, role="button"):
    page.get_by_role(role, name=name).press("Enter")


def shows(page, text):
    expect(page.get_by_text(text).first).to_be_visible()
    assert violations(page) == []


def downloaded(page, name):
    with page.expect_download() as download:
        press(page, name, "link")
    return download.value.path().read_bytes()


def work(page):
    """Does the worker's part."""
    expect(page.get_by_role("progressbar")).to_be_visible()
    readbacks.work.call(ReadBack.objects.latest("pk").pk)


def bring_back(page, data, outcome):
    file = {"name": "izvoz.seq", "mimeType": "text/plain", "buffer": data}
    page.get_by_label("Datoteka iz Alepha").set_input_files(file)
    press(page, "Pregledaj")
    work(page)
    shows(page, outcome)
    press(page, "Primijeni")
    work(page)
    shows(page, "Primijenjeno")


def test_a_batch_goes_to_aleph_comes_back_and_is_followed_up(open_page, office):  # noqa: F811
    series_with_books(office, "Prva", "Druga")
    approve_all(office)
    page = open_page(office.supervisor, "/batches/")
    shows(page, "NEW: 3")
    press(page, "Izradi paket")
    shows(page, "Čeka brojeve")
    office.aleph.load(downloaded(page, "-new.seq"), "NEW")
    press(page, "Upute za operatera", "link")
    shows(page, "What to bring back")
    page.go_back()

    bring_back(page, office.aleph.export(), "Dobiva brojeve")
    press(page, "Izradi dopunski paket (2)")
    assert downloaded(page, "-old.seq").count(b"$$aUP$$b001200001") == 2

    press(page, "Poništi paket")
    shows(page, "Samo za paket koji nije učitan.")
    press(page, "Nije učitan: poništi")
    shows(page, "Nemojte učitavati njegove datoteke.")


def test_an_edit_made_in_aleph_is_merged(open_page, office, catalogue):  # noqa: F811
    row = catalogue["000667424"]
    title = office.titled("Na stazi").first("245")
    office.edit(row, lambda marc: marc.replace(marc.fields.index(marc.first("245")), title))
    office.approve(office.note(row))
    office.aleph.edit("000667424", "$$aNa cesti /", "$$aNa putu /")
    page = open_page(office.supervisor, "/batches/")
    bring_back(page, office.aleph.export(), "Izmijenjeno u Alephu")
    page.goto("/batches/")
    shows(page, "Zadržani zapisi")
    page.goto(row.get_absolute_url())
    shows(page, "Netko je ovaj zapis izmijenio u Alephu.")

    press(page, "Uskladi izmjene", "link")
    shows(page, "Izmijenjeno ovdje i u Alephu: 245")
    page.get_by_role("radio", name="U Alephu").press("Space")
    press(page, "Spoji inačice")

    expect(page.get_by_text("Zapis sada čeka odobrenje.")).to_be_visible()
    assert (fresh(row).title, fresh(row).state) == ("Na putu", "submitted")
