from playwright.sync_api import expect

from cataloging.exchange.imports.models import Job
from cataloging.records.models import Record
from tests.browser.accessibility import violations
from tests.imports.support import (
    AMBIGUOUS,
    book,
    file_of,
    imported,
    in_latin2,
    numbered,
    titles,
    unimarc_serial,
    worked,
)


def upload(page, data):
    file = {"name": "zapisi.mrk", "mimeType": "text/plain", "buffer": data}
    page.get_by_label("Datoteka").set_input_files(file)
    page.get_by_role("button", name="Pregledaj").press("Enter")


def work_until(page, stage):
    """Does the worker's part, and waits for the page to notice."""
    expect(page.get_by_role("progressbar")).to_be_visible()
    worked(Job.objects.latest("pk"))
    expect(page.locator(".page-head .tag")).to_have_text(stage)
    assert violations(page) == []


def test_a_file_is_previewed_imported_and_undone(open_page, supervisor):
    imported(supervisor, numbered("Stari naslov", 1))
    holdings = book("Primjerak").with_position("LDR/06", "x")
    data = in_latin2(AMBIGUOUS, numbered("Novi naslov", 1), holdings)
    page = open_page(supervisor, "/imports/")
    upload(page, data)
    expect(page.get_by_role("progressbar")).to_be_visible()

    work_until(page, "Odaberite kodiranje")
    page.get_by_label("ISO 8859-2").check()
    page.keyboard.press("Enter")
    work_until(page, "Spremno za uvoz")
    expect(page.locator(".outcomes a")).to_have_text(
        ["U katalogu u drugoj inačici 1", "Nije bibliografsko 1", "Novo 1"]
    )
    page.get_by_role("link", name="Novi naslov").click()
    expect(page.locator("main del")).to_have_text("Stari")
    page.go_back()

    page.get_by_label("Zamijeni njima").check()
    page.get_by_role("button", name="Uvezi").press("Enter")
    work_until(page, "Dovršeno")
    assert titles() == ["Novi naslov", "Onežskije"]

    page.get_by_role("button", name="Poništi uvoz…").press("Enter")
    page.get_by_role("dialog").get_by_role("button", name="Poništi uvoz").press("Enter")
    work_until(page, "Poništeno")
    assert titles() == ["Stari naslov"]


def test_a_file_past_the_limit_is_refused_before_it_is_sent(open_page, cataloguer):
    page = open_page(cataloguer, "/imports/")
    chooser = page.get_by_label("Datoteka")
    chooser.evaluate("input => input.dataset.limit = 10")
    upload(page, file_of(book("Prevelika")))
    assert "veća od 200 MB" in chooser.evaluate("input => input.validationMessage")
    assert not Job.objects.exists()


def test_a_unimarc_original_is_shown_beside_its_record(open_page, cataloguer):
    imported(cataloguer, unimarc_serial("Vijenac", 5, "955 ## $aPolica 7"))
    page = open_page(cataloguer, Record.objects.get().get_absolute_url())
    page.get_by_role("link", name="Usporedi s izvornikom").click()
    expect(page.locator("table.marc")).to_contain_text(["$aPolica 7", "$aVijenac."])
