import pytest

from tests.profiles.wizard.support import Entry

ZADAR = "Doktorska disertacija--Sveučilište u Zadru, 2013."


def typed(**answers):
    return Entry("thesis").type(thesis_imprint={"date": "2013"}, thesis_note=answers)


@pytest.mark.parametrize(
    ("answers", "note"),
    [
        ({"degree": ZADAR}, ZADAR),
        ({"institution": ZADAR}, ZADAR),
        ({"degree": "doktorska disertacija, sveučilište u zadru"}, ZADAR),
        ({"degree": "Disertacija obranjena na Sveučilištu u Zadru 2013. godine"}, ZADAR),
        ({"degree": "DOKTORSKA DISERTACIJA", "institution": "SVEUČILIŠTE U ZADRU"}, ZADAR),
        ({"degree": "doktorat", "institution": "Sveučilišta u Zadru."}, ZADAR),
        ({"institution": "Sveučilište u Zadru (doktorska disertacija)"}, ZADAR),
        (
            {
                "degree": "diplomski",
                "institution": "na Filozofskom fakultetu Sveučilišta u Zagrebu",
            },
            "Diplomski rad--Filozofski fakultet Sveučilišta u Zagrebu, 2013.",
        ),
        (
            {"degree": "Magistarski rad - Muzičkoj akademiji u Zagrebu, 2012"},
            "Magistarski rad--Muzička akademija u Zagrebu, 2012.",
        ),
        (
            {"degree": "Završni rad", "institution": "Studijski centar za socijalni rad"},
            "Završni rad--Studijski centar za socijalni rad, 2013.",
        ),
        (
            {"degree": "Thesis (Ph. D.)-- University of Virginia, 1983."},
            "Thesis (Ph. D.)--University of Virginia, 1983.",
        ),
        (
            {"degree": "PhD thesis", "institution": "University of Oxford"},
            "PhD thesis--University of Oxford, 2013.",
        ),
    ],
)
def test_the_note_is_typed_in_any_way(answers, note):
    entry = typed(**answers)
    assert entry.record.value("502$a") == note
    assert "502$a" not in entry.selectors() + entry.selectors("assumed")


def test_a_degree_that_was_left_empty_is_only_assumed():
    entry = typed(institution="Sveučilište u Zadru")
    assert entry.record.value("502$a") == ZADAR
    assert "502$a" in entry.selectors("assumed")


@pytest.mark.parametrize(
    "answers",
    [
        {"degree": "Diplomski rad"},
        {"institution": "sveučilište jurja dobrile u puli"},
        {"degree": "xyz", "institution": "Sveučilište u Zadru"},
    ],
)
def test_an_incomplete_note_is_questioned(answers):
    assert "502$a" in typed(**answers).selectors()
