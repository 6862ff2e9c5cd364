"""What is typed in one box reaches the codes and subfields that repeat it."""

import pytest

from tests.profiles.wizard.support import Entry


def stated(statement, title="Žene i muškarci"):
    entry = Entry("book").type(names={"name": "Bukowski, Charles"})
    return entry.type(title={"title": title, "responsibility": [f"Charles Bukowski ; {statement}"]})


@pytest.mark.parametrize(
    ("statement", "code"),
    [
        ("s engleskoga preveo Vojo Šindolić", "eng"),
        ("prevela sa španjolskog Ana Horvat", "spa"),
        ("translated from the Chinese by John Smith", "chi"),
        ("aus dem Französischen von Hans Meyer", "fre"),
        ("traduit de l'anglais par Jean Martin", "eng"),
    ],
)
def test_a_statement_gives_the_language_of_the_original(statement, code):
    entry = stated(statement)
    assert entry.record.first("041").indicators == "1 "
    assert entry.record.select("041$h") == [code]
    assert "041$h" in entry.selectors("assumed")


def test_a_translation_from_no_named_language_is_asked_about():
    assert "041$h" in stated("preveo Vojo Šindolić").needed()
    assert "041$h" in stated("перевод Иван Иванов").needed()
    assert "041$h" not in stated("prijevod sažetaka Ana Horvat").needed()


@pytest.mark.parametrize(
    ("subtitle", "is_asked"),
    [("novi prijevod", True), ("ogledi o prijevodu", False), ("život jednog prevoditelja", False)],
)
def test_a_subtitle_may_speak_of_a_translation(subtitle, is_asked):
    entry = Entry("book").type(title={"title": "Psalmi", "subtitles": [subtitle]})
    assert ("041$h" in entry.needed()) == is_asked


def test_of_parallel_texts_one_is_the_original():
    entry = stated("prijevod na engleski Edward Goy", "Izabrane pjesme")
    entry.type(notes={"text": "Tekst usporedo na hrv. i engl. jeziku"})
    assert entry.lines("041") == ["041 1# $ahrv$aeng$hhrv"]


def test_a_person_without_an_entry_is_listed_until_entered():
    def listed():
        return [x for x in entry.assumed if "who has no entry" in x.message.render("en")]

    entry = stated("preveo Vojo Šindolić")
    assert [each.value for each in listed()] == ["Šindolić"]
    entry.type(names=[{}, {"name": "Šindolić, Vojo"}])
    assert not listed()


@pytest.mark.parametrize("typed", ["1 karta u boji", "1 karta, u boji"])
def test_colour_leaves_the_extent(typed):
    assert Entry("map").type(map_extent={"extent": typed}).lines("300") == [
        "300 ## $a1 zemljop. karta :$bu bojama."
    ]


def test_counted_plates_are_coded():
    entry = Entry("book").type(printed_extent={"extent": "xxi, 630 pages, [16] pages of plates"})
    assert entry.record.value("008/18-21") == "f   "


@pytest.mark.parametrize("title", ["ČUDNOVATE ZGODE ŠEGRTA HLAPIĆA", "na cesti"])
def test_what_is_recorded_is_not_offered(title):
    entry = Entry("book").type(title={"title": title})
    [doubt] = [each for each in entry.assumed if each.selector == "245$a"]
    assert doubt.value not in doubt.options


@pytest.mark.parametrize("title", ["1918-1929", "Zagreb 1900", "Hrvatska 1941.", "Kvaka 22"])
def test_a_closing_number_has_a_stop_only_if_typed(title):
    entry = Entry("book").type(names={"name": "Horvat, Josip"}).type(title={"title": title})
    assert entry.lines("245") == [f"245 10 $a{title} /$cJosip Horvat."]
