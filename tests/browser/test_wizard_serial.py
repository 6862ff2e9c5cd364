"""A serial from the empty wizard, and the events of its life."""

from playwright.sync_api import expect

from cataloging.records import content
from cataloging.records.models import Record
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.profiles.serials.support import described

GLASNIK = "000005291"
APPLY_THE_MOMENT_IT_APPEARS = """dialog => {
    new MutationObserver((_, observer) => {
        observer.disconnect();
        dialog.querySelector(".btn-primary").click();
    }).observe(dialog, {childList: true});
}"""


def open_event(page, name):
    page.keyboard.press("Alt+o")
    expect(page.get_by_role("button", name="Više", exact=True)).to_be_focused()
    page.get_by_role("button", name=f"{name}…").press("Enter")
    dialog = page.locator("#editor-dialog")
    expect(dialog.locator("form :focus")).to_have_count(1)
    return dialog


def enter_the_supplement(wizard):
    wizard.fill("issn", "03526895", "serial_issn").fill("centre", "30", "serial_issn")
    wizard.fill("title", "Glasnik za šumske pokuse", "serial_title")
    wizard.fill("part_names", "Posebno izdanje", "serial_title")
    wizard.fill("supplied", "glavni urednik, editor-in-chief Joso Vukelić")
    for key, text in (
        ("first", "Br.=n. 1"),
        ("first_date", "1984"),
        ("last", "br.=n. 4"),
        ("last_date", "1993"),
    ):
        wizard.fill(key, text, "serial_numbering")
    wizard.add("serial_numbering", "sequence").fill("first", "[br.] 5", "serial_numbering")
    wizard.fill("first_date", "2006", "serial_numbering")
    wizard.fill("places", "Zagreb", "serial_imprint")
    wizard.fill("publisher", "Šumarski fakultet, Sveučilište u Zagrebu")
    wizard.fill("frequency", "Neredovito").fill("extent", "br.").fill("size", "24")
    wizard.fill("issue", "br. 5(2006)")
    assert violations(wizard.page) == []
    wizard.step("serial_titles")
    wizard.fill("title", "Glasnik za šumske pokuse. Posebno izd.", "serial_key_title")
    wizard.fill("title", "Glas. šumske pokuse, Poseb. izd.", "serial_abbreviated_title")
    wizard.step("serial_content").add("serial_worded_notes", "suspension")
    wizard.fill("years", "1985, 1988-1992 i 1994-2005")
    assert violations(wizard.page) == []
    wizard.step("subjects").fill("number", "630")


def test_a_serial_is_entered(open_page, cataloguer, examples):
    wizard = Wizard.start(open_page(cataloguer), "journal")
    enter_the_supplement(wizard)
    assert wizard.findings() == []
    wizard.submit()
    assert described(content.load(Record.objects.get())) == described(examples["000256591"])


def test_a_frequency_is_changed_from_the_keyboard_and_undone(open_page, cataloguer, catalogue):
    page = open_page(cataloguer)
    wizard = Wizard.open(page, catalogue[GLASNIK])
    dialog = open_event(page, "Promjena učestalosti")
    assert violations(page) == []
    wizard.keys("Mj<Tab><Tab><Tab>2019<Enter>")
    expect(dialog.get_by_role("button", name="Primijeni")).to_be_focused()
    assert violations(page) == []
    dialog.get_by_role("button", name="Natrag").click()
    expect(dialog.get_by_label("Vrijedila je do")).to_have_value("2019")
    dialog.evaluate(APPLY_THE_MOMENT_IT_APPEARS)
    dialog.get_by_label("Vrijedila je do").press("Enter")
    expect(page.locator("#editor-marc")).to_contain_text("$aGodišnje,$b1926-2019")
    expect(wizard.input("frequency")).to_have_value("m")
    page.keyboard.press("Control+z")
    expect(wizard.input("frequency")).to_have_value("a")
    expect(page.locator("#editor-marc")).not_to_contain_text("1926-2019")


def test_the_adviser_asks_and_then_records_or_leads_on(open_page, cataloguer, catalogue):
    page, title = open_page(cataloguer), "Glasnik za šumske pokuse u Hrvatskoj"
    Wizard.open(page, catalogue[GLASNIK])
    dialog = open_event(page, "Promjena naslova")
    dialog.get_by_label("Novi glavni stvarni naslov").fill(title)
    page.keyboard.press("Enter")
    dialog.get_by_label("Ne", exact=True).check()
    expect(dialog.get_by_role("alert")).to_contain_text("Manja promjena")
    expect(dialog.get_by_label("Ne", exact=True)).to_be_focused()
    assert violations(page) == []
    dialog.get_by_label("Prvi sveščić s novim naslovom").fill("knj. 43(2009)")
    page.keyboard.press("Enter")
    dialog.get_by_role("button", name="Primijeni").click()
    expect(page.locator("#editor-marc")).to_contain_text(f"nasl.:$a{title}$fknj. 43(2009)- .")
    page.keyboard.press("Control+z")
    expect(page.locator("#editor-marc")).not_to_contain_text(title)

    dialog = open_event(page, "Promjena naslova")
    dialog.get_by_label("Novi glavni stvarni naslov").fill("Glasnik za poljske pokuse")
    page.keyboard.press("Enter")
    expect(dialog.get_by_role("alert")).to_contain_text("šumske, poljske")
    assert violations(page) == []
    dialog.get_by_role("button", name="Započni novi zapis").click()
    expect(page.locator("textarea[name=titles]")).to_have_value("Glasnik za poljske pokuse")
