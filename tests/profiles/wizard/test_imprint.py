import pytest

from profiles.rules import validate
from profiles.wizard import KEPT
from tests.profiles.wizard.support import Entry, book

WHOLE = "$aZagreb :$bŠkolska knjiga,$c2003."


def typed(kind="book", section="imprint", **answers):
    return Entry(kind).type(**{section: answers})


def doubts(entry, tag="260"):
    return [each for each in entry.selectors() if each.startswith(tag)]


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({"places": ["Zagreb : Školska knjiga, 2003."]}, WHOLE),
        ({"places": ["Zagreb, Školska knjiga, 2003"]}, WHOLE),
        ({"places": ["Zagreb / Školska knjiga 2003."]}, WHOLE),
        ({"publisher": "Školska knjiga d.d., Zagreb, 2003."}, WHOLE),
        ({"publisher": "Školska knjiga, Masarykova 28, 10000 Zagreb", "date": "2003."}, WHOLE),
        ({"date": "Zagreb: Školska knjiga, 2003. godine"}, WHOLE),
        ({"places": ["ZAGREB"], "publisher": "skolska knjiga", "date": "MMIII"}, WHOLE),
        ({"places": ["Zagreb"], "publisher": "Školska knjiga, Zagreb", "date": "2003"}, WHOLE),
        ({"places": ["Zagreb, Split"]}, "$aZagreb ;$aSplit"),
        ({"places": ["Zagreb; Sarajevo"]}, "$aZagreb ;$aSarajevo"),
        ({"places": ["Zagreb-Sarajevo"]}, "$aZagreb ;$aSarajevo"),
        ({"places": ["Berlin, New York"]}, "$aBerlin ;$aNew York"),
        ({"places": ["cambridge, mass."]}, "$aCambridge, Mass."),
        ({"places": ["u zagrebu"]}, "$aU Zagrebu"),
        ({"places": ["b. m."], "publisher": "s.n."}, "$a[S. l.] :$b[s. n.]"),
        ({"places": ["[Zagreb : Alfa, 2003]"]}, "$a[Zagreb] :$b[Alfa],$c[2003]"),
        ({"publisher": "OXFORD UNIVERSITY PRESS"}, "$bOxford University Press"),
        ({"publisher": "Alfa; Znanje"}, "$bAlfa :$bZnanje"),
        ({"places": ["Zagreb : Alfa", "Split : Logos"]}, "$aZagreb :$bAlfa ;$aSplit :$bLogos"),
        ({"date": "2003 (Čakovec : Zrinski d.d.)"}, "$c2003.$e(Čakovec :$fZrinski)"),
    ],
)
def test_an_imprint_is_right_however_it_is_typed(answers, field):
    entry = typed(**answers)
    assert (entry.lines("260"), doubts(entry)) == ([f"260 ## {field}"], [])


@pytest.mark.parametrize(
    ("place", "name"),
    [
        ("Ivanić-Grad", "Grad Ivanić-Grad"),
        ("Split", "Matica hrvatska, Ogranak Split"),
        ("London, Ontario", "HAZU"),
        ("Albany, New York", "Garland"),
        ("Berkeley", "University of California, Berkeley"),
        ("Leamington Spa", "Berg"),
        ("Berlin [etc.]", "Springer"),
    ],
)
def test_a_right_place_and_publisher_stay(place, name):
    entry = typed(places=[place], publisher=name)
    assert (entry.lines("260"), doubts(entry)) == ([f"260 ## $a{place} :$b{name}"], [])


@pytest.mark.parametrize(
    "answers",
    [
        {"places": ["Alfa"], "publisher": "Zagreb"},
        {"places": ["Zagreb, Brezovica Nova"]},
        {"places": ["Ekološki glasnik, Zagreb"]},
        {"places": ["Zagreb, Studio 224"]},
        {"publisher": "HRVATSKO FILOZOFSKO DRUŠTVO"},
        {"publisher": "Alfa 2003"},
        {"date": "2008 2009"},
    ],
)
def test_what_can_be_read_two_ways_is_asked(answers):
    assert doubts(typed(**answers))


def test_a_name_can_be_kept_as_typed():
    entry = typed(publisher="Alfa d.d.", **{KEPT: ["publisher"]})
    assert entry.lines("260") == ["260 ## $bAlfa d.d."]


@pytest.mark.parametrize(("year", "rule"), [("19", "year-unreadable"), ("2091", "year-future")])
def test_an_impossible_year_gets_one_message_and_can_be_corrected(year, rule):
    entry = typed(date=year)
    assert rule in [each.rule for each in validate(entry.record)]
    assert not doubts(entry)
    assert entry.type(imprint={"date": "2019."}).record.value("008/06-14") == "s2019    "


def test_only_what_is_published_is_asked_for_its_place_and_publisher():
    asked = {"260$a", "260$b"}
    for kind in ("book", "journal", "score", "recording"):
        assert asked <= set(Entry(kind).needed())
    for kind in ("thesis", "music_manuscript", "music_collection", "article"):
        assert asked.isdisjoint(Entry(kind).needed())
    assert asked.isdisjoint(typed(places=["s.l."], publisher="s.n.").needed())


@pytest.mark.parametrize(
    ("text", "coded"),
    [("oko 1850", "s1850    "), ("[18--]", "s18uu    "), ("između 1890 i 1900", "q18901900")],
)
def test_a_manuscripts_year_is_read_as_an_imprints(text, coded):
    entry = typed("music_manuscript", "manuscript_year", **{"07-10": "prije 1700"})
    assert entry.type(manuscript_year={"07-10": text}).record.value("008/06-14") == coded
    assert entry.type(manuscript_year={"07-10": "19"}).problems
    assert entry.type(manuscript_year={"07-10": ""}).record.value("008/06-14") == "nuuuuuuuu"


@pytest.mark.parametrize(
    ("answers", "field", "coded"),
    [
        ({"extent": "345.", "size": "24.5"}, "$a345 str. ;$c25 cm.", ""),
        (
            {"extent": "xii+301 : ilustracije, karte ; 240 mm + cd-rom"},
            "$aXII, 301 str. :$bilustr., zemljop. karte ;$c24 cm +$e1 CD-ROM.",
            "ab",
        ),
        (
            {"extent": "9", "illustrations": ["a", "b"], "details": "ilustr. u boji"},
            "$a9 str. :$bilustr. u bojama, zemljop. karte.",
            "ab",
        ),
    ],
)
def test_a_physical_description_is_right_however_it_is_typed(answers, field, coded):
    entry = typed(section="printed_extent", **answers)
    assert (entry.lines("300"), doubts(entry, "300")) == ([f"300 ## {field}"], [])
    assert entry.record.value("008/18-21").strip() == coded


@pytest.mark.parametrize(("pages", "size"), [("24", "345"), ("21", "48"), ("24 cm", "345 str.")])
def test_swapped_pages_and_size_are_asked_about(pages, size):
    assert doubts(typed(section="printed_extent", extent=pages, size=size), "300")


def test_a_new_printed_book_is_asked_for_its_extent_and_size():
    asked = {"300$a", "300$c"}
    assert asked <= set(Entry("book").needed())
    assert asked.isdisjoint(Entry("ebook").needed())
    assert asked.isdisjoint(Entry("book", book()).type(imprint={"date": "2008"}).needed())
