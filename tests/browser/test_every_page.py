"""Every page is accessible, and fits a small laptop's screen."""

import pytest
from django.conf import settings
from django.urls import reverse

from cataloging.operations.first_start import link_path
from tests.browser.accessibility import violations
from tests.routes import ROUTES
from tests.support import unavailable

SIDEWAYS = """Math.max(
    ...[...document.querySelectorAll("html, .panel")].map((it) => it.scrollWidth - it.clientWidth)
)"""
# The widest of the usual default fonts. A constructed sheet needs no leave of the content policy.
WIDE_FONT = """{
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(':root { --bs-body-font-family: "DejaVu Sans" !important; }');
    document.adoptedStyleSheets = [sheet];
}"""
HAS_WIDE_FONT = """new FontFace("a", 'local("DejaVu Sans")').load().then(() => 1, () => 0)"""


@pytest.fixture
def open_page(open_page):
    def opened(user=None, path=None):
        page = open_page(user)
        if not page.evaluate(HAS_WIDE_FONT):
            unavailable("The font DejaVu Sans (fonts-dejavu-core) is not installed.")
        page.add_init_script(WIDE_FONT)
        if path:
            page.goto(path)
        return page

    return opened


def faults(page):
    found = violations(page)
    if pixels := page.evaluate(SIDEWAYS):
        found.append(("too wide by", pixels))
    return [(page.url, *each) for each in found]


def test_every_page_of_a_busy_library(open_page, library, cataloguer, supervisor):
    own, desk, found = open_page(cataloguer), open_page(supervisor), []
    for route in (each for each in ROUTES if each.what == "page"):
        page = own if route.who == "owner" else desk
        for address in route.addresses(library):
            assert page.goto(address).status == 200, address
            found += faults(page)
    own.goto("/")
    assert own.evaluate("getComputedStyle(document.body).fontFamily") == '"DejaVu Sans"'
    assert found + faults(own) == []


def test_the_pages_of_an_empty_library(open_page, supervisor):
    page, found = open_page(supervisor), []
    for name in ("home", "review:quality", "batches:list", "links:audit", "remote:search"):
        page.goto(reverse(name))
        found += faults(page)
    assert found == []


def test_the_first_start_with_its_mistakes(open_page):
    page = open_page(path=link_path())
    found = faults(page)
    page.evaluate("document.querySelector('main form').noValidate = true")
    page.get_by_role("button", name="Započni").click()
    page.locator(".is-invalid").first.wait_for()
    assert found + faults(page) == []


def test_a_wrong_password_and_the_lockout(open_page, cataloguer):
    page, found = open_page(path=reverse("accounts:login")), []
    for attempt in range(1, settings.AXES_FAILURE_LIMIT + 1):
        page.locator("[name=username]").fill(cataloguer.username)
        page.locator("[name=password]").fill("pogrešna")
        with page.expect_navigation() as reply:
            page.keyboard.press("Enter")
        if attempt in (1, settings.AXES_FAILURE_LIMIT):
            found += faults(page)
    assert (reply.value.status, found) == (429, [])


def test_the_error_pages(open_page, cataloguer, monkeypatch):
    page, found = open_page(cataloguer), []
    monkeypatch.setattr("cataloging.records.reference.render", None)
    too_many = "/search/?" + "&" * settings.DATA_UPLOAD_MAX_NUMBER_FIELDS
    errors = {too_many: 400, "/review/": 403, "/nema": 404, reverse("records:reference"): 500}
    for address, status in errors.items():
        assert page.goto(address).status == status
        found += faults(page)
    page.goto("/")
    page.context.clear_cookies(name="csrftoken")
    with page.expect_navigation() as reply:
        page.get_by_role("button", name="English").click()
    assert (reply.value.status, found + faults(page)) == (403, [])
