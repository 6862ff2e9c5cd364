"""A book from the empty wizard, through review, to the file for Aleph."""

import io

from django.urls import reverse
from playwright.sync_api import expect

from cataloging import formats
from cataloging.records.models import Record
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard

NOT_TYPED = ("001", "005", "035", "760", "981", "998", "LKR")


def described(record):
    """What the cataloguer says, without the record's status and date of entry."""
    record = record.without(lambda field: field.tag in NOT_TYPED)
    return record.with_position("LDR/05", "n").with_position("008/00-05", "")


def enter_na_cesti(wizard):
    wizard.fill("isbn", "978-953-6683-80-2").fill("price", "HRK 129,00")
    wizard.fill("name", "Kerouac, Jack", "names")
    wizard.add("names", "person").fill("name", "Furlan Zaborac, Lada", "names")
    wizard.fill("roles", "prevoditelj", "names")
    wizard.fill("title", "Na cesti", "title").fill("responsibility", "Jack Kerouac", "title")
    wizard.fill("supplied", "prijevod Lada Furlan Zaborac")
    wizard.fill("places", "Koprivnica").fill("publisher", "Šareni dućan").fill("date", "2008")
    wizard.fill("printer_places", "Veliki Bukovec").fill("printer", "KID")
    wizard.fill("extent", "301").fill("size", "24")
    wizard.fill("title", "Biblioteka Hey Joe", "series").fill("numbering", "knj. 24")
    wizard.fill("original", "engleski").step("book_content")
    wizard.fill("title", "On the road", "original_title")
    wizard.fill("33", "f").wait()
    wizard.add("notes").fill("text", "Autorova slika na omotu", "notes")
    wizard.step("subjects").fill("number", "821.111(73)-31=163.42")


def test_a_book_is_entered_approved_and_downloaded(open_page, cataloguer, supervisor, examples):
    wizard = Wizard.start(open_page(cataloguer), "book")
    enter_na_cesti(wizard)
    assert wizard.findings() == []
    wizard.submit()

    row = Record.objects.get()
    desk = open_page(supervisor, reverse("review:record", args=[row.pk]))
    desk.get_by_role("button", name="Odobri").first.click()
    expect(desk.locator(".alert-success")).to_be_visible()
    row.refresh_from_db()
    assert row.state == "approved"
    download = desk.request.get(f"/records/{row.pk}/download/aleph").body()
    (entry,) = formats.read(io.BytesIO(download))
    assert described(entry.record) == described(examples["000667424"])


def test_every_step_and_dialog_passes_axe(open_page, cataloguer, catalogue):
    page = open_page(cataloguer, "/edit/new")
    assert violations(page) == []
    wizard = Wizard.open(page, catalogue["000667424"])
    wizard.fill("isbn", "9789536683801")
    wizard.input("roles", "names").fill("prev")
    assert violations(page) == []
    wizard.step("other")
    assert violations(page) == []
    page.get_by_role("button", name="Više", exact=True).click()
    page.get_by_role("button", name="Odbaci nacrt").click()
    expect(page.locator("#editor-dialog")).to_be_visible()
    assert violations(page) == []
