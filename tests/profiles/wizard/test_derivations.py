import pytest

from profiles.wizard import FORM
from tests.profiles.wizard.support import fill, lines, post, rows_of


@pytest.mark.parametrize(
    ("typed", "coded"),
    [
        ("2009", "s2009    "),
        ("2001-2005", "m20012005"),
        ("[između 1918. i 1920]", "q19181920"),
        ("20", "nuuuuuuuu"),
        ("", "nuuuuuuuu"),
    ],
)
def test_the_year_gives_the_coded_dates(typed, coded):
    record = fill("book", imprint={"date": "2008"})
    assert fill("book", record, imprint={"date": typed}).value("008/06-14") == coded


def test_a_coded_date_that_was_chosen_stays():
    record = fill("book", imprint={"date": "2008"}, book_fixed_data={"07-10": "2007"})
    assert fill("book", record, imprint={"date": "2009"}).value("008/06-14") == "s2007    "


def test_illustrations_are_coded_until_the_code_is_chosen():
    record = fill("book", printed_extent={"illustrations": ["o", "d", "a", "b", "c"]})
    assert record.value("008/18-21") == "abcd"
    record = fill("book", record, book_fixed_data={"18-21": ["o", "a"]})
    assert fill("book", record, printed_extent={"illustrations": []}).value("008/18-21") == "ao  "


def test_one_language_and_one_country_are_only_coded():
    record = fill("book", languages={"text": ["ger", "hrv"]})
    record = fill("book", record, languages={"text": ["ger"]}, countries={"countries": ["au"]})
    assert (record.value("008/35-37"), record.value("008/15-17")) == ("ger", "au ")
    assert lines(record, "041", "042", "044") == []


def test_croatica_that_was_chosen_stays():
    foreign = fill("book", languages={"text": ["ger"]}, countries={"countries": ["au"]})
    record = fill("book", foreign, croatica={"croatica": True})
    assert lines(fill("book", record, languages={"text": ["ita"]}), "042") == ["042 ## $acroatica"]
    assert (
        lines(
            fill("book", fill("book", croatica={"croatica": False}), languages={"text": ["ita"]}),
            "042",
        )
        == []
    )


def test_a_note_of_an_index_is_coded():
    assert fill("book", notes={"kind": "504", "text": "Kazalo"}).value("008/31") == "1"


def test_a_derived_note_that_was_removed_does_not_come_back():
    record = fill("book", original_title={"title": "Weg"})
    assert rows_of("book", record, "notes")[0][FORM] == "notes"
    record = post("book", record, "notes", []).record
    assert lines(fill("book", record, original_title={"title": "Der Weg"}), "500") == []
