"""The MARC editor and the templates, worked from the keyboard."""

import json
import re

import pytest
from playwright.sync_api import expect

from cataloging.editor import drafts
from cataloging.editor.marc import grid
from cataloging.editor.models import Draft
from cataloging.records.models import Record
from profiles.fields import field_specs
from profiles.notation import format_field, parse_field
from tests.browser.accessibility import violations
from tests.browser.firefox import CONTROL, SHIFT, eventually, firefox
from tests.browser.wizard import Wizard
from tests.marc.support import IDENTITY, MODEL, ODD, corpus_sample, examples


class Editor:
    keys, wait, save = Wizard.keys, Wizard.wait, Wizard.save

    def __init__(self, page):
        self.page, self.focus = page, page.locator("#marc-form :focus")
        expect(self.focus).to_have_count(1)

    @property
    def marc(self):
        self.wait()
        return Draft.objects.latest("pk").marc

    def lines(self, *tags):
        return [format_field(field) for field in self.marc.all(*tags)]

    def is_at(self, label, value=None):
        expect(self.focus).to_have_attribute("aria-label", re.compile(re.escape(label)))
        if value is not None:
            expect(self.focus).to_have_value(value)
        return self


@pytest.fixture
def edit(open_page, cataloguer, new_book):
    def opened(query="", record=new_book):
        draft = drafts.start(cataloguer, record)
        return Editor(open_page(cataloguer, f"/edit/draft/{draft.key}/marc?{query}", "en"))

    return opened


def test_fields_and_subfields_are_added_moved_removed_and_brought_back(edit):
    editor = edit().is_at("245 $a").keys("<F6>700<Enter>Kos, Eva<Enter>edt")
    editor.keys("<Control+d>Babić, Ivo<Alt+ArrowUp><Alt+ArrowUp>n")
    names = ["700 1# $aBabić, Ivon$4edt", "700 1# $aFurlan Zaborac, Lada$4trl"]
    assert editor.lines("700") == [*names, "700 1# $aKos, Eva$4edt"]
    editor.keys("<Control+End><Alt+Delete>")
    assert editor.lines("700") == names
    editor.keys("<Control+z>")
    expect(editor.page.get_by_label("700 $a")).to_have_count(3)
    editor.keys("<Control+y>")
    expect(editor.page.get_by_label("700 $a")).to_have_count(2)

    editor.keys("<Control+Enter>5868 Nagrada 5 $a dio<ArrowLeft><ArrowLeft><ArrowLeft><F7>3")
    assert editor.lines("586") == ["586 8# $aNagrada 5 {dollar}a$3dio"]
    editor.keys("<Alt+Shift+ArrowUp><Control+Shift+D>sv.<Enter><Alt+Shift+Delete>")
    assert editor.lines("586") == ["586 8# $3dio$3sv."]
    editor.keys("<Home><Backspace><Backspace><Backspace>")
    assert editor.lines("586") == ["586 8# $3diosv."]
    editor.page.get_by_role("button", name="Remove the field").click()
    assert (editor.lines("586"), violations(editor.page)) == ([], [])


def test_tags_codes_and_headings_are_completed(edit, catalogue):
    editor = edit().keys("<F6>added entry pers<ArrowDown><ArrowDown><Enter><Enter>").is_at("700 $a")
    editor.keys("Kerou")
    expect(editor.page.get_by_role("option", name="Kerouac, Jack")).to_be_visible()
    editor.keys("<ArrowDown><Enter>").is_at("700 $4").keys("illustrator")
    expect(editor.page.locator("#combobox-list")).to_be_visible()
    editor.keys("<ArrowDown><Tab>")
    assert editor.lines("700")[-1] == "700 1# $aKerouac, Jack$4ill"
    editor.keys("<F6>246<F4>")
    expect(editor.page.locator("#combobox-list [aria-selected]")).to_contain_text("3")
    assert violations(editor.page) == []
    editor.keys("<ArrowUp><Enter>").is_at("246 Second indicator").keys("<Enter>Cesta")
    assert editor.lines("246") == ["246 21 $aCesta"]


def test_fixed_fields_are_typed_over_or_chosen_and_never_shift(edit, new_book):
    editor = edit("at=008/07-10").keys("19999<Backspace><F4>")
    expect(editor.page.get_by_label("11-14")).to_be_focused()
    assert violations(editor.page) == []
    editor.page.get_by_label("35-37").focus()
    editor.keys("eng<Escape>").is_at("008")
    expected = new_book.with_position("008/07-10", "1999").with_position("008/35-37", "eng")
    assert editor.marc == expected
    editor.keys("<ArrowUp><F4>")
    editor.page.get_by_label("Kind of material").select_option("s")
    editor.page.get_by_label("03 Speed").select_option("f")
    assert (editor.marc.value("007/03"), len(editor.marc.control("007"))) == ("f", 14)


def test_an_odd_record_survives_both_views_and_an_edit_beside_its_oddities(edit):
    editor = edit("", ODD).keys("!")
    title = ODD.fields[4].get("a").replace("c\u030c", "č")
    expected = ODD.replace(4, ODD.fields[4].with_value(0, title + "!"))
    assert editor.marc == expected
    editor.keys("<Alt+t>").is_at("The record as text").keys("?")
    assert editor.marc == expected.replace(4, ODD.fields[4].with_value(0, title + "!?"))


def test_enter_altgr_and_a_paste_only_type(edit):
    editor = edit("at=500$a").keys("<Control+a>")
    editor.page.keyboard.insert_text("Prvi\r\ndrugi")
    for key in ("w", "t", "d", "s", "Delete", "Enter"):
        altgr = {"key": key, "ctrlKey": True, "altKey": True, "modifierAltGraph": True}
        editor.focus.dispatch_event("keydown", altgr)
    editor.keys("<Enter>").is_at("500 $a", "Autorova slika na omotu.")
    assert (editor.lines("500")[0], Record.objects.count()) == ("500 ## $aPrvi drugi", 0)


def test_a_missing_field_is_offered_and_a_finding_fixed_at_the_cursor(edit, new_book):
    untitled = new_book.without(lambda field: field.tag == "245")
    editor = edit("at=006/00", untitled).is_at("006", "")
    assert editor.marc == untitled
    editor.page.locator("#editor-findings a", has_text="245").first.click()
    editor.is_at("245 $a", "").keys("Na cesti")
    expect(editor.page.locator("#marc-remarks button")).to_have_count(1)
    editor.keys("<Alt+Enter>")
    expect(editor.page.get_by_role("button", name="Apply", exact=True)).to_be_focused()
    editor.keys("<Enter>").is_at("245 $a", "Na cesti.")
    editor.save()
    expect(editor.page.get_by_label("998 $m")).to_be_visible()
    editor.is_at("245 $a", "Na cesti.")


def test_text_that_cannot_be_read_is_named_kept_and_can_be_given_up(edit, new_book):
    editor = edit("view=text&at=245").keys("<End><Enter>")
    editor.page.keyboard.insert_text("=250  \\\\$a2. izd.\n")
    assert editor.lines("250") == ["250 ## $a2. izd."]
    editor.keys("26 krivo").wait().page.goto(Draft.objects.get().get_absolute_url())
    expect(editor.page.locator("#marc-remarks")).to_contain_text("“26 krivo” is not a field")
    editor.keys("<Alt+w>")
    expect(editor.page.locator("#editor-notice [data-level=error]")).to_be_visible()
    expect(editor.focus).to_have_value(re.compile("\n26 krivo\n"))
    assert violations(editor.page) == []
    editor.keys("<Control+z>")
    expect(editor.focus).not_to_have_value(re.compile("krivo"))
    assert editor.lines("250") == ["250 ## $a2. izd."]


def test_the_place_and_the_typing_follow_from_editor_to_editor(edit):
    editor = edit("at=260$b").keys("<Home>Novi <Alt+w>")
    expect(editor.page.locator("#wizard-form :focus")).to_have_value("Novi Šareni dućan")
    editor.keys("<Alt+w>").is_at("260 $b", "Novi Šareni dućan,").keys("<Home>Naš ")
    editor.page.goto("/")
    editor.page.get_by_role("link", name="Na cesti").click()
    expect(editor.page.get_by_label("260 $b")).to_have_value("Naš Novi Šareni dućan,")


def test_a_copy_becomes_a_template_that_starts_a_record(open_page, cataloguer, catalogue):
    page = open_page(cataloguer, catalogue["000667424"].get_absolute_url(), "en")
    page.get_by_role("button", name="More", exact=True).press("Enter")
    page.get_by_role("button", name="New from a copy").press("Enter")
    wizard = Wizard(page).keys("<Alt+w>")
    editor = Editor(page)
    page.get_by_label("245 $a").focus()
    wizard.keys("<Home>")
    page.get_by_role("button", name="More", exact=True).press("Enter")
    page.get_by_role("button", name="Save as a template").press("Enter")
    expect(page.get_by_label("Name of the template")).to_be_focused()
    assert violations(page) == []
    wizard.keys("Hey Joe<Enter>")
    expect(page.locator("#editor-notice")).to_contain_text("The template is saved")
    page.get_by_label("245 $a").focus()
    assert editor.keys("I ").marc.value("245$a") == "I Na cesti /"
    page.goto("/edit/new")
    wizard.keys("hey joe<Enter>")
    expect(page.locator("#editor-marc")).to_contain_text("Biblioteka Hey Joe")
    page.goto("/edit/templates/")
    assert violations(page) == []
    page.get_by_role("link", name="Hey Joe").press("Enter")
    page.get_by_role("button", name="Delete the template…").press("Enter")
    assert violations(page) == []
    wizard.keys("<Shift+Tab><Enter>")
    expect(page.get_by_text("There are no templates yet.")).to_be_visible()


def test_the_grids_inputs_give_back_every_record_they_are_given(edit):
    records = json.dumps([grid.show(each) for each in (*examples(), ODD, *corpus_sample(5))])
    drawn_and_read = """async (records) => {
        const { draw, collect } = await import("/static/marc/grid.js");
        return JSON.stringify(JSON.parse(records).map((fields) => (draw(fields), collect())));
    }"""
    page = edit().page
    page.route("**/edit/**", lambda route: route.abort())
    assert json.loads(page.evaluate(drawn_and_read, records)) == json.loads(records)


def paste(editor, text):
    editor.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    editor.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
    return editor.keys("<Control+v>")


def test_marks_in_a_value_are_split_by_one_key_or_stay_as_text(edit):
    editor = edit().keys("<F6>700<Enter>Zajc, Ivan $4 cmp")
    remarks = editor.page.locator("#marc-remarks")
    expect(remarks).to_contain_text("Split into subfields: $a Zajc, Ivan · $4 cmp?")
    assert editor.lines("700")[-1] == "700 1# $aZajc, Ivan {dollar}4 cmp"
    assert violations(editor.page) == []
    editor.keys("<Alt+Enter>").is_at("700 $4", "cmp")
    assert editor.lines("700")[-1] == "700 1# $aZajc, Ivan$4cmp"
    editor.keys("<Control+z>")
    expect(editor.page.get_by_label("700 $a").last).to_have_value("Zajc, Ivan $4 cmp")

    editor.keys("<F6>650<Enter>")
    paste(editor, "$$aGlazba ‡x Povijest |z Hrvatska").keys("<ArrowUp>")
    expect(remarks).to_contain_text("$a Glazba · $x Povijest · $z Hrvatska")
    remarks.locator("li", has_text="Glazba").get_by_role("button").click()
    assert "650 #7 $aGlazba$xPovijest$zHrvatska$2nskps" in editor.lines("650")


def test_a_price_raises_no_offer_to_split(edit):
    editor = edit("at=500$a").keys(" Cijena $35 ili $5.50, 3 $ po komadu").wait()
    expect(editor.page.locator("#marc-remarks")).not_to_contain_text("Split")


def test_lines_pasted_into_the_grid_become_fields_in_their_order(edit, new_book):
    editor = paste(edit().keys("<F6>"), "=250  \\\\$a2. izd.\r\n586 8# $a Nagrada\r\n")
    editor.is_at("586 $a", "Nagrada")
    assert editor.marc == new_book.add(*map(parse_field, ["250 ## $a2. izd.", "586 8# $aNagrada"]))
    expect(editor.page.locator(".marc-row")).to_have_count(len(new_book.fields) + 3)
    editor.keys("<Control+z>")
    expect(editor.page.get_by_label("586 $a")).to_have_count(0)

    paste(editor.keys("<F6>"), "250 ## $a2. izd.\n26 krivo")
    expect(editor.page.locator("#editor-notice")).to_contain_text("Nothing was pasted. Line 2")
    paste(editor.is_at("Tag", ""), "048").keys("<Enter>").is_at("048 $a")
    assert editor.marc == new_book


@pytest.mark.parametrize(("view", "keys"), [("grid", "<F6>"), ("text", "<Control+a>")])
def test_a_record_pasted_as_a_model_leaves_its_identity_behind(edit, new_book, view, keys):
    editor = paste(edit(f"view={view}").keys(keys), MODEL)
    remarks = editor.page.locator("#marc-remarks")
    expect(remarks).to_contain_text("belong to the other record: 001, 003, 005, 035, 998, CAT, LKR")
    assert editor.marc.value("245$a") == "Uzor."
    assert editor.marc.all(*IDENTITY) == new_book.all(*IDENTITY)
    editor.keys("<Control+z>")
    expect(remarks).not_to_contain_text("other record")
    assert editor.marc == new_book


def test_no_two_fields_labels_read_alike_in_the_grid(open_page, cataloguer, new_book):
    used = [tag for tag, spec in field_specs().items() if spec.usage and "100" <= tag < "900"]
    record = new_book._replace(fields=tuple(parse_field(f"{tag} ## $ax") for tag in used))
    page = open_page(cataloguer, f"/edit/draft/{drafts.start(cataloguer, record).key}/marc")
    expect(page.locator(".row-label")).to_have_count(len(used) + 1)
    labels = [label[:24] for label in page.locator(".row-label").all_text_contents()]
    assert [label for label in labels if labels.count(label) > 1] == []


def test_redo_brings_back_what_undo_took_from_a_box(edit):
    editor = edit().is_at("245 $a").keys("x<Control+z>").is_at("245 $a", "Na cesti /").wait()
    editor.keys("<Control+y>").is_at("245 $a", "Na cesti /x")


def test_redo_in_firefox(live_server, client_of, cataloguer, new_book, tmp_path):
    draft = drafts.start(cataloguer, new_book)
    session = {"name": "sessionid", "value": client_of(cataloguer).cookies["sessionid"].value}
    with firefox(tmp_path) as tab:

        def comes_to(text):
            kept = "document.querySelector('#editor-autosave').dataset.state != 'sending'"
            shown = f"{kept} && document.activeElement.value"
            return eventually(lambda: tab.evaluate(shown) == text, 15)

        tab.send("Navigate", url=live_server.url)
        tab.send("AddCookie", cookie=session)
        for page, title in (("marc?at=245$a", "Na cesti /"), ("?at=260$b", "Šareni dućan")):
            tab.send("Navigate", url=f"{live_server.url}/edit/draft/{draft.key}/{page}")
            assert comes_to(title)
            tab.press("\ue010", "x", "y")
            for redo in (CONTROL + "y", CONTROL + SHIFT + "Z"):
                assert comes_to(f"{title}xy")
                tab.press(CONTROL + "z")
                assert comes_to(title)
                tab.press(redo)
            assert comes_to(f"{title}xy")
