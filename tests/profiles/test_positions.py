import re

import pytest

from profiles.material import Material
from profiles.positions import (
    default_data,
    layout_006,
    layout_007,
    layout_008,
    layout_of,
    layouts,
    leader_layout,
)
from profiles.record import Record
from profiles.specs import EVERYWHERE, NOWHERE, Code
from profiles.tables import TableError
from profiles.text import Text
from tests.profiles.schemas import SCHEMAS, schema
from tests.support import CLEAN

# Current codes that another copy lacks or marks obsolete.
ONLY_OURS = {
    # The other copies leave dates and ratios to prose.
    "008/07-10": {"    "},
    "008/11-14": {"    "},
    "007 h/06-08": {"---"},
    "007 m/17-22": {"------"},
    # Added to the format after the copy was made.
    "008 SE/21": set("aghijqrst"),
    "007 v/04": {"t"},
    "008 MP/25": {"r"},
    # The copy lets an obsolete meaning of the letter hide the current one.
    "007 a/01": {"j"},
    "007 g/06": {"g"},
    "007 g/07": {"u", "y"},
    "007 s/01": {"r"},
    "007 v/06": {"g"},
    "008 MU/24-29": {"g"},
    "008 VM/22": {"f", "g"},
}
# A pattern here.
RANGE = "001-999"


def position(layout, key):
    return next(each for each in layout.positions if each.key == key)


def codes_in(position, value):
    """The codes that make up a value: none if it fits the pattern, None for an unknown one."""
    if position.multiple:
        return [position.codes.get(character) for character in value]
    if position.pattern and re.fullmatch(position.pattern, value):
        return []
    return [position.codes.get(value)]


def objections(layout, data):
    assert len(data) == layout.length
    return [
        each.key
        for each in layout.positions
        for code in codes_in(each, data[each.start : each.stop])
        if code is None or code.obsolete or code.usage != EVERYWHERE
    ]


def their_positions(copy, layout):
    """The other copy's positions, each with the name that our table gives it."""
    field = schema(copy)["fields"][layout.tag]
    if layout.tag == "LDR":
        return {key: ("LDR", each) for key, each in field["positions"].items()}
    types = {name.lower(): each["positions"] for name, each in field["types"].items()}
    common = types["all materials"] if layout.tag == "008" else {}
    name = f"{layout.tag} {layout.kind}"
    return {key: ("008", each) for key, each in common.items()} | {
        key: (name, each) for key, each in types[layout.label.en.lower()].items()
    }


@pytest.mark.parametrize("copy", SCHEMAS)
def test_positions_and_codes_agree_with_another_copy(copy):
    for layout in (each for each in layouts() if each.tag != "006"):
        theirs = their_positions(copy, layout)
        ours = {each.key: each for each in layout.positions if each.label.en != "Undefined"}
        assert ours.keys() - {"00"} == theirs.keys() - ({"23"} if layout.tag == "LDR" else set())
        for key in ours.keys() - {"00"}:
            if ours[key].code_list in ("countries", "languages"):
                continue
            name, other = f"{theirs[key][0]}/{key}", theirs[key][1].get("codes", {})
            expected = {code for code, each in other.items() if not each.get("deprecated")}
            current = {code.code for code in ours[key].codes.values() if not code.obsolete}
            assert {code for code in current if "|" not in code} == {
                code for code in expected - {RANGE} if "|" not in code
            } | ONLY_OURS.get(name, set()), name
            if other:
                assert any("|" in code for code in current) == any("|" in c for c in other), name


@pytest.mark.parametrize("copy", SCHEMAS)
@pytest.mark.parametrize(("tag", "common"), [("006", "All Materials"), ("007", "Common")])
def test_every_kind_of_006_and_007_has_a_layout(copy, tag, common):
    theirs = schema(copy)["fields"][tag]["types"][common]["positions"]["00"]["codes"]
    assert [each.kind for each in layouts() if each.tag == tag] == sorted(theirs)


def test_positions_cover_each_layout():
    for layout in layouts():
        covered = [index for each in layout.positions for index in range(each.start, each.stop)]
        assert covered == list(range(layout.length))
    assert {each.kind: each.length for each in layouts() if each.tag == "007"} == {
        "a": 8, "c": 14, "d": 6, "f": 10, "g": 9, "h": 13, "k": 6, "m": 23,
        "o": 2, "q": 2, "r": 11, "s": 14, "t": 2, "v": 9, "z": 2,
    }  # fmt: skip


@pytest.mark.parametrize(
    ("forms", "material"),
    [
        ("at", "BK"),
        ("s", "SE"),
        ("cdij", "MU"),
        ("ef", "MP"),
        ("gkor", "VM"),
        ("m", "CF"),
        ("p", "MX"),
    ],
)
def test_006_repeats_the_middle_of_008(forms, material):
    middle = [each for each in layout_008(Material(material)).positions if 18 <= each.start < 35]
    for form in forms:
        first, *rest = layout_006(form).positions
        assert (list(first.codes), first.default) == ([form], form)
        assert [(each.start + 17, each.codes) for each in rest] == [
            (each.start, each.codes) for each in middle
        ]


def test_006_keys_count_from_its_own_start():
    assert [each.key for each in layout_006("j").positions] == [
        "00", "01-02", "03", "04", "05", "06", "07-12", "13-14", "15", "16", "17",
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("tag", "data"), [("006", ""), ("006", "|"), ("007", ""), ("007", "x"), ("005", "2020")]
)
def test_no_layout(tag, data):
    assert layout_of(Record(""), tag, data) is None


def test_every_fixed_field_of_the_clean_examples_is_valid_and_used():
    fields = re.findall(r"^\d{9} (LDR|00[678])   L (.*)$", CLEAN.read_text("utf-8"), re.MULTILINE)
    assert len(fields) > 20
    for tag, written in fields:
        data = written.replace("^", " ")
        if tag == "LDR":
            record = Record(data)
        assert objections(layout_of(record, tag, data), data) == [], written


def test_defaults_are_valid_and_used_apart_from_the_date_of_entry():
    for layout in layouts():
        expected = ["00-05"] if layout.tag == "008" else []
        assert objections(layout, default_data(layout)) == expected


def test_defaults_are_those_of_nsk():
    assert default_data(leader_layout()) == "00000nam a2200000 i 4500"
    assert default_data(layout_007("s")) == "sz fsng||mmn|d"
    assert default_data(layout_008(Material.BOOK))[6:] == "s        ci            000 0 hrv  "
    assert default_data(layout_008(Material.CONTINUING))[6:] == "c    9999ci uu p|      0   b0hrv  "


def test_codes_that_nsk_does_not_use():
    assert {
        f"{layout.tag} {layout.kind}/{each.key} {code.code}"
        for layout in layouts()
        for each in layout.positions
        for code in each.codes.values()
        if code.usage == NOWHERE and layout.tag != "006"
    } == {
        "LDR /05 a",
        "LDR /07 b",
        "007 c/01 d",
        *(f"008 {material}/23 s" for material in ("BK", "SE", "MU", "MX")),
        *(f"008 {material}/35-37 mul" for material in Material),
    }


def test_whatever_a_person_decides_has_help():
    assert [
        (layout.tag, layout.kind, each.key)
        for layout in layouts()
        for each in layout.positions
        if each.asked and not (each.help and all(each.help))
    ] == []


def test_fill_is_allowed_everywhere_but_the_leader_and_the_opening_positions():
    for layout in layouts():
        expected = layout.positions if layout.tag == "LDR" else layout.positions[:1]
        assert objections(layout, "|" * layout.length) == [each.key for each in expected]


@pytest.mark.parametrize(
    ("key", "valid", "invalid"),
    [
        ("00-05", ["991231", "000101"], ["991331", "990100", "      "]),
        ("07-10", ["1998", "19uu", "    "], ["19--", "199 ", "19||", "١٩٩٨"]),
        ("11-14", ["9999", "0612", "06  "], ["  06", "199?"]),
        ("15-17", ["ci ", "xxu"], ["hr ", " ci", "   "]),
        ("18-20", ["095", "---", "nnn"], ["95 ", "   "]),
        ("23-27", ["     ", "|||||", " || |"], ["a    "]),
        ("35-37", ["hrv", "zxx", "   "], ["hr ", "HRV"]),
    ],
)
def test_values_of_a_visual_008(key, valid, invalid):
    found = position(layout_008(Material.VISUAL), key)
    assert [value for value in valid + invalid if None not in codes_in(found, value)] == valid


@pytest.mark.parametrize(
    ("key", "code", "successor"),
    [("15-17", "uk ", "xxk"), ("15-17", "ge ", "gw "), ("15-17", "yu ", ""),
     ("35-37", "scr", "hrv"), ("33", " ", ""), ("24-27", "x", "t"), ("32", "1", " ")],
)  # fmt: skip
def test_obsolete_codes_of_a_book(key, code, successor):
    found = position(layout_008(Material.BOOK), key).codes[code]
    assert (found.code, found.obsolete, found.successor) == (code, True, successor)


def test_positions_name_their_code_lists():
    assert {
        each.key: each.code_list for each in layout_008(Material.MUSIC).positions if each.code_list
    } == {"15-17": "countries", "18-19": "composition_forms", "35-37": "languages"}


def test_overlay_adds_codes_and_changes_practice(overlay):
    overlay(
        """
        countries:
          codes: {zq: Atlantis | Atlantida}
        positions:
          008/15-17: {default: zq}
          008 BK/23: {used: {s: all}}
          shared/audience: {codes: {x: Students | Studenti}}
          008 MU/34: {label: Local | Lokalno, codes: {k: Klapa | Klapa}}
        """
    )
    book, music = layout_008(Material.BOOK), layout_008(Material.MUSIC)
    assert position(book, "15-17").default == "zq "
    assert position(book, "23").codes["s"].usage == EVERYWHERE
    assert position(music, "23").codes["s"].usage == NOWHERE
    assert position(layout_006("m"), "05").codes["x"] == Code("x", Text("Students", "Studenti"))
    assert list(position(music, "34").codes) == ["k", "|"]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("008 XX/22: {}", "`008 XX/22` is not a position. Name it like LDR/05"),
        ("006/05: {}", "`006/05` is not a position"),
        ("LDR/05: c", "LDR/05: give `name: value` pairs"),
        ("LDR/05: {defualt: c}", "LDR/05: `defualt` is unknown. Use one of label"),
        ("LDR/05: {default: x}", "LDR/05: default: `x` must be one of its codes"),
        ("LDR/05: {default: [c]}", "LDR/05: default: write it as plain text"),
        ("LDR/05: {codes: {xy: A | B}}", "LDR/05: codes: `xy` must be 1 long"),
        ("LDR/05: {asked: maybe}", "LDR/05: asked: write yes or no"),
        ("LDR/05: {help: Text}", "LDR/05: help: give the text in both languages"),
        ("LDR/05: {pattern: '('}", "LDR/05: pattern: correct the regular expression"),
        ("LDR/05: {like: other}", "LDR/05: like: add `shared/other`"),
        ("LDR/05: {code_list: other}", "LDR/05: code_list: name one of languages"),
        ("LDR/06-05: {}", "LDR/06-05: write the lower position first"),
        ("008 BK/19: {label: A | B}", "008 BK: there is a gap or an overlap at 19"),
        ("007 x/01: {label: A | B}", "007 x: write the label in both languages"),
        ("shared/index: {used: {9: none}}", "shared/index: used: `9` is unknown"),
    ],
)
def test_a_faulty_overlay_names_the_place_and_the_remedy(overlay, entry, message):
    overlay(f"positions:\n  {entry}")
    with pytest.raises(TableError, match=re.escape(f"positions: {message}")):
        layouts()
