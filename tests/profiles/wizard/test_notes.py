import pytest

from tests.profiles.wizard.support import book, fill, lines, post, rows_of


@pytest.mark.parametrize(
    ("typed", "line"),
    [
        ({"text": "Bibliografija: str. 139-154"}, "504 ## $aBibliografija: str. 139-154."),
        ({"text": "Sadrži i: Suzana"}, "505 8# $aSadrži i: Suzana."),
        ({"text": "Tekst na hrv. i engl. jeziku"}, "546 ## $aTekst na hrv. i engl. jeziku."),
        ({"text": "Sadržaj je na omotu"}, "500 ## $aSadržaj je na omotu."),
        ({"text": "Kazalo na omotu", "kind": "500"}, "500 ## $aKazalo na omotu."),
    ],
)
def test_the_opening_words_choose_the_field_unless_the_cataloguer_does(typed, line):
    assert lines(post("book", book(), "notes", [typed]).record)[-1] == line


def test_a_stored_note_keeps_its_field_when_it_is_edited():
    record = book("500 ## $aKazalo.")
    [row] = rows_of("book", record, "notes")
    del row["kind"]
    edited = post("book", record, "notes", [row | {"text": "Kazala"}]).record
    assert lines(edited, "500", "504") == ["500 ## $aKazala."]


def test_the_script_has_a_note_of_its_own():
    record = fill("book", script_note={"script": "Lat. i grč. pismo"})
    assert lines(record, "546") == ["546 ## $bLat. i grč. pismo."]
