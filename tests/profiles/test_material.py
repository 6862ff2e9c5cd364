import pytest

from profiles import material
from profiles.record import Record


def record(kind_and_level, multipart=" ", type_of_serial=" "):
    leader = f"00000n{kind_and_level} a2200000 i{multipart}4500"
    return Record(leader).with_control("008", " " * 21 + type_of_serial)


@pytest.mark.parametrize(
    ("expected", "leaders"),
    [
        ("BK", "am aa ac ad tm ??"),
        ("SE", "as ai ab ts"),
        ("MU", "cm dm im jm js"),
        ("MP", "em fm es"),
        ("VM", "gm km om rm"),
        ("CF", "mm mi"),
        ("MX", "pc"),
    ],
)
def test_material_follows_the_leader(expected, leaders):
    assert {material.material_of(record(each)) for each in leaders.split()} == {expected}


def test_a_record_with_no_leader_is_a_book():
    assert (material.material_of(Record("")), material.scopes(Record(""))) == ("BK", {"all"})


def test_only_a_textual_serial_is_a_serial():
    found = [each for each in ("as", "ai", "js", "am") if material.is_serial(record(each))]
    assert found == ["as"]


@pytest.mark.parametrize(
    ("leader", "code", "expected"),
    [("as", "m", True), ("as", "p", False), ("js", " ", True), ("am", "m", False)],
)
def test_series(leader, code, expected):
    assert material.is_series(record(leader, type_of_serial=code)) is expected


def test_levels_of_a_set():
    assert [each for each in " abc" if material.is_upper_level(record("am", each))] == ["a"]
    assert [each for each in " abc" if material.is_lower_level(record("am", each))] == ["b", "c"]


@pytest.mark.parametrize(
    ("leader", "extra"),
    [("am", ""), ("cm", "music"), ("ai", "continuing"), ("js", "music continuing")],
)
def test_scopes(leader, extra):
    assert material.scopes(record(leader)) == {"all", *extra.split()}


def test_a_bequest_may_use_what_the_music_guide_allows():
    assert material.scopes(record("pc")) == {"all", "music"}
