"""The pictures in the cataloguer's guide. `make screenshots` runs this; the test run does not."""

import io
import re

import pytest
from PIL import Image
from playwright.sync_api import expect

from cataloging.operations.first_start import add_sample_catalogue
from cataloging.records.models import Record
from tests.browser.conftest import browser, open_page  # noqa: F401
from tests.browser.test_wizard_music import TRACKS, paste
from tests.browser.wizard import Wizard
from tests.support import ROOT

LARGEST_FILE = 100_000
COLOURS = 224


@pytest.fixture(params=["en", "hr"])
def language(request):
    return request.param


@pytest.fixture
def page(open_page, cataloguer, language):  # noqa: F811
    return open_page(cataloguer, language=language)


@pytest.fixture
def take(page, language):
    def taken(name):
        page.mouse.move(0, 0)
        page.wait_for_load_state("networkidle")
        picture = Image.open(io.BytesIO(page.screenshot(animations="disabled"))).convert("RGB")
        path = ROOT / "docs" / "images" / language / f"{name}.png"
        path.parent.mkdir(parents=True, exist_ok=True)
        # Coverage keeps rare colours, such as an error's red; the k-means pass evens out shadows.
        picture.quantize(COLOURS, Image.Quantize.MAXCOVERAGE, kmeans=1).save(path, optimize=True)
        assert path.stat().st_size < LARGEST_FILE

    return taken


@pytest.fixture
def sample(transactional_db):
    """Finds a record of the sample catalogue by its title."""
    add_sample_catalogue(None)
    return lambda title: Record.objects.get(title=title)


def test_wizard(page, take):
    wizard = Wizard.start(page, "book")
    wizard.fill("isbn", "978-953-6683-80-2").fill("price", "HRK 129,00")
    wizard.fill("name", "Kerouac, Jack", "names").add("names", "person")
    wizard.fill("name", "Furlan Zaborac, Lada", "names").fill("roles", "trl", "names")
    wizard.fill("title", "Na cesti", "title")
    wizard.fill("places", "Koprivnica").fill("publisher", "Šareni dućan").fill("date", "2008")
    wizard.fill("extent", "301").fill("size", "24")
    wizard.fill("original", "eng").step("book_content")
    wizard.fill("title", "On the road", "original_title").fill("33", "f")
    wizard.step("subjects").fill("number", "821.111(73)-31=163.42")
    wizard.step("book_description").input("title", "title").focus()
    assert wizard.findings() == []
    take("wizard")


def test_title_adviser(page, take, sample):
    wizard = Wizard.open(page, sample("Glasnik za šumske pokuse"))
    wizard.keys("<Alt+o>")
    page.locator(".dropdown-item[hx-get$=title]").click()
    page.locator("[name=new_title]").fill("Glasnik za poljske pokuse")
    wizard.keys("<Enter>")
    expect(page.locator("#serial-verdict")).to_be_visible()
    take("title-adviser")


def test_tracks(page, take):
    wizard = Wizard.start(page, "recording").fill("number", "2CD 6084654", "issue_numbers")
    wizard.fill("name", "Gvozdić, Pavica").fill("roles", "prf")
    wizard.fill("title", "Pavica Gvozdić", "music_title").fill("subtitles", "klavir")
    wizard.fill("places", "Zagreb").fill("publisher", "Croatia Records").fill("date", "2018")
    paste(wizard.fill("extent", "2").step("music_works"), TRACKS)
    expect(page.locator("#editor-marc")).to_contain_text("Brahms")
    wizard.wait()
    take("tracks")


@pytest.mark.usefixtures("sample")
def test_link(page, take):
    wizard = Wizard.start(page, "book").fill("name", "Kerouac, Jack", "names")
    wizard.fill("title", "Dharma lutalice", "title").wait().keys("<Alt+l>")
    page.locator("#link-search").fill("hey joe")
    wizard.keys("<Enter>")
    expect(page.locator("#link-preview")).to_contain_text("LKR")
    take("link")


def test_marc_editor(page, take, sample):
    page.goto(f"/edit/record/{sample('Na cesti').pk}?at=245$a")
    Wizard(page).fill("isbn", "9789536683801").wait().keys("<Alt+w>")
    page.wait_for_url(re.compile("/marc"))
    expect(page.locator("#marc-form :focus")).to_have_count(1)
    take("marc-editor")


def test_record(page, take, sample):
    page.goto(sample("Vjeruj u ljubav").get_absolute_url())
    take("record")
