"""Combined kinds, and parts with their wholes, from the keyboard."""

from playwright.sync_api import expect

from cataloging.editor.models import Draft
from cataloging.records import store
from cataloging.records.models import Reason, Record
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.links.records import serial
from tests.profiles.wizard.support import Entry, example, lines

SEARCHES = {
    "mrežna disertacija": "thesis+online",
    "online thesis": "thesis+online",
    "mrezni zbornik": "ebook+proceedings",
    "score in a set": "score_set",
    "note u kompletu": "score_set",
    "mrežne note": "score+online",
    "mrežni članak": "article+online",
    "rukopis u ostavštini": "manuscript+item",
    "knjiga": "book",
    "članak": "article",
    "časopis": "journal",
    "stara": "book+old",
}


def imported(record, system_number):
    return store.save(store.Change(record, system_number=system_number), None, Reason.IMPORT)


def test_a_combination_is_found_by_its_words_and_changed_by_a_tick(open_page, cataloguer):
    page = open_page(cataloguer, "/edit/new")
    found = {}
    for words in SEARCHES:
        page.locator("#kind-filter").fill(words)
        found[words] = page.locator(".is-chosen").get_attribute("value")
    assert found == SEARCHES

    page.locator("#kind-filter").fill("mrežna disertacija")
    page.keyboard.press("Enter")
    wizard = Wizard(page).fill("extent", "210", "ebook_extent").keys("<Alt+v>")
    expect(page.locator("#kind-choice")).to_have_value("thesis")
    page.locator("#kind-with-online").focus()
    wizard.keys(" ")
    expect(page.locator("#kind-preview")).to_contain_text("Pristup: World Wide Web")
    expect(page.locator("#kind-with-online")).to_be_focused()
    assert violations(page) == []
    wizard.keys("<Enter>")
    expect(page.locator('[data-section="printed_extent"]')).to_be_visible()
    assert lines(Draft.objects.get().marc, "300", "538") == ["300 ## $a210 str."]


def test_enter_chooses_the_first_of_several_hosts(open_page, cataloguer):
    imported(serial("Šumarski glasnik", 7), "000000507")
    imported(serial("Šumarski list", 8), "000000508")
    page = open_page(cataloguer)
    wizard = Wizard.start(page, "article")
    wizard.keys("sumarski<Enter>")
    expect(page.locator("#link-results input")).to_have_count(2)
    expect(page.locator("#link-relation")).to_be_hidden()
    expect(page.get_by_role("dialog", name="773")).to_be_visible()
    wizard.keys("<Enter>")
    expect(page.locator("#link-results input").first).to_be_checked()
    wizard.keys("<Enter>")
    expect(page.locator(".link-parent a")).to_contain_text("Šumarski")


def test_an_article_finds_its_journal_on_the_first_step(open_page, cataloguer):
    imported(serial("Šumarski glasnik", 7), "000000507")
    page = open_page(cataloguer)
    wizard = Wizard.start(page, "article")
    assert violations(page) == []
    wizard.keys("sumarski<Enter>")
    expect(page.locator("#link-search")).to_be_focused()
    wizard.keys("<Enter>")
    expect(page.locator("#link-preview")).to_contain_text("773")
    wizard.keys("<Enter>")
    expect(page.locator(".link-parent a")).to_have_text("Šumarski glasnik")
    expect(wizard.input("volume", "host_link")).to_be_focused()
    wizard.keys("17<Enter>2006.<Enter>3<Enter>1 - 24").fill("title", "O hrastu", "title").wait()
    assert Record.objects.count() == 1

    wizard.save()
    record = Draft.objects.get().marc
    assert [record.value(each) for each in ("773$g", "008/07-10", "LKR$m")] == [
        "17(2006), 3, str. 1-24",
        "2006",
        "O hrastu",
    ]


def test_a_disc_is_added_from_its_box(open_page, cataloguer):
    box = imported(example("000628393"), "000628393")
    page = open_page(cataloguer, box.get_absolute_url())
    page.keyboard.press("d")
    wizard = Wizard(page).keys("4").wait()
    expect(wizard.input("source", "volume_issue_numbers")).to_have_value("Croatia Records")
    assert lines(Draft.objects.get().marc, "774") == [
        "774 0# $tOliver 1$gSv. 4$w(HR-ZaNSK)000628393"
    ]


def test_an_item_is_added_from_its_bequest(open_page, cataloguer):
    bequest = Entry("music_collection").type(bequest_title={"title": "Ostavština"}).record
    page = open_page(cataloguer, imported(bequest, "").get_absolute_url())
    page.keyboard.press("d")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".link-parent")).to_contain_text("Veza čeka brojeve iz Alepha.")
    assert Draft.objects.get().marc.leader[6:8] == "dd"


def test_a_typed_series_is_linked_from_its_finding(open_page, cataloguer):
    series = Entry("publishers_series").type(serial_title={"title": "Biblioteka Hit"}).record
    imported(series, "")
    page = open_page(cataloguer)
    wizard = Wizard.start(page, "book+proceedings").fill("title", "Radovi", "title")
    wizard.fill("title", "Biblioteka Hit", "series").fill("numbering", "knj. 24", "series").wait()
    page.locator("#editor-findings button", has_text="Veze").press("Enter")
    expect(page.locator("#link-preview")).to_contain_text("760")
    wizard.keys("<Enter>")
    expect(page.locator("#editor-notice")).to_contain_text("Zapisi su povezani")
    assert Draft.objects.get().marc.value("760$g") == "knj. 24"
