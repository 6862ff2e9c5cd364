import pytest

from profiles.wizard import FORM
from tests.profiles.wizard.support import book, fill, lines, post, rows_of

NAMES = ("100", "110", "111", "700", "710", "711")


def authors(count):
    return [{"name": f"Autor{number}, Ana"} for number in range(count)]


@pytest.mark.parametrize(
    ("row", "line"),
    [
        (
            {"name": "Krleža, Miroslav", "dates": "1893-1981"},
            "100 1# $aKrleža, Miroslav,$d1893-1981$4aut",
        ),
        (
            {"name": "Ivan Pavao", "numeration": "II.", "additions": ["papa"]},
            "100 0# $aIvan Pavao$bII.,$cpapa$4aut",
        ),
        ({"name": "Arambašić, obitelj"}, "100 3# $aArambašić, obitelj$4aut"),
        ({"name": "Ban, Ana", "roles": ["edt", "aui"]}, "700 1# $aBan, Ana$4edt$4aui"),
        ({"name": "Marulić, Marko", "work": "Judita"}, "700 12 $aMarulić, Marko$4aut$tJudita"),
        ({"name": "Ban, Ana", "roles": ["edt"], "entry": "main"}, "100 1# $aBan, Ana$4edt"),
        ({"name": "Ban, Ana", "entry": "added"}, "700 1# $aBan, Ana$4aut"),
        (
            {FORM: "body", "name": "Hrvatska", "units": ["Sabor"], "roles": ["aut"]},
            "110 1# $aHrvatska.$bSabor$4aut",
        ),
        (
            {FORM: "body", "name": "Matica hrvatska (Zagreb)", "roles": ["isb"]},
            "710 2# $aMatica hrvatska (Zagreb)$4isb",
        ),
        (
            {
                FORM: "meeting",
                "name": "Kongres",
                "number": "6",
                "date": "2014",
                "places": ["Vukovar"],
            },
            "111 2# $aKongres$n(6 ;$d2014 ;$cVukovar)$4aut",
        ),
    ],
)
def test_a_name_is_written_and_read_back(row, line):
    record = fill("book", names=row)
    assert lines(record, *NAMES) == [line]
    assert row.items() <= rows_of("book", record, "names")[0].items()


def test_a_fourth_author_puts_the_work_under_its_title():
    record = fill("book", names=authors(3), title={"title": "Zbornik"})
    assert [field.tag for field in record.all(*NAMES)] == ["100", "700", "700"]
    record = fill("book", record, names=authors(4))
    assert record.select("700$a") == [row["name"] for row in authors(4)]
    assert lines(record, "245") == ["245 00 $aZbornik /$cAna Autor0 ... [et al.]."]


def test_moving_an_author_up_changes_the_main_entry():
    record = fill("book", names=authors(3))
    first, second, third = rows_of("book", record, "names")
    moved = post("book", record, "names", [third, first, second]).record
    assert lines(moved, *NAMES) == [
        "100 1# $aAutor2, Ana$4aut",
        "700 1# $aAutor0, Ana$4aut",
        "700 1# $aAutor1, Ana$4aut",
    ]


def test_a_main_entry_that_was_not_derived_survives_other_edits():
    record = book("100 1# $aBan, Ana", "700 1# $aCar, Ivo$4aut")
    edited = fill("book", record, names=[{}, {"name": "Car, Ivan"}])
    assert lines(edited, *NAMES) == ["100 1# $aBan, Ana", "700 1# $aCar, Ivan$4aut"]


def test_a_meeting_marks_a_conference_publication():
    assert fill("book", names={FORM: "meeting", "name": "Kongres"}).value("008/29") == "1"
