"""Kinds that combine, and changing from one to another."""

import re

import pytest

from profiles import rules, tables
from profiles.notation import parse_record
from profiles.wizard import FORM, PLAIN, as_kind, kind_of, kinds
from profiles.wizard.retyping import left_to_check
from tests.profiles.wizard.support import Entry, example, lines, new
from tests.profiles.wizard.test_every_kind import assert_untouched

COMBINED = [name.key for name in kinds().combinations.names if name.key not in set(kinds())]
IMPRINT = {"places": ["Zadar"], "publisher": "Alfa", "date": "2013"}
TITLE = {"title": "More i otoci"}
ADDRESS = {"address": "https://urn.nsk.hr/urn:nbn:hr:162:1"}


def changed(record, old, new):
    return as_kind(record, kinds()[old], kinds()[new])


@pytest.mark.parametrize("key", COMBINED)
def test_every_combination_is_a_whole_wizard(key):
    kind, record = kinds()[key], new(key)
    assert_untouched(kind, record)
    assert [each for each in rules.validate(record) if each.place.position] == []
    assert all(
        question.help or question.key in ("ind1", "ind2")
        for section in kind.steps[0].siblings
        for form in section.forms.keys() - {PLAIN}
        for question in section.questions(record, section.blank(record, form))
    )
    book = Entry("book").type(title=TITLE).record
    assert changed(changed(book, "book", key), key, "book") == book


@pytest.mark.parametrize("key", [key for key in COMBINED if not re.search("old|news|year", key)])
def test_a_combination_is_recognised(key):
    assert kind_of(new(key)).key == key


def test_features_are_named_in_any_order():
    assert kinds()["ebook+thesis"] is kinds()["book+online+thesis"] is kinds()["thesis+online"]
    assert kinds()["book+online"] is kinds()["ebook"]
    assert kinds()["ebook+thesis"].label.hr == "Ocjenski rad, na mreži"


@pytest.mark.parametrize("key", ["score+thesis", "book+old+online", "book+", "+online", "book+x"])
def test_what_cannot_be_combined_is_no_kind(key):
    assert kinds().get(key) is None


def test_an_overlay_of_a_kind_reaches_its_combinations(tmp_path):
    path = tmp_path / "overlay.yaml"
    path.write_text("wizards: {kinds: {thesis: {replace: {literary_form: []}}}}")
    tables.use_overlay(path)
    try:
        keys = {each.key for each in kinds()["thesis+online"].steps[0].siblings}
    finally:
        tables.use_overlay(None)
    assert keys & {"literary_form", "thesis_note", "own_address"} == {"thesis_note", "own_address"}


def thesis(kind, **more):
    note = {"degree": "Doktorski rad", "institution": "Sveučilište u Zadru"}
    imprint = IMPRINT | {"publisher": ""}
    return Entry(kind).type(title=TITLE, thesis_imprint=imprint, thesis_note=note, **more)


def test_an_online_thesis():
    entry = thesis("thesis+online", ebook_extent={"extent": "xii, 210"}, own_address=ADDRESS)
    assert entry.record.value("008/23-27") == "om   "
    assert entry.lines("300", "502") == [
        "300 ## $a1 online jedinica građe (XII, 210 str.)",
        "502 ## $aDoktorski rad--Sveučilište u Zadru, 2013.",
    ]
    assert rules.validate(entry.record) == []
    assert "500$a" in entry.selectors("assumed")


@pytest.mark.parametrize("key", ["thesis+online", "ebook"])
def test_a_thesis_put_online_stays_a_thesis_and_loses_its_size(key):
    printed = thesis("thesis", printed_extent={"extent": "210", "size": "30"}).record
    online = changed(printed, "thesis", key)
    assert online.value("008/23-27") == "om   "
    assert lines(online, "300", "502") == [
        "300 ## $a1 online jedinica građe (210 str.)",
        *lines(printed, "502"),
    ]


def test_an_online_thesis_made_printed_keeps_its_address_as_that_of_a_version():
    online = thesis("thesis+online", ebook_extent={"extent": "210"}, own_address=ADDRESS).record
    printed = changed(online.with_position("007/03", "c"), "thesis+online", "thesis")
    assert lines(printed, "006", "007", "024", "300", "500", "538", "856") == [
        "007 ta",
        "300 ## $a210 str.",
        "856 41 $uhttps://urn.nsk.hr/urn:nbn:hr:162:1",
    ]
    assert rules.validate(printed) == []


def test_the_nature_of_contents_keeps_its_other_codes():
    record = changed(new("book").with_position("008/24-27", "b"), "book", "thesis")
    assert record.value("008/24-27") == "bm  "
    assert changed(record, "thesis", "book").value("008/24-27") == "b   "


def test_the_printed_books_number_and_printer_are_questioned_online():
    record = changed(example("000667424"), "book", "ebook")
    doubts = list(left_to_check(record, kinds()["book"], kinds()["ebook"]))
    assert [each.selector for each in doubts if each.stands_in(record)] == ["020$a", "260$f"]


def test_an_online_score_takes_pages_alone():
    entry = Entry("score+online").type(
        music_title=TITLE,
        online_imprint=IMPRINT,
        online_extent={"extent": "24"},
        own_address=ADDRESS,
    )
    assert entry.lines("300") == ["300 ## $a1 online jedinica građe (24 str.)"]
    assert rules.validate(entry.record) == []


def test_proceedings_are_entered_under_their_meeting():
    meeting = {"name": "Hrvatski slavistički kongres", "number": "6"}
    names = [meeting, {FORM: "person", "name": "Botica, Stipe"}]
    entry = Entry("book+proceedings").type(proceedings_names=names, title=TITLE, imprint=IMPRINT)
    assert entry.record.value("111$a").startswith("Hrvatski slavistički kongres")
    assert (entry.record.value("008/29"), entry.record.select("700$4")) == ("1", ["edt"])
    assert rules.validate(entry.type(printed_extent={"extent": "80"}).record) == []


@pytest.mark.parametrize(
    ("name", "units", "code"),
    [
        ("Hrvatska", ["Ministarstvo kulture"], "f"),
        ("Zadarska županija", [], "s"),
        ("Split", ["Gradsko vijeće"], "l"),
        ("Europska komisija", [], "i"),
        ("Agencija za lijekove", [], "o"),
    ],
)
def test_the_level_of_government_follows_the_body(name, units, code):
    entry = Entry("book+official").type(official_names={"name": name, "units": units})
    assert entry.record.value("008/28") == code
    assert entry.record.first("110")
    assert "008/28" in entry.selectors("assumed")


def test_an_old_book():
    entry = Entry("book+old").type(
        title=TITLE,
        imprint=IMPRINT | {"date": "1617"},
        printing_place={"country": "Italija", "town": "Venecija"},
        copy_marks={"text": "Privezano: Molitve"},
        printed_extent={"extent": "80"},
        binding={"text": "Kožni uvez"},
        fingerprint={"fingerprint": "161716 - b1 A2 ctu, : b2 M5 r"},
    )
    assert entry.lines("026", "562", "563", "752") == [
        "026 ## $e161716 - b1 A2 ctu, : b2 M5 r$2stcnf$5HR-ZaNSK",
        "562 ## $aPrivezano: Molitve.",
        "563 ## $aKožni uvez.",
        "752 ## $aItalija$dVenecija",
    ]
    assert (kind_of(entry.record).key, rules.validate(entry.record)) == ("book+old", [])


def test_a_letter_in_a_bequest():
    entry = Entry("manuscript+item").type(
        title={"title": "[Pismo]"}, manuscript_dates={"date": "1901"}
    )
    link = parse_record("773 0# $tOstavština$w(KARTOTEKA)abc123").fields
    assert entry.record.leader[6:8] == "td"
    assert rules.validate(entry.record.add(*link)) == []
