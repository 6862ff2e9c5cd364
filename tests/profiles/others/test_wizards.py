import pytest

from profiles import rules
from profiles.identity import Library
from profiles.notation import parse_field
from profiles.record import Record
from profiles.wizard import kind_of
from tests.profiles.wizard.support import fill, lines

PUBLISHED = {
    "title": {"title": "Naslov"},
    "online_imprint": {"places": ["Zadar"], "publisher": "Alfa", "date": "2013"},
}
COLLECTED = {
    "collection_title": {"title": "[Ostavština]", "dates": "1890-1945"},
    "collection_dates": {"date": "1890-1945"},
    "summary": {"text": "Pisma"},
}


@pytest.mark.parametrize(
    ("kind", "answers"),
    [
        ("map", PUBLISHED | {"scale": {"scale": "25000"}}),
        ("picture", PUBLISHED | {"picture_extent": {"extent": "1 grafika"}}),
        ("video", PUBLISHED),
        ("computer_file", PUBLISHED),
        ("mixed_collection", COLLECTED),
    ],
)
def test_minimal_answers_give_a_record_without_findings(kind, answers):
    assert rules.validate(fill(kind, **answers), Library()) == []


def test_an_article_needs_only_its_title_year_and_host():
    record = fill("article", title={"title": "Naslov"}, coded_year={"07-10": "2013"})
    assert record.value("008/06-14") == "s2013    "
    linked = record.add(parse_field("773 0# $tČasopis$gStr. 5-9$w(KARTOTEKA)abc123"))
    assert rules.validate(linked, Library()) == []


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("25000", ["034 1# $aa$b25000", "255 ## $a1:25 000"]),
        ("1:300 000", ["034 1# $aa$b300000", "255 ## $a1:300 000"]),
        ("1:5 000-1:10 000", ["034 3# $aa$b5000$b10000", "255 ## $a1:5 000-1:10 000"]),
        ("Mjerilo nije navedeno", ["034 0# $aa", "255 ## $aMjerilo nije navedeno"]),
    ],
)
def test_the_scale_is_also_coded(typed, expected):
    record = fill("map", scale={"scale": "1:7"})
    assert lines(fill("map", record, scale={"scale": typed}), "034", "255") == expected


@pytest.mark.parametrize(
    ("time", "code"), [("95 min", "095"), ("2 h 5 min", "125"), ("1200 min", "000")]
)
def test_the_running_time_is_also_coded(time, code):
    assert fill("video", video_extent={"extent": f"1 DVD ({time})"}).value("008/18-20") == code


def test_a_collection_has_inclusive_dates():
    record = fill("mixed_collection", **COLLECTED)
    assert record.value("008/06-14") == "i18901945"
    assert lines(record, "245", "260", "520") == [
        "245 00 $a[Ostavština],$f1890-1945.",
        "260 ## $c1890-1945.",
        "520 ## $aPisma.",
    ]


def test_a_record_of_no_known_type_still_has_a_wizard():
    assert kind_of(Record("")).key == "any_material"
