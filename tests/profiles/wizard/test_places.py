import pytest

from profiles.wizard import FORM
from tests.profiles.wizard.support import fill, lines

CROATIAN = ["042 ## $acroatica", "044 ## $aci$chr"]


def country(record):
    return record.value("008/15-17"), lines(record, "042", "044")


def published(*places, record=None):
    return fill("book", record, imprint={"places": list(places)})


@pytest.mark.parametrize(
    ("places", "code", "fields"),
    [
        (["Zagreb"], "ci ", CROATIAN),
        (["Donja Lomnica"], "ci ", CROATIAN),
        (["Београд"], "rb ", []),
        (["[London?]"], "enk", []),
        (["New York [etc.]"], "nyu", []),
        (["Zagreb", "Split", "Sarajevo"], "ci ", [CROATIAN[0], "044 ## $aci$abn$chr"]),
        (["Wien", "Berlin"], "au ", ["044 ## $aau$agw"]),
    ],
)
def test_the_places_give_the_countries(places, code, fields):
    assert country(published(*places)) == (code, fields)


def test_a_foreign_book_in_a_foreign_language_is_not_croatica():
    record = fill("book", published("London"), languages={"text": ["eng"]})
    assert country(record) == ("enk", [])


def test_a_corrected_place_brings_croatia_back():
    assert country(published("Split", record=published("London"))) == ("ci ", CROATIAN)


def test_a_chosen_country_stays():
    record = fill("book", countries={"countries": ["onc"]})
    assert country(published("London", record=record)) == ("onc", [])


def test_a_country_changed_among_the_codes_takes_044_with_it():
    assert country(fill("book", book_fixed_data={"15-17": "gw "})) == ("gw ", [])


@pytest.mark.parametrize(
    ("name", "indicator"),
    [("Hrvatska", "1"), ("Istarska županija", "1"), ("Split", "1"), ("Matica hrvatska", "2")],
)
def test_a_state_county_or_town_is_a_jurisdiction(name, indicator):
    record = fill("book", names={FORM: "body", "name": name})
    assert lines(record, "710") == [f"710 {indicator}# $a{name}"]
