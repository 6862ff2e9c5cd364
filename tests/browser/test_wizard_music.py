"""A score and a CD from the empty wizard, and a pasted track list."""

from playwright.sync_api import expect

from cataloging.editor.models import Draft
from tests.browser.accessibility import violations
from tests.browser.wizard import Wizard
from tests.profiles.music.test_examples import described

TRACKS = """1. Wolfgang Amadeus Mozart: Sonata u D-duru, K. 576\t14:52
2. Fryderyk Chopin: 24 preludija, op. 28 (izbor)\t21:07
3. Béla Bartók: Suita za klavir, op. 14\t8:15
4. Johannes Brahms: Četiri klavirska komada, op. 119\t3:40
"""


def draft(wizard):
    wizard.wait()
    return Draft.objects.get().marc


def paste(wizard, text):
    wizard.page.context.grant_permissions(["clipboard-write"])
    wizard.page.evaluate("text => navigator.clipboard.writeText(text)", text)
    wizard.keys("<Control+v>")


def test_a_score_is_entered(open_page, cataloguer, examples):
    wizard = Wizard.start(open_page(cataloguer), "score")
    wizard.fill("ismn", "979-0-801350-18-3", "ismn").fill("name", "Kempf, Davorin", "music_names")
    for name, role in [
        ("Kresnik, Domagoj", "cll"),
        ("Potočnik Vukelić, Petra", "prevoditelj"),
        ("Živanović, Ivan", "edt"),
    ]:
        wizard.add("music_names", "person").fill("name", name, "music_names")
        wizard.fill("roles", role, "music_names")
    wizard.fill("additions", "muzikolog", "music_names")
    wizard.fill("title", "Plohe i boje", "music_title").fill("subtitles", "za gudački orkestar")
    supplied = [
        "notografija Domagoj Kresnik",
        "prijevod Petra Potočnik Vukelić",
        "urednici Ivan Živanović, Jelena Vuković",
    ]
    wizard.wait().fill("supplied", supplied).add("music_title", "parallel")
    wizard.fill("title", "Planes and colours", "music_title")
    wizard.fill("subtitles", "for string orchestra", "music_title")
    wizard.fill("places", "Zagreb").fill("date", "2018")
    wizard.fill("publisher", "Koncertna dvorana Vatroslava Lisinskog, Muzički informativni centar")
    wizard.fill("printer_places", "Zagreb").fill("printer", "Stega tisak")
    wizard.fill("pages", "VIII, 13").fill("size", "32")
    wizard.fill("text", ["hrvatski", "engleski"], "score_languages")
    wizard.step("score_music").fill("forms", "drugo").fill("instrument", "gudački ork", "scoring")
    wizard.input("title", "work_title").focus()
    wizard.keys("Pl<ArrowDown><Enter>")
    assert violations(wizard.page) == []
    wizard.step("music_works").fill("text", "Tekst na hrv. i na engl. jeziku").fill("kind", "546")
    wizard.step("music_subjects").fill("number", "785.7", "udc").fill("shelfmark", "H1-4*-2916")
    wizard.fill("terms", "Gudački orkestar", "keywords").fill("type", "6", "keywords")
    assert wizard.findings() == []
    assert described(draft(wizard)) == described(examples["001007023"])


def test_a_double_cd_is_entered_with_a_pasted_track_list(open_page, cataloguer, examples):
    wizard = Wizard.start(open_page(cataloguer), "recording")
    wizard.fill("number", "2CD 6084654", "issue_numbers")
    wizard.fill("name", "Gvozdić, Pavica").fill("roles", "prf")
    wizard.fill("title", "Pavica Gvozdić", "music_title").fill("subtitles", "klavir")
    wizard.add("music_title", "parallel").fill("subtitles", "piano", "music_title")
    wizard.fill("places", "Zagreb").fill("publisher", "Croatia Records").fill("date", "2018")
    wizard.fill("extent", "2").fill("accompanying", "tekst. prilog (14 str.)", "recording_extent")
    wizard.fill("title", "Veliki hrvatski interpreti", "music_series").fill("carrier", "lp")
    expect(wizard.input("size")).to_have_value("30 cm")
    wizard.fill("carrier", "cd")
    assert violations(wizard.page) == []

    paste(wizard.step("music_works"), TRACKS)
    assert len(draft(wizard).select("700$t")) == 4
    assert violations(wizard.page) == []
    wizard.input("split").click()
    expect(wizard.section("music_contents").locator("[data-row]")).to_have_count(4)
    wizard.fill("parts", "Intermezzo u h-molu", "music_contents").keys("<Alt+ArrowUp>")

    wizard.step("recording_music").fill("forms", ["sonate", "suite", "pr", "varijacije"])
    wizard.fill("instrument", "klavir", "scoring")
    wizard.step("music_subjects").fill("term", "Sonate", "music_genres")
    wizard.fill("shelfmark", "NSB-H-CD-11587")
    assert described(draft(wizard)) == described(examples["001016869"])


def test_every_group_of_kinds_is_on_the_first_screen(open_page, cataloguer):
    panels = open_page(cataloguer, "/edit/new").locator(".kinds .panel").all()
    assert len({panel.bounding_box()["y"] for panel in panels}) == 1
