import re

import pytest
from playwright.sync_api import expect

from cataloging.records import content, store
from cataloging.review import decisions, fixes
from cataloging.review.models import FixRun
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.review.support import BAD_ISBN, edit, fresh, index_of, with_field


@pytest.fixture
def save(cataloguer, new_book):
    def saved(line):
        return store.save(store.Change(with_field(new_book, line)), cataloguer)

    return saved


def press(page, keys):
    """Presses keys that load another page."""
    with page.expect_navigation():
        page.keyboard.press(keys)


def notice(page):
    return page.locator(".notices .alert")


def test_submit_return_mend_approve_from_the_keyboard(open_page, save, cataloguer, supervisor):
    row = save("300 ## $a310 str. ;$c24 cm.")
    own = open_page(cataloguer, row.get_absolute_url())
    press(own, "Alt+p")
    expect(notice(own)).to_contain_text("predan je na redakciju")

    desk = open_page(supervisor, "/")
    press(desk, "Alt+q")
    press(desk, "Enter")
    desk.locator("#leader button").focus()
    for _ in range(index_of(content.load(row), "300") + 1):
        desk.keyboard.press("ArrowDown")
    desk.keyboard.press("Enter")
    desk.keyboard.type("Knjiga ima 301 stranicu.")
    assert violations(desk) == []
    press(desk, "Control+Enter")
    expect(desk.locator("tr:target")).to_contain_text(re.compile("300.*Knjiga ima 301", re.DOTALL))
    desk.keyboard.press("Alt+r")
    press(desk, "Control+Enter")
    expect(desk.get_by_text("Ništa ne čeka redakciju.")).to_be_visible()

    press(own, "Alt+h")
    expect(own.get_by_text("Knjiga ima 301 stranicu.")).to_be_visible()
    press(own, "Enter")
    wizard = Wizard(own)
    expect(own.locator(":focus")).to_have_value(re.compile("^310"))
    mended = own.locator(":focus").input_value().replace("310", "301")
    own.keyboard.press("Control+a")
    own.keyboard.type(mended)
    wizard.submit()

    press(desk, "Alt+q")
    press(desk, "Enter")
    expect(desk.get_by_text("Polje je naknadno izmijenjeno")).to_be_visible()
    expect(desk.locator(".reviewed ins")).to_have_text(["301"])
    assert violations(desk) == []
    press(desk, "Alt+a")
    row = fresh(row)
    assert (row.state, content.load(row).value("300$a")) == ("approved", "301 str. ;")


def test_waiving_and_approving_through_the_queue(open_page, save, cataloguer, supervisor):
    lines = (BAD_ISBN, "245 10 $aDrugi.", "245 10 $aTreći.", "245 14 $aČetvrti.")
    rows = [decisions.submit(save(line), cataloguer) for line in lines]
    page = open_page(supervisor, f"/review/{rows[0].pk}", language="en")
    expect(page.get_by_role("button", name="Approve and next")).to_be_disabled()
    page.get_by_role("button", name="Waive", exact=True).press("Enter")
    expect(page.locator("#waive")).to_contain_text("9789536683803")
    page.keyboard.type("Printed")
    for keys in ("Escape", "Control+Enter", "Space", "End"):
        page.keyboard.press(keys)
    page.keyboard.type(" so.")
    press(page, "Control+Enter")
    expect(page.locator(".remark")).to_have_text("redaktor: Printed so.")
    press(page, "Alt+a")
    expect(page.locator("h1")).to_have_text("Drugi")

    press(page, "Alt+q")
    page.keyboard.press("Alt+c")
    expect(page.locator("[data-ticked]")).to_have_text("2")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("x")
    press(page, "Alt+a")
    assert [fresh(row).state for row in rows] == ["approved", "approved", "submitted", "submitted"]


def test_a_chart_leads_to_a_fix_that_can_be_undone(open_page, save, supervisor):
    row = decisions.approve(save("245 14 $aNa cesti."), supervisor)
    page = open_page(supervisor, "/review/quality/", language="en")
    page.get_by_role("link", name="Fix…").click()
    expect(page.locator("ins")).to_have_text("10")
    for button, stage in (("Fix 1 record", "Applied"), ("Undo the fix", "Undone")):
        with page.expect_navigation():
            page.get_by_role("button", name=button).press("Enter")
        fixes.work.call(FixRun.objects.get().pk)
        expect(page.locator("#run h2")).to_have_text(stage)
    assert violations(page) == []
    assert (fresh(row).state, fresh(row).version) == ("approved", 3)


def test_restoring_and_deleting(open_page, save, cataloguer):
    row = edit(save("300 ## $a301 str."), cataloguer, "300 ## $a3 str.")
    page = open_page(cataloguer, f"/review/{row.pk}/history?sides=on", language="en")
    for link, button, said in (
        ("Restore 1", "Restore", "restored"),
        ("Delete", "Delete", "deleted"),
    ):
        if link == "Delete":
            page.get_by_role("button", name="More").press("Enter")
        with page.expect_navigation():
            page.get_by_role("link", name=link).press("Enter")
        page.get_by_role("button", name=button).press("Enter")
        expect(notice(page)).to_contain_text(said)
    page.get_by_role("button", name="Undo the deletion").press("Enter")
    expect(notice(page)).to_contain_text("no longer marked")
    assert (fresh(row).deleted, content.load(fresh(row)).value("300$a")) == (False, "301 str.")
