import pytest

from profiles.notation import format_record, parse_field, parse_record
from profiles.record import Record, control_field, overwrite, span

RECORD = parse_record(
    """
    LDR 00000nam^a2200000^i^4500
    001 000000001
    008 080611s2008^^^^ci^^^^^^^^^^^^000^f^hrv^^
    245 10 $aNa cesti /$cJack Kerouac.
    650 #7 $aKnjižnice$xPovijest$zHrvatska$xIzvori
    500 ## $aPrva.
    650 #7 $aRomani
    """
)


def tags(record):
    return " ".join(field.tag for field in record.fields)


def test_a_field_gives_its_subfields_in_order():
    field = RECORD.first("650")
    assert (field.get("x"), field.get("y")) == ("Povijest", "")
    assert field.values("zx") == ["Povijest", "Hrvatska", "Izvori"]
    assert (field.has("z"), field.has("y"), field.is_control) == (True, False, False)


def test_changing_a_value_leaves_the_rest():
    changed = RECORD.first("650").with_value(1, "Zgrade")
    assert changed == parse_field("650 #7 $aKnjižnice$xZgrade$zHrvatska$xIzvori")


@pytest.mark.parametrize(
    ("selector", "values"),
    [
        ("650$a", ["Knjižnice", "Romani"]),
        ("245$ca", ["Na cesti /", "Jack Kerouac."]),
        ("001", ["000000001"]),
        ("008/35-37", ["hrv"]),
        ("008/15-17", ["ci "]),
        ("LDR/06", ["a"]),
        ("100$a", []),
        ("007/00", []),
    ],
)
def test_selectors(selector, values):
    assert RECORD.select(selector) == values
    assert RECORD.value(selector) == (values[0] if values else "")


def test_control_data():
    assert [RECORD.control(tag) for tag in ("LDR", "001", "003")] == [
        "00000nam a2200000 i 4500",
        "000000001",
        "",
    ]


def test_setting_a_position_shifts_nothing():
    changed = RECORD.with_position("008/35-37", "e").with_position("LDR/05", "c")
    assert format_record(changed) == format_record(RECORD).replace("hrv", "e^^").replace(
        "nam", "cam"
    )


def test_overwriting_pads_a_short_text_and_refuses_a_long_value():
    assert overwrite("ab", span("04-05"), "x") == "ab  x "
    with pytest.raises(ValueError, match="does not fit in 1 positions"):
        overwrite("ab", span("00"), "xy")


def test_a_control_field_is_replaced_or_added():
    changed = RECORD.with_control("001", "2").with_control("003", "HR-ZaNSK")
    assert changed.fields[:2] == (control_field("001", "2"), control_field("003", "HR-ZaNSK"))
    assert changed.fields[2:] == RECORD.fields[1:]


def test_adding_moves_no_other_field():
    added = RECORD.add(*map(parse_field, ["LKR ## $aUP", "100 1# $aA", "500 ## $aDruga."]))
    assert tags(added) == "001 008 100 245 650 500 500 650 LKR"
    assert added.select("500$a") == ["Prva.", "Druga."]


def test_fmt_stays_first():
    record = Record("", (control_field("FMT", "XX"),))
    assert tags(record.with_control("001", "1")) == "FMT 001"


def test_replacing_and_removing():
    assert tags(RECORD.replace(2)) == "001 008 650 500 650"
    assert tags(RECORD.replace(0, *RECORD.all("650"))) == "650 650 008 245 650 500 650"
    assert tags(RECORD.without(lambda field: field.is_control)) == "245 650 500 650"
