import pytest

from profiles.serials.ceasing import cease
from profiles.serials.changes import end_publication
from profiles.text import UserError
from tests.profiles.wizard.support import Entry, lines, rows_of

RUN = "God. 1, br. 1(1995)-god. 5, br. 4(1999)"


def numbered(**answers):
    return Entry("journal").type(serial_numbering=answers)


@pytest.mark.parametrize(
    ("answers", "numbering", "years"),
    [
        ({"first_date": "18. prosinca 2008."}, "18. prosinca 2008.- .", "2008- ."),
        ({"first": "3. 5. 1995."}, "3. 5. 1995.- .", "1995- ."),
        ({"first": "svibanj 1995."}, "Svibanj 1995.- .", "1995- ."),
        ({"first": "God. 1, br. 1 (1995)"}, "God. 1, br. 1(1995)- .", "1995- ."),
        ({"first": "God. 1 (1995), br. 1"}, "God. 1, br. 1(1995)- .", "1995- ."),
        ({"first": "godište I broj 1, 1995."}, "God. 1, br. 1(1995)- .", "1995- ."),
        ({"first": "1st ed.", "first_date": "1988/89"}, "Ed. 1(1988/89)- .", "1989- ."),
        ({"first": "Volume V", "first_date": "1988/1989"}, "Vol. 5(1988/1989)- .", "1989- ."),
        ({"first": "2000, no. 1"}, "2000, no. 1- .", "2000- ."),
        ({"first": "[Jg. 1, Nr. 1(19--?)]"}, "[Jg. 1, Nr. 1(19--?)]- .", "[19--?]- ."),
        ({"first": "God. 1, br. 1 (1995) – god. 5, br. 4 (1999)."}, RUN, "1995-1999."),
        ({"first": "god 1 br 1 1995", "last": "Godište V, broj 4, 1999."}, RUN, "1995-1999."),
    ],
)
def test_the_numbering_gives_the_years_however_it_is_typed(answers, numbering, years):
    entry = numbered(**answers)
    assert entry.lines("260", "362") == [f"260 ## $c{years}", f"362 0# $a{numbering}"]
    assert entry.record.value("008/07-10") == years.lstrip("[")[:4].replace("-", "u")
    assert "first" in rows_of("journal", entry.record, "serial_numbering")[0]
    assert "362$a" not in entry.selectors()


def test_a_last_issue_without_its_date_keeps_the_start_and_is_asked_about():
    entry = numbered(first="God. 1", first_date="1995").type(serial_numbering={"last": "god. 5"})
    assert entry.record.value("008/06-14") == "c19959999"
    assert "008/11-14" in entry.selectors()
    entry.type(serial_numbering={"last_date": "1999."})
    assert entry.record.value("008/06-14") == "d19951999"
    assert "008/11-14" not in entry.selectors()


def test_a_serial_with_no_year_is_asked_for_one():
    entry = numbered(first="Br. 1018")
    assert "260$c" in entry.needed()
    assert "260$c" not in entry.type(serial_imprint={"date": "199-"}).needed()
    assert entry.record.value("008/06-14") == "c199u9999"


@pytest.mark.parametrize("answers", [{"first": "br. 1 (95)"}, {"first_date": "1995-1996"}])
def test_a_doubtful_date_is_asked_about(answers):
    assert "362$a" in numbered(**answers).selectors()


@pytest.mark.parametrize(
    ("typed", "wording", "code"),
    [
        ("svaki mjesec", "Mjesečno", "m"),
        ("4x godisnje", "Četiri puta godišnje", "q"),
        ("TJEDNIK", "Tjednik", "w"),
        ("10 brojeva godišnje", "Deset puta godišnje", "z"),
    ],
)
def test_a_frequency_in_ordinary_words_is_coded(typed, wording, code):
    record = Entry("journal").type(serial_frequency={"wording": typed}).record
    assert (record.value("310$a"), record.value("008/18")) == (wording, code)


def test_a_later_publisher_can_be_typed_whole():
    entry = Entry("journal").type(serial_later_publishers={"places": ["hvar : Alfa d.d., 2003-05"]})
    assert entry.lines("260") == ["260 2# $32003-2005$aHvar :$bAlfa"]


@pytest.mark.parametrize(
    ("kind", "extent"),
    [("journal", ["300 ## $asv."]), ("online_journal", []), ("publishers_series", [])],
)
def test_the_extent_that_is_shown_is_written(kind, extent):
    assert Entry(kind).type(serial_title={"title": "Glasnik"}).lines("300") == extent


def test_a_serial_ceases_in_an_estimated_year_and_is_counted():
    record = numbered(first_date="1995").type(serial_title={"title": "Glasnik"}).record
    ceased = end_publication(record, "2004?", count=9).record
    assert ceased == cease(record, "[2004?]", "", 9)
    assert lines(ceased, "260", "300") == ["260 ## $c1995-[2004?]", "300 ## $a9 sv."]
    assert ceased.value("008/06-14") == "d19952004"
    with pytest.raises(UserError, match="still to come"):
        end_publication(record, "2091")
