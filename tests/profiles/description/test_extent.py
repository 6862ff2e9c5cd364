import pytest

from profiles.description.extent import read_accompanying, read_details, read_pages, read_size
from profiles.description.physical_description import split_statement
from profiles.wizard.wording import wording

PAGES = {
    "345 str.": "345|345.|345 stranica|345 p.|345str|str. 345|345 S.|345 STR",
    "XII, 345 str.": "xii+345|XII,345 str|xii 345|XII str., 345 str.",
    "345, [3] str.": "345 [3]|345, (3) str.|345 + 3 nenumerirane",
    "[48] str.": "[48]|[48 str.]|48 nenumeriranih stranica",
    "1234 str.": "1.234",
    "str. 12-34": "pp. 12–34",
    "1 list": "1 leaf",
    "22 lista": "22 l.",
    "112 listova": "112 leaves|112 list.",
    "3 sv.": "3 sveska|3 vols",
    "2 sv. (345, 400 str.)": "2 v. (345; 400)",
    "254 str., [16] str. s tablama": "254 p., [16] p. of plates",
    "1 partitura (72 str.)": "1 partitura (72 p)",
}
SIZES = {
    "25 cm": "24.5|24,5 cm|24,1|241 mm|25.|25cm|cm 25|visina 25 cm|25 CM.",
    "30 cm": "A4|format a4",
    "24 x 17 cm": "24x17|24 cm × 16,5 cm|240x170 mm",
    "21 x 30 cm": "21 x 30 cm.",
    "28-30 cm": "28 - 30",
}


@pytest.mark.parametrize(
    ("read", "written", "typed"),
    [(read_pages, *each) for each in PAGES.items()] + [(read_size, *e) for e in SIZES.items()],
)
def test_an_element_is_written_alike_however_it_is_typed(read, written, typed):
    for each in (written, *typed.split("|")):
        assert (read(each).text, read(each).doubt) == (written, None), each


@pytest.mark.parametrize(
    ("typed", "options"),
    [("240", ("24 cm",)), ("17x24", ("24 cm", "17 x 24 cm")), ("2", ()), ("velika", ())],
)
def test_an_unlikely_size_is_questioned(typed, options):
    assert read_size(typed).doubt
    assert read_size(typed).options == options


def test_what_is_not_bound_has_other_sizes():
    sizes = [read_size(each, bound=False) for each in ("12 in.", "35 mm", "100x70")]
    assert [(each.text, each.doubt) for each in sizes] == [
        ("30 cm", None),
        ("35 mm", None),
        ("100 x 70 cm", None),
    ]


@pytest.mark.parametrize("typed", ["0", "2008", "mnogo"])
def test_unlikely_pages_are_questioned(typed):
    assert read_pages(typed).doubt


@pytest.mark.parametrize(
    ("typed", "written", "codes"),
    [
        ("Ilustracije u boji", "ilustr. u bojama", "a"),
        ("fotografije i karte", "fotogr., zemljop. karte", "ob"),
        ("ill. (some col.), ports.", "ilustr. (djelomice u bojama), portreti", "ac"),
        ("33 1/3 o/min, stereo", "33 1/3 o/min, stereo", ""),
    ],
)
def test_illustrations_get_their_terms(typed, written, codes):
    assert read_details(typed, wording().illustrations) == (written, list(codes))


def test_accompanying_material_is_counted():
    assert [read_accompanying(each) for each in ("+ cd rom", "2 cd-a")] == ["1 CD-ROM", "2 CD-a"]


@pytest.mark.parametrize(
    ("typed", "element", "parts"),
    [
        ("301 str. : ilustr. ; 24 cm + 1 CD-ROM", "extent", "301 str.|ilustr.|24 cm|1 CD-ROM"),
        ("301 str., ilustr., 24,5 cm", "extent", "301 str.|ilustr.|24,5 cm|"),
        ("301 str. + CD", "extent", "301 str.|||CD"),
        ("301; 24", "extent", "301||24|"),
        ("xii+345", "extent", "xii+345|||"),
        ("1 partitura + 4 dionice", "extent", "1 partitura + 4 dionice|||"),
        ("1 CD (54:12)", "extent", "1 CD (54:12)|||"),
        ("24 cm", "extent", "||24 cm|"),
        ("345 str.", "size", "345 str.|||"),
        ("24 cm + CD", "size", "||24 cm|CD"),
        ("ilustr. ; 24 cm", "details", "|ilustr.|24 cm|"),
    ],
)
def test_a_whole_statement_is_parted(typed, element, parts):
    assert "|".join(split_statement(typed, element)) == parts
