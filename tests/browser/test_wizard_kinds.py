"""A wrong pick put right, and the ways from the finder and a finding to what is missing."""

from playwright.sync_api import expect

from cataloging.editor.models import Draft
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.profiles.wizard.support import lines


def test_a_book_turns_out_to_be_an_article_which_wants_its_host(open_page, cataloguer):
    page = open_page(cataloguer)
    wizard = Wizard.start(page, "book").fill("title", "O čemu?", "title").keys("<Alt+v>")
    expect(page.locator("#kind-choice")).to_be_focused()
    page.locator("#kind-choice").select_option("article")
    expect(page.locator("#kind-preview")).to_contain_text("Bibliografska razina")
    assert violations(page) == []
    wizard.keys("<Enter>")
    expect(page.locator("#editor-status")).to_contain_text("Članak")

    expect(Wizard(page).input("title", "title")).to_have_value("O čemu?")
    page.locator("#editor-findings .side-list a[href*='at=773']").click()
    expect(page.locator("[data-section]:focus-within")).to_contain_text("Matična publikacija")


def test_the_finder_adds_the_row_that_was_asked_for(open_page, cataloguer):
    wizard = Wizard.start(open_page(cataloguer), "book")
    wizard.keys("<Control+k>izvornik ovog<Enter>Agram : Blau, 1902").wait()
    assert lines(Draft.objects.get().marc, "534") == ["534 ## $pIzvornik:$cAgram : Blau, 1902."]
