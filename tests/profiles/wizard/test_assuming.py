from profiles.wizard import FORM, KEPT
from tests.profiles.wizard.support import Entry


def test_a_question_about_a_track_outlasts_a_correction_of_the_name():
    entry = Entry("recording").type(
        recording_names={"name": "Antonin Dvorak"},
        music_contents={"lines": ["Finlandia 8:10", "Bedřich Smetana: Vltava 12:40"]},
    )
    entry.type(recording_names={"name": "Dvořák, Antonín"})
    asked = [(each.heading, each.value) for each in entry.assumed if each.selector == "700$t"]
    assert asked == [("Dvořák, Antonín", "Finlandia")]


def test_a_serial_of_a_government_body_may_be_official():
    body = {FORM: "body", "name": "Republika Hrvatska, Državni zavod za statistiku"}
    entry = Entry("yearbook").type(serial_bodies=body)
    assert [each.options for each in entry.assumed if each.selector == "008/28"] == [("f",)]


def test_a_code_that_was_read_is_shown_in_words():
    entry = Entry("journal").type(serial_frequency={"wording": "vierteljährlich"})
    [pieces] = entry.readings.values()
    assert [each.hr for _, texts in pieces[1:] for each in texts] == ["Tromjesečno"]


def test_a_kept_text_is_neither_read_nor_tidied():
    entry = Entry("book").type(printed_extent={"extent": "345", "size": "24,5", KEPT: ["size"]})
    assert entry.lines("300") == ["300 ## $a345 str. ;$c24,5."]
    assert [spot.question for spot in entry.readings] == ["extent"]


def test_a_piece_that_contradicts_its_own_box_is_asked_about():
    entry = Entry("book").type(printed_extent={"extent": "345 str. ; 24 cm", "size": "30"})
    assert (entry.lines("300"), entry.selectors()) == (["300 ## $a345 str. ;$c30 cm."], ["300$a"])
