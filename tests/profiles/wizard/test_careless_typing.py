"""Kinds of slip that the careless typist in tests/typist comes upon only now and then."""

import pytest

from profiles.wizard import FORM
from tests.profiles.wizard.support import Entry


def named(text, **row):
    return Entry("book").type(names={"name": text, "roles": ["aut"], **row})


@pytest.mark.parametrize(
    ("typed", "heading"),
    [
        ("Sammy Nestico", "Nestico, Sammy"),
        ("Eckhart G. Franz", "Franz, Eckhart G."),
        ("Petra Potočnik Vukelić", "Potočnik Vukelić, Petra"),
        ("JACK DEJOHNETTE", "Dejohnette, Jack"),
    ],
)
def test_a_likely_heading_is_listed_and_not_asked(typed, heading):
    entry = named(typed)
    assert entry.record.value("100$a") == heading
    assert "X00$a" in entry.selectors("assumed")
    assert entry.selectors() == []


@pytest.mark.parametrize("typed", ["Idris Muhammad", "Mao Zedong", "Luis Alva Castro"])
def test_a_name_that_reads_two_ways_is_asked(typed):
    assert named(typed).selectors() == ["X00$a"]


def test_a_ruler_of_a_country_is_one_person():
    assert named("Edward VII, King of Great Britain").lines("100", "700") == [
        "100 0# $aEdward$bVII,$cKing of Great Britain$4aut"
    ]


@pytest.mark.parametrize(
    ("typed", "subtitle"),
    [("More : Plave dubine", "plave dubine."), ("Skup : Bjelovar, 2009", "Bjelovar, 2009.")],
)
def test_a_subtitle_keeps_a_capital_that_may_be_a_name(typed, subtitle):
    entry = Entry("book").type(title={"title": typed})
    assert entry.record.value("245$b") == subtitle
    assert "245$a" in entry.selectors("assumed")


@pytest.mark.parametrize(
    ("typed", "line"),
    [
        ("Telefunken, Hamburg, 1983", "$aHamburg :$bTelefunken,$c1983."),
        ("Kendor Music, Delevan, NY, 1992", "$aDelevan, NY :$bKendor Music,$c1992."),
        ("Bruxelles : Mardaga, MCMLXXVII", "$aBruxelles :$bMardaga,$c1977."),
        ("Baton Rouge, USA : Pelican, 1990", "$aBaton Rouge, USA :$bPelican,$c1990."),
        ("Albany, New York : Lyon, 1990", "$aAlbany, New York :$bLyon,$c1990."),
        ("Bonn : Dietz, 1982 (1983 printing)", "$aBonn :$bDietz,$c1982.$g(1983 printing)"),
    ],
)
def test_an_imprint_in_one_box(typed, line):
    entry = Entry("book").type(imprint={"places": [typed]})
    assert entry.lines("260") == [f"260 ## {line}"]
    assert entry.selectors() == []


def test_a_publisher_that_is_named_like_a_town_is_asked_about():
    entry = Entry("book").type(imprint={"places": ["Garland, New York, N.Y., 1984"]})
    assert "260$a" in entry.selectors()


def test_roles_come_from_a_statement_pasted_into_the_title():
    entry = Entry("book").type(
        names=[{"name": "Jack Kerouac"}, {"name": "Lada Furlan"}, {"name": "Ivan Horvat"}],
        title={"title": "Na cesti / Jack Kerouac ; prevela Lada Furlan ; ilustrirao Ivan Horvat"},
    )
    assert entry.lines("100", "700") == [
        "100 1# $aKerouac, Jack$4aut",
        "700 1# $aFurlan, Lada$4trl",
        "700 1# $aHorvat, Ivan$4ill",
    ]
    assert entry.selectors() == ["041$h"] * len(entry.selectors())


def test_a_founder_is_read_as_any_person():
    entry = Entry("journal").type(serial_bodies={FORM: "founder", "name": "IVO ANDRIĆ (1892-1975)"})
    assert entry.record.select("700$a") + entry.record.select("700$d") == [
        "Andrić, Ivo,",
        "1892-1975",
    ]
