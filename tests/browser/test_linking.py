from playwright.sync_api import expect

from cataloging.editor import drafts
from cataloging.records import content, store
from cataloging.records.links import audit
from cataloging.records.models import Reason, Record
from profiles.notation import format_field
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.links.records import serial


def lines(title, *tags):
    return [format_field(each) for each in content.load(Record.objects.get(title=title)).all(*tags)]


def test_link_and_unlink_on_the_record_page_by_keyboard(open_page, cataloguer, catalogue):
    page = open_page(cataloguer, catalogue["001007023"].get_absolute_url())
    page.keyboard.press("Alt+l")
    expect(page.locator("#link-relation")).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.type("veliki hrv")
    page.keyboard.press("Enter")
    expect(page.locator("#link-preview")).to_contain_text("(HR-ZaNSK)000678471")
    page.keyboard.press("Tab")
    page.keyboard.type("sv. 3")
    expect(page.locator("#link-preview")).to_contain_text("$gsv. 3")
    assert violations(page) == []
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Zapisi su povezani.")
    assert lines("Plohe i boje", "490", "760") == [
        "490 0# $aVeliki hrvatski interpreti ;$vsv. 3",
        "760 18 $tVeliki hrvatski interpreti$gsv. 3$w(HR-ZaNSK)000678471",
    ]
    page.wait_for_load_state()
    page.get_by_role("button", name="Ukloni").press("Enter")
    expect(page.get_by_role("button", name="Ukloni vezu")).to_be_focused()
    assert violations(page) == []
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("Veza je uklonjena.")
    assert lines("Plohe i boje", "490", "760", "LKR") == []
    page.goto(catalogue["000628451"].get_absolute_url())
    expect(page.locator(".link-tree [aria-current]")).to_have_text("Vjeruj u ljubav")
    assert violations(page) == []


def test_a_new_book_and_its_new_series_in_the_wizard(open_page, cataloguer, new_book):
    page = open_page(
        cataloguer, drafts.start(cataloguer, new_book).get_absolute_url() + "?at=245$a"
    )
    Wizard(page)
    page.keyboard.press("End")
    page.keyboard.type(" opet")
    page.keyboard.press("Alt+l")
    expect(page.locator("#link-results")).to_contain_text("Ništa nije pronađeno")
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Tab")
    expect(page.locator("#link-series_title")).to_have_value("Biblioteka Hey Joe")
    page.keyboard.press("Enter")
    expect(page.locator("#link-preview .alert")).to_contain_text("Početna godina cjeline")
    page.keyboard.press("Tab")
    page.keyboard.type("1998")
    expect(page.locator("#link-preview")).to_contain_text("$c1998- .")
    assert violations(page) == []
    page.keyboard.press("Enter")
    expect(page.locator("#editor-notice")).to_contain_text("Zapisi su povezani.")
    series = Record.objects.get(title="Biblioteka Hey Joe")
    expect(page.locator("#editor-marc")).to_contain_text(f"(KARTOTEKA){series.key}")
    assert (series.errors, series.warnings, series.state) == (0, 0, "submitted")
    page.keyboard.type(" i opet")
    page.keyboard.press("Control+s")
    expect(page.locator("#editor-notice")).not_to_contain_text("Zapisi su povezani.")
    assert lines("Na cesti opet i opet", "490", "760") == [
        "490 0# $aBiblioteka Hey Joe ;$vknj. 24",
        f"760 18 $tBiblioteka Hey Joe$gknj. 24$w(KARTOTEKA){series.key}",
    ]
    page.keyboard.press("Alt+l")
    expect(page.locator("#link-relation")).to_be_focused()
    assert violations(page) == []
    page.locator(".link-list").get_by_role("button").press("Enter")
    expect(page.get_by_role("button", name="Ukloni vezu")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#editor-marc")).not_to_contain_text(series.key)


def test_a_guided_merger(open_page, cataloguer, catalogue):
    page = open_page(cataloguer, catalogue["000005291"].get_absolute_url())
    page.get_by_role("link", name="Promjena naslova, spajanje ili dioba").press("Enter")
    page.get_by_label("Spajanje s drugim").check()
    page.get_by_label("Završna godina").fill("2020")
    page.get_by_label("Posljednji sveščić").fill("knj. 50(2020)")
    page.locator("[name^=count_]").fill("50")
    page.get_by_label("Dodajte publikaciju").fill("posebno izd")
    page.keyboard.press("Enter")
    expect(page.locator("#partner-results button")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.get_by_label("Završna godina").nth(1)).to_be_focused()
    page.keyboard.type("2019")
    page.get_by_label("Novi naslov").fill("Šumski pokusi")
    page.get_by_label("Početna godina").fill("2021")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Spremi sve zapise")).to_be_focused()
    assert violations(page) == []
    page.keyboard.press("Enter")
    expect(page.locator(".link-history > li")).to_have_count(2)
    page.locator(".link-history").scroll_into_view_if_needed()
    assert violations(page) == []
    assert list(audit.findings()) == []
    assert Record.objects.filter(errors=0, warnings=0).count() == 11


def test_the_audit_repairs_and_confirms(open_page, supervisor, catalogue):
    for number, line in (
        (1, "760 18 $tBiblioteka Hey Joe$w(HR-ZaNSK)000230041"),
        (2, "776 0# $tDaleki$w(HR-ZaNSK)000000009"),
    ):
        store.save(store.Change(serial("Vjesnik", number, line)), None, Reason.IMPORT)
    page = open_page(supervisor, "/links/")
    page.get_by_role("link", name="Pregledaj ispravak").press("Enter")
    expect(page.locator(".link-difference")).to_contain_text("$b000230041")
    page.get_by_role("button", name="Ispravi 1 zapis").press("Enter")
    page.get_by_role("checkbox").press("Space")
    assert violations(page) == []
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Sve su veze ispravne")).to_be_visible()
    assert violations(page) == []
