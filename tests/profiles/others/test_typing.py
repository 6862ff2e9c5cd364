import pytest

from tests.profiles.wizard.support import Entry


@pytest.mark.parametrize(
    ("typed", "statement"),
    [
        *(
            (each, "1:25 000")
            for each in ("1 : 25.000", "M 1:25000", "Mjerilo 1:25,000.", "1/25000", "25k", "25 000")
        ),
        ("1 000 000", "1:1 000 000"),
        ("1:2 mil.", "1:2 000 000"),
        ("[cca 1:25000]", "[ca 1:25 000]"),
        ("Scale [ca. 1:127,000]", "[ca 1:127 000]"),
        ("1 cm = 250 m", "[1:25 000]"),
    ],
)
def test_a_scale_is_typed_in_any_way(typed, statement):
    entry = Entry("map").type(scale={"scale": typed})
    assert entry.record.value("255$a") == statement
    assert entry.record.value("034$b") == statement.partition(":")[2].replace(" ", "").strip("]")
    assert "255$a" not in entry.selectors()


@pytest.mark.parametrize("typed", ["1:25", "25000 m", "1:25001"])
def test_an_unlikely_scale_is_questioned(typed):
    assert "255$a" in Entry("map").type(scale={"scale": typed}).selectors()


@pytest.mark.parametrize(
    ("kind", "section", "answers", "coded"),
    [
        ("picture", "picture_extent", {"extent": "1 plakat", "details": "u bojama"}, "kk co "),
        ("picture", "picture_extent", {"extent": "3 razglednice", "details": "c/b"}, "kp bo "),
        ("video", "video_extent", {"extent": "1 optički disk (BD) (95 min)"}, "vd csaiz|"),
        ("video", "video_extent", {"extent": "1 videokaseta (VHS)", "details": "c/b"}, "vf bbahz|"),
        ("computer_file", "extent", {"extent": "1 USB-memorija"}, "cz cz|||||||||"),
        ("map", "map_extent", {"extent": "1 atlas (64 str.)"}, "ad canzn"),
    ],
)
def test_the_carrier_follows_the_description(kind, section, answers, coded):
    assert Entry(kind).type(**{section: answers}).record.control("007") == coded


@pytest.mark.parametrize("extent", ["1 videokaseta (VHS)", "1 USB-memorija"])
def test_a_discs_diameter_does_not_outlive_the_disc(extent):
    entry = Entry("video").type(video_extent={"extent": extent})
    assert entry.record.select("300$c") == []


def test_a_templates_carrier_is_assumed_until_it_is_answered():
    entry = Entry("video")
    assert {"300$a", "300$b"} <= set(entry.selectors("assumed"))
    entry.type(video_extent={"extent": "1 optički disk (DVD) (95 min)"})
    assert {"300$a", "300$b"} & set(entry.selectors("assumed")) == {"300$b"}


@pytest.mark.parametrize(
    ("kind", "typed", "written"),
    [
        ("video", "2 dvd 180 min", "2 optička diska (DVD) (180 min)"),
        ("video", "95 min", "1 optički disk (DVD) (95 min)"),
        ("video", "5", "5 optičkih diskova (DVD)"),
        ("video", "blu-ray", "1 optički disk (BD)"),
        ("video", "1 optički disk (DVD) (2 h 5 min)", "1 optički disk (DVD) (2 h 5 min)"),
        ("video", "1 filmska vrpca", "1 filmska vrpca"),
        ("map", "2", "2 zemljop. karte"),
        ("picture", "plakat", "1 plakat"),
        ("computer_file", "1 cd-rom", "1 optički disk (CD-ROM)"),
        ("computer_file", "usb", "1 USB-memorija"),
    ],
)
def test_the_unit_is_the_format_tables(kind, typed, written):
    section = "extent" if kind == "computer_file" else f"{kind}_extent"
    entry = Entry(kind).type(**{section: {"extent": typed}})
    assert entry.record.value("300$a").rstrip(" :;.") == written
