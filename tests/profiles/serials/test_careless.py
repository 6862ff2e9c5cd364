"""Serials as a hurried cataloguer types them: read right, or asked about."""

import pytest

from profiles.notation import format_field
from profiles.serials.periods import dated_issue
from profiles.serials.typed_titles import title_fields
from tests.profiles.wizard.support import Entry


@pytest.mark.parametrize(
    ("text", "general"),
    [
        ("Godišnje izvješće za 2019. godinu", "Godišnje izvješće za ..."),
        ("2019 annual report", "Annual report"),
        ("2. hrvatski simpozij", "Hrvatski simpozij"),
        ("Biblioteka Vidici ; knj. 1", "Biblioteka Vidici"),
        ("Glasnik, god. 3, br. 2", "Glasnik"),
        ("15 dana", None),
        ("Acta medica. Serija B", None),
    ],
)
def test_one_issues_year_or_number_in_the_title_is_asked_about(text, general):
    entry = Entry("journal").type(serial_title={"title": text})
    offered = [option for a in entry.assumed if a.selector == "245$a" for option in a.options]
    assert offered == ([general] if general else [])


@pytest.mark.parametrize(("title", "code"), [("Godišnje izvješće", "y"), ("Zbornik", " ")])
def test_a_yearly_report_is_coded_as_one(title, code):
    entry = Entry("yearbook").type(serial_title={"title": title})
    assert entry.record.value("008/24") == code
    assert ("008/24" in entry.selectors("assumed")) == (code == "y")


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("svakog petka", "w"),
        ("izlazi subotom", "w"),
        ("utorkom i petkom", "c"),
        ("svakog drugog petka", "e"),
        ("svakog prvog petka u mjesecu", "m"),
        ("kad ima novca", "z"),
    ],
)
def test_weekdays_give_the_frequency(text, code):
    entry = Entry("newspaper").type(serial_frequency={"wording": text})
    assert (entry.record.value("008/18"), bool(entry.selectors())) == (code, code == "z")


@pytest.mark.parametrize(
    ("answers", "numbering"),
    [
        ({"first": "Tečaj I, br. 1 (1869)"}, "Tečaj 1, br. 1(1869)- ."),
        ({"first": "Ročník IV, číslo 2 (1930)"}, "Ročník 4, číslo 2(1930)- ."),
        ({"first": "br. 1", "first_date": "subota, 1. srpnja 1950."}, "Br. 1(1. srpnja 1950)- ."),
    ],
)
def test_older_numberings_are_read(answers, numbering):
    entry = Entry("journal").type(serial_numbering=answers)
    assert (entry.record.value("362$a"), entry.selectors()) == (numbering, [])


@pytest.mark.parametrize("text", ["god 1 br 1 Zagreb 1995", "br. 1, cijena 20 kn", "nepoznato"])
def test_a_numbering_with_other_words_is_asked_about(text):
    assert Entry("journal").type(serial_numbering={"first": text}).selectors() == ["362$a"]


@pytest.mark.parametrize(
    ("kind", "issn"), [("journal", "1330-0016"), ("online_journal", "1848-6371")]
)
def test_of_two_issns_the_editions_own_is_taken(kind, issn):
    both = {"issn": "ISSN 1330-0016 (Tisak), e-ISSN 1848-6371"}
    entry = Entry(kind).type(serial_title={"title": "Glasnik"}, serial_issn=both)
    assert entry.record.select("022$a") == [issn]
    assert {"022$a", "222$a"} <= set(entry.selectors("assumed"))


def test_the_other_editions_issn_is_asked_about():
    assert Entry("journal").type(serial_issn={"issn": "e-ISSN 1848-6371"}).selectors() == ["022$a"]


def test_a_title_outside_the_wizard_is_read_as_in_it():
    fields, doubts = title_fields("HRVATSKA GLAZBA : časopis = Croatian musicology", "hrv")
    assert list(map(format_field, fields)) == [
        "245 00 $aHrvatska glazba :$bčasopis = Croatian musicology.",
        "246 31 $aCroatian musicology",
    ]
    assert len(doubts) == 1


def test_an_issue_takes_the_year_beside_it():
    assert dated_issue("god 52 br 1", "2021") == "god. 52, br. 1(2021)"
    assert dated_issue("br. 1 (2020)", "2021") == "br. 1(2020)"
