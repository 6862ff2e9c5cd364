"""How the page shows what it read, assumed and doubts, and the keys that answer it."""

import pytest
from playwright.sync_api import expect

from cataloging.editor.models import Draft
from cataloging.records.models import Record, State
from profiles.wizard import kinds
from tests.browser.wizard import Wizard
from tests.profiles.wizard.support import lines


@pytest.fixture
def book(open_page, cataloguer):
    return Wizard.start(open_page(cataloguer), "book")


def written(wizard, *tags):
    wizard.wait()
    return lines(Draft.objects.get().marc, *tags)


def chips(wizard, question, section):
    return wizard.question(question, section).locator(".chip")


def test_an_untouched_form_names_what_is_needed_and_shows_no_error(book):
    panel = book.page.locator("#editor-findings")
    expect(panel).to_contain_text("Još treba upisati")
    expect(panel.get_by_role("link", name="Naslov", exact=True)).to_be_visible()
    assert book.findings() == []
    expect(book.page.locator(".count, [data-level], .side-clean")).to_have_count(0)


def test_a_reading_is_shown_and_one_key_keeps_the_text_as_typed(book):
    book.fill("name", "Marko Kraljević", "names").keys("<Tab>")
    notes = book.section("names").locator(".reading")
    expect(notes).to_contain_text("Kraljević, Marko")

    book.keys("<Alt+u>")
    expect(notes).to_contain_text("zadržano")
    assert written(book, "100") == ["100 0# $aMarko Kraljević$4aut"]

    book.step("book_content").step("book_description").fill("title", "Pjesme", "title")
    assert written(book, "100") == ["100 0# $aMarko Kraljević$4aut"]


def test_a_split_title_fills_the_subtitle_which_can_then_be_retyped(book):
    book.fill("title", "Na Drini ćuprija : roman", "title")
    expect(book.input("subtitles", "title")).to_have_value("roman")

    book.fill("subtitles", "višegradska hronika", "title")
    assert written(book, "245") == ["245 00 $aNa Drini ćuprija :$bvišegradska hronika."]


def test_two_people_in_one_box_are_both_entered(book):
    book.fill("name", "Igor Anić i Milan Oršanić", "names").keys("<Tab>")
    assert written(book, "100", "700") == [
        "100 1# $aAnić, Igor$4aut",
        "700 1# $aOršanić, Milan$4aut",
    ]
    expect(book.section("names").locator(".reading")).to_contain_text("Oršanić, Milan")


def test_a_real_colon_is_kept_with_the_mouse(book):
    book.fill("title", "Zagreb : Split", "title")
    book.section("title").get_by_role("button", name="Zadrži upisano").click()
    expect(book.input("subtitles", "title")).to_have_value("")
    assert written(book, "245") == ["245 00 $aZagreb : Split."]


def test_a_chosen_code_replaces_an_assumed_one_even_after_leaving_the_step(book):
    book.fill("name", "Supek, Ivan", "names").step("book_content").step("book_description")
    expect(book.question("roles", "names")).to_have_attribute("data-assumed", "assumed")

    book.input("roles", "names").focus()
    book.keys("priredio<Enter>")
    book.input("text", "languages").focus()
    book.keys("engl<Enter>")

    assert written(book, "041", "100", "700") == ["700 1# $aSupek, Ivan$4edt"]
    assert Draft.objects.get().marc.value("008/35-37") == "eng"
    expect(book.page.locator("[data-question=roles][data-assumed]")).to_have_count(0)


def test_a_role_that_is_refused_does_not_look_accepted(book):
    book.fill("name", "Supek, Ivan", "names").fill("roles", "qqq", "names")
    expect(chips(book, "roles", "names")).to_have_class("chip is-refused")
    expect(book.question("roles", "names")).to_contain_text("nije na popisu")
    expect(book.page.locator(".side-refused")).to_be_visible()


def test_a_question_offers_its_answers_to_the_keyboard(book):
    book.fill("places", "Cambridge", "imprint").keys("<Tab>")
    doubt = book.section("countries").locator(".doubt")
    expect(doubt).to_contain_text("Cambridge")

    book.keys("<Alt+z>")
    if doubt.locator("[data-chooses]").count() > 1:
        expect(doubt.locator("[data-chooses]:focus")).to_have_count(1)
        book.keys("<Enter>")

    expect(doubt).to_have_count(0)
    book.wait()
    assert Draft.objects.get().marc.value("008/15-17") in ("enk", "mau")
    assert "008/15-17" not in [each.selector for each in Draft.objects.get().assumptions]


def test_a_confirmed_code_is_asked_no_more_and_stays(book):
    book.fill("places", "Qwxyz Dolni", "imprint").keys("<Tab>")
    expect(book.page.locator("#wizard-form .doubt")).to_have_count(1)

    book.keys("<Alt+Enter>")
    expect(book.page.locator("#wizard-form .doubt")).to_have_count(0)
    book.wait().step("book_content").step("book_description").fill("places", "Wien", "imprint")

    assert book.findings() == ["008/15-17"]
    assert Draft.objects.get().marc.value("008/15-17") == "ci "


def test_submitting_lists_what_is_assumed_and_one_key_confirms_it(book):
    book.fill("name", "Vlatka Domović", "names").fill("title", "Školsko ozračje", "title")
    book.fill("places", "Zagreb", "imprint").fill("publisher", "Slap", "imprint")
    book.fill("date", "2003", "imprint").fill("extent", "154", "printed_extent")
    book.fill("size", "21", "printed_extent").wait()

    book.keys("<Alt+p>")
    book.page.locator("#assumed").get_by_text("Uloga").first.click()
    expect(book.input("roles", "names")).to_be_focused()
    assert Record.objects.get().state == State.DRAFT

    assert "Podatak o odgovornosti: Vlatka Domović" in book.submit()
    row = Record.objects.get()
    assert row.state == State.SUBMITTED
    assert {each["certainty"] for each in row.assumed} == {"evident"}


def test_cyrillic_is_transliterated_on_request(book):
    book.fill("name", "Андрић, Иво", "names")
    book.fill("title", "На Дрини ћуприја", "title").fill("places", "Београд", "imprint")
    assert written(book, "042", "245") == ["245 10 $aНа Дрини ћуприја /$cИво Андрић."]

    book.page.locator("#editor-findings").get_by_role("button", name="Transliteriraj").first.click()
    book.page.get_by_role("button", name="Primijeni", exact=True).click()

    expect(book.input("title", "title")).to_have_value("Na Drini ćuprija")
    book.fill("publisher", "Prosveta", "imprint")
    assert written(book, "042", "245", "546") == [
        "245 10 $aNa Drini ćuprija /$cIvo Andrić.",
        "546 ## $bĆir.",
    ]
    expect(book.question("roles", "names")).to_have_attribute("data-assumed", "assumed")
    assert Draft.objects.get().marc.value("008/35-38") == "srpo"


def test_contents_are_pasted_a_line_each(book):
    book.step("book_content").input("text", "notes").focus()
    book.page.keyboard.insert_text("Sadržaj:\nProlog\nPrvi čin")
    book.keys("<Shift+Enter>Drugi čin")
    assert written(book, "505") == ["505 8# $aSadržaj: Prolog ; Prvi čin ; Drugi čin."]


@pytest.mark.parametrize(
    ("words", "question", "field"),
    [("uvez", "text", "563"), ("bibliografija", "text", "504"), ("521", "text", "521")],
)
def test_the_finder_starts_a_note_of_the_kind_sought(book, words, question, field):
    book.keys(f"<Control+k>{words}<Enter>")
    expect(
        book.page.locator(f"[data-section=notes] [data-question={question}] :focus")
    ).to_be_visible()
    book.keys("Nešto")
    assert [line[:3] for line in written(book, "500", field)] == [field]


def test_the_finder_knows_roles_and_fields_that_no_question_stands_for(book):
    book.keys("<Control+k>prevoditelj<Enter>")
    expect(book.input("roles", "names")).to_be_focused()
    book.keys("<Control+k>502<Enter>")
    expect(book.input("tag", "other_fields")).to_have_attribute("data-code", "502")


def test_a_question_about_a_pasted_track_is_answered_under_the_list(open_page, cataloguer):
    wizard = Wizard.start(open_page(cataloguer), "recording")
    expect(wizard.page.locator("#editor-findings")).to_contain_text("Nosač zvuka: CD")
    wizard.fill("name", "Bach, Johann Sebastian").step("music_works")
    wizard.fill(
        "lines", ["Antonio Vivaldi: Proljeće", "Georg Friedrich Händel: Largo", "Ave Maria"]
    )
    doubt = wizard.wait().section("music_contents").locator(".doubt")
    expect(doubt).to_contain_text("Ave Maria")

    wizard.keys("<Alt+Enter>").wait()
    expect(doubt).to_have_count(0)
    expect(wizard.page.locator("#editor-findings .dot-doubtful")).to_have_count(0)


def test_tracks_take_a_line_each(open_page, cataloguer, catalogue):
    wizard = Wizard.open(open_page(cataloguer), catalogue["001016869"], "step=music_works")
    rows = wizard.section("music_contents").locator("[data-row]")
    heights = [each.bounding_box()["height"] for each in rows.all()]
    assert len(heights) == 4
    assert max(heights[1:]) < 36


def test_no_label_or_step_is_cut_in_any_kind(open_page, cataloguer):
    page = open_page(cataloguer)
    cut = """[...document.querySelectorAll(".form-label, .step-label, #wizard-steps, #wizard-form")]
      .filter((each) => each.clientWidth > 1 && each.scrollWidth > each.clientWidth + 1)
      .map((each) => each.textContent)"""
    for key in ("book", "journal", "score", "recording"):
        wizard = Wizard.start(page, key)
        for step in kinds()[key].steps:
            assert wizard.step(step.key).page.evaluate(cut) == []
