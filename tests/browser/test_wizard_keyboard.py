"""The wizard without a mouse."""

import pytest
from playwright.sync_api import expect

from cataloging.editor.models import Draft
from cataloging.records.models import Record
from profiles.notation import format_field
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard


@pytest.fixture
def wizard(open_page, cataloguer):
    page = open_page(cataloguer, "/edit/new")
    page.keyboard.press("Enter")
    return Wizard(page)


def lines(wizard, *tags):
    wizard.wait()
    return [format_field(field) for field in Draft.objects.get().marc.all(*tags)]


def test_rows_are_added_reordered_removed_and_brought_back(wizard):
    wizard.keys("<Tab><Tab>Marić, Ana<Control+Enter>Babić, Ivo<Tab>edt<Tab>")
    wizard.input("name", "names").focus()
    wizard.keys("<Control+Enter>Kos, Eva<Alt+ArrowUp><Alt+ArrowUp>n")
    named = ["100 1# $aKos, Evan$4aut", "700 1# $aMarić, Ana$4aut", "700 1# $aBabić, Ivo$4edt"]
    assert lines(wizard, "100", "700") == named
    expect(wizard.page.locator("#editor-marc .is-focused")).to_contain_text(["Kos, Evan"])
    wizard.keys("<Alt+Delete>")
    assert lines(wizard, "100", "700") == ["100 1# $aMarić, Ana$4aut", named[2]]
    wizard.keys("<Control+z>")
    expect(wizard.input("name", "names", 0)).to_have_value("Kos, Evan")
    assert lines(wizard, "100", "700") == named


def test_any_field_is_added_as_plain_subfields(wizard):
    wizard.keys("<Control+k>ostala<Enter>")
    expect(wizard.page.locator("[data-section=other_fields] [data-adds]")).to_be_focused()
    wizard.keys("<Enter>586<Tab><Tab>")
    wizard.keys("Nagrada od 5 $a<Shift+Enter>3<Tab>sv. 1<Alt+Shift+ArrowUp>")
    assert lines(wizard, "586") == ["586 ## $3sv. 1$aNagrada od 5 {dollar}a"]


def test_enter_altgr_and_a_paste_only_type(wizard):
    page = wizard.page
    note = wizard.step("book_content").input("text", "notes")
    note.focus()
    page.keyboard.insert_text("Prvi redak\r\ndrugi")
    altgr = {"key": "s", "ctrlKey": True, "altKey": True, "modifierAltGraph": True}
    for key in ("s", "p", "1", "Delete"):
        note.dispatch_event("keydown", altgr | {"key": key})
    wizard.keys("<Enter>")
    expect(wizard.input("kind", "notes")).to_be_focused()
    expect(note).to_have_value("Prvi redak\ndrugi")
    assert (lines(wizard, "500"), Record.objects.count()) == (["500 ## $aPrvi redak drugi."], 0)


def test_a_finding_leads_to_its_folded_input_and_its_fix_is_previewed(wizard):
    page = wizard.page
    wizard.fill("title", "Naslov", "title").fill("date", "2020").fill("ind1", "1", "title")
    wizard.step("subjects")
    finding = page.locator("#editor-findings li", has_text="245/ind1")
    finding.get_by_role("link").press("Enter")
    expect(wizard.input("ind1", "title")).to_be_focused()
    finding.get_by_role("button").press("Enter")
    expect(page.locator("#editor-dialog ins")).to_have_text(["00"])
    assert violations(page) == []
    wizard.keys("<Enter>")
    expect(finding).to_have_count(0)
    assert lines(wizard, "245") == ["245 00 $aNaslov."]
    wizard.keys("<Control+z>")
    expect(finding).to_have_count(1)


def test_a_heading_is_completed_and_a_duplicate_compared(catalogue, wizard):
    page = wizard.page
    wizard.keys("9789536683802<Tab><Tab>kero")
    expect(page.get_by_role("option", name="Kerouac, Jack")).to_be_visible()
    wizard.keys("<ArrowDown><Tab>")
    assert lines(wizard, "100") == ["100 1# $aKerouac, Jack$4aut"]
    wizard.keys("<F8><Enter>")
    expect(page.locator("#editor-dialog")).to_contain_text("Šareni dućan")
    wizard.keys("<Escape><F8>")
    expect(wizard.input("roles", "names")).to_be_focused()


def test_a_derived_answer_follows_until_it_is_overridden(wizard):
    wizard.fill("title", "Naslov", "title").fill("name", "Marić, Ana", "names")
    responsibility = wizard.input("responsibility", "title")
    expect(responsibility).to_have_value("Ana Marić")
    wizard.keys("-Marija").wait()
    expect(responsibility).to_have_value("Ana-Marija Marić")
    wizard.keys("<Enter><Enter><Enter><Enter>napisala A.-M. Marić")
    wizard.fill("name", "Marić, Anamarija", "names")
    assert lines(wizard, "245") == ["245 10 $aNaslov /$cnapisala A.-M. Marić."]
    expect(wizard.question("roles", "names").locator(".chip")).to_have_text(["autor"])
    wizard.keys("<Enter>edt<Tab>")
    assert lines(wizard, "100", "700") == ["700 1# $aMarić, Anamarija$4edt"]


def test_rows_and_values_are_worked_with_the_mouse(wizard):
    wizard.fill("places", ["Zagreb", "Split", "Rijeka"]).fill("isbn", "9789536683802")
    wizard.add("isbn").fill("isbn", "9789530000001", "isbn")
    wizard.section("isbn").get_by_role("button", name="Pomakni gore").last.click()
    places = wizard.question("places").locator(".item")
    places.last.get_by_role("button", name="Pomakni gore").click()
    places.first.hover()
    places.first.get_by_role("button", name="Ukloni").click()
    wizard.input("illustrations").click()
    wizard.page.locator("#combobox-list li").first.click()
    assert lines(wizard, "020") == ["020 ## $a9789530000001", "020 ## $a9789536683802"]
    record = Draft.objects.get().marc
    assert (record.select("260$a"), record.value("008/18")) == (["Rijeka ;", "Split"], "a")
    wizard.page.locator("#editor-marc tr", has_text="9789536683802").click()
    expect(wizard.input("isbn", "isbn")).to_be_focused()


def test_another_type_of_record_asks_other_questions_and_keeps_the_focus(wizard):
    kind = wizard.step("coded").input("06", "leader")
    kind.focus()
    kind.select_option("e")
    expect(wizard.page.locator("[data-question='18-21'] label")).to_have_text("Reljef")
    expect(kind).to_be_focused()
    assert Draft.objects.get().marc.value("LDR/06") == "e"


def test_a_record_with_errors_is_kept_and_later_changes_can_be_discarded(wizard):
    page = wizard.page
    wizard.fill("title", "Naslov", "title").keys("<Alt+p>")
    expect(page.locator("#editor-dialog")).to_contain_text("Spremljeno, ali nije predano")
    wizard.keys("<Enter>")
    expect(page.locator("#editor-dialog")).to_be_hidden()
    wizard.keys(" drugi")
    expect(page.locator("#editor-heading")).to_have_text("Naslov drugi")
    page.get_by_role("button", name="Više", exact=True).click()
    page.get_by_role("button", name="Odbaci nacrt").click()
    page.locator("#editor-dialog .btn-danger").click()
    expect(page.locator(".alert-success")).to_be_visible()
    row = Record.objects.get()
    assert (row.title, row.state, Draft.objects.count()) == ("Naslov", "draft", 0)
