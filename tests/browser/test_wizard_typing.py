"""Nothing typed is lost, whatever happens to the connection, the login or the tab."""

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from cataloging.editor.models import Draft
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.conftest import PASSWORD

DRAFTS = "**/edit/draft/**"


@pytest.fixture
def row(catalogue):
    return catalogue["000667424"]


@pytest.fixture
def wizard(open_page, cataloguer, row):
    return Wizard.open(open_page(cataloguer), row, "at=245$a")


def in_draft(selector):
    return Draft.objects.first().marc.value(selector)


def hold(page):
    """Keeps the page's requests from the server until the test lets each one go."""
    held = []
    page.route(DRAFTS, lambda route: held.append(route))

    def next_request():
        while not held:
            page.wait_for_timeout(20)
        return held.pop(0)

    return next_request


def test_slow_replies_move_neither_text_nor_caret(wizard, row):
    page, title = wizard.page, wizard.input("title", "title")
    other_tab = Wizard.open(page.context.new_page(), row)
    other_tab.fill("publisher", "Algoritam").wait().page.close()
    next_request, element = hold(page), title.element_handle()
    page.keyboard.type(" i dalje")
    slow = next_request()
    page.keyboard.press("Home")
    page.keyboard.type("Opet ")
    slow.continue_()
    next_request().continue_()
    page.unroute(DRAFTS)
    expect(wizard.input("publisher")).to_have_value("Algoritam")
    state = "each => [each === document.activeElement, each.selectionStart, each.value]"
    assert element.evaluate(state) == [True, 5, "Opet Na cesti i dalje"]
    assert (in_draft("245$a"), in_draft("260$b")) == ("Opet Na cesti i dalje /", "Algoritam,")


def test_keys_pressed_while_a_step_loads_reach_it(wizard):
    page = wizard.page
    next_request = hold(page)
    page.keyboard.press("PageDown")
    loading = next_request()
    wizard.keys(" again<Tab>Poez<Tab>I ")
    loading.continue_()
    page.unroute(DRAFTS)
    expect(wizard.input("text", "notes", 0)).to_have_value("I Prijevod djela: On the road")
    wizard.wait()
    assert (in_draft("240$a"), in_draft("008/33")) == ("On the road again", "p")


def test_a_lost_connection_is_shown_and_the_work_sent_when_it_returns(wizard):
    page = wizard.page
    page.context.set_offline(True)
    page.keyboard.type(" opet")
    expect(page.locator("[data-trouble=offline]")).to_be_visible()
    assert in_draft("245$a") == "Na cesti /"
    page.context.set_offline(False)
    expect(page.locator("[data-trouble=offline]")).to_be_hidden()
    assert in_draft("245$a") == "Na cesti opet /"


def test_unsent_typing_outlives_its_tab(wizard):
    context = wizard.page.context
    context.set_offline(True)
    wizard.page.keyboard.type(" opet")
    wizard.page.close()
    context.set_offline(False)
    home = context.new_page()
    home.goto("/")
    home.locator("#unsaved-drafts").get_by_role("link", name="Na cesti opet").click()
    expect(Wizard(home).input("title", "title")).to_have_value("Na cesti opet")


def test_typing_outlives_an_expired_login(wizard, cataloguer):
    page = wizard.page
    Session.objects.all().delete()
    page.keyboard.type(" opet")
    page.locator("[data-trouble=signed-out] a").click()
    page.locator("[name=username]").fill(cataloguer.username)
    page.locator("[name=password]").fill(PASSWORD)
    page.keyboard.press("Enter")
    expect(Wizard(page).input("title", "title")).to_have_value("Na cesti opet")
    assert in_draft("245$a") == "Na cesti opet /"


def test_a_refused_answer_is_kept_in_view_until_it_is_mended(wizard):
    page = wizard.page
    wizard.step("coded").fill("07-10", "20x").wait()
    page.reload()
    expect(page.locator("[aria-invalid]")).to_have_value("20x")
    page.keyboard.press("Alt+1")
    expect(page.locator("[aria-invalid]")).to_be_focused()
    wizard.fill("07-10", "2008").step("book_description")


def test_a_clash_is_shown_side_by_side_and_settled(wizard, open_page, colleague, row):
    theirs = Wizard.open(open_page(colleague), row)
    expect(theirs.page.locator("#editor-status")).to_contain_text("katalogizator")
    wizard.fill("title", "Na putu", "title").fill("price", "EUR 20")
    theirs.fill("title", "Na drumu", "title").save()
    page = wizard.page
    page.keyboard.press("Control+s")
    expect(page.locator(".clash label")).to_contain_text(["Na putu", "Na drumu"])
    assert violations(page) == []
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(wizard.input("title", "title")).to_have_value("Na drumu")
    row.refresh_from_db()
    assert (row.title, row.version, in_draft("020$c")) == ("Na drumu", 3, "EUR 20")
