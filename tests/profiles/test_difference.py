import pytest
from hypothesis import given
from hypothesis import strategies as st

from profiles.difference import Kind, compare, pair_fields
from profiles.notation import parse_record
from profiles.record import Record, control_field, data_field

MARKS = {Kind.SAME: "{}", Kind.ADDED: "[+{}]", Kind.REMOVED: "[-{}]"}
BOOK = "LDR 00000nam^a2200000^i^4500\n008 080604s2008^^^^ci^^^^^^^^^^^^000^f^hrv^^"


def record(*lines):
    return parse_record("\n".join(lines))


def changes(before, after):
    """Each changed field as its kind, its tag, and its text with the changes in brackets."""

    def marked(pieces):
        return "".join(MARKS[kind].format(text) for kind, text in pieces)

    return [
        (
            line.kind,
            (line.after or line.before).tag,
            marked(line.data)
            + "".join(f"${each.code}{marked(each.pieces)}" for each in line.subfields),
        )
        for line in compare(before, after)
        if line.kind is not Kind.SAME
    ]


def positions(before, after):
    return [
        (
            each.key,
            *(
                (side.data, [text.en for text in side.meanings])
                for side in (each.before, each.after)
            ),
        )
        for line in compare(before, after)
        for each in line.positions
    ]


def test_a_record_does_not_differ_from_itself(examples):
    assert [changes(each, each) for each in examples.values()] == [[]] * 10


@pytest.mark.parametrize(
    ("before", "after", "marked"),
    [
        ("$aNa cesti /$cJack", "$aNa putu /$cJack", "$aNa [-cesti][+putu] /$cJack"),
        ("$aNa cesti /$cX", "$aNa cesti :$broman /$cX", "$aNa cesti [-/][+:]$b[+roman /]$cX"),
        ("$aA$bB$cC", "$aA$cC", "$aA$b[-B]$cC"),
        ("$aA$bB", "$aA$pB", "$aA$b[-B]$p[+B]"),
        ("$aKraj ", "$aKraj", "$aKraj[- ]"),
        ("$aDucan", "$aDućan", "$a[-Ducan][+Dućan]"),
    ],
)
def test_subfields_are_compared_word_by_word(before, after, marked):
    found = changes(record(f"245 10 {before}"), record(f"245 10 {after}"))
    assert found == [("changed", "245", marked)]


def test_a_very_long_rewritten_stretch_is_replaced_whole():
    old, new = " ".join("x" * 1000), ", ".join("x" * 1000)
    found = changes(record(f"505 0# $aSadržaj: {old}."), record(f"505 0# $aSadržaj: {new}."))
    assert found == [("changed", "505", f"$aSadržaj: x[-{old[1:-2]}][+{new[1:-2]}] x.")]


def test_an_edited_field_is_paired_with_the_one_most_like_it():
    before = record("700 1# $aHorvat, Ana$4trl", "700 1# $aKovač, Ivo$4ill")
    after = record("700 1# $aBabić, Mia$4edt", "700 1# $aKovač, Ivan$4ill", "700 1# $aZ$4aut")
    assert changes(before, after) == [
        ("removed", "700", "$a[-Horvat, Ana]$4[-trl]"),
        ("added", "700", "$a[+Babić, Mia]$4[+edt]"),
        ("changed", "700", "$aKovač, [-Ivo][+Ivan]$4ill"),
        ("added", "700", "$a[+Z]$4[+aut]"),
    ]


def test_the_only_field_of_its_tag_is_paired_however_much_it_changed():
    assert pair_fields(record("250 ## $aPrvo"), record("020 ## $a1", "250 ## $aDrugo")) == {0: 1}


def test_a_heading_is_followed_to_its_new_tag():
    before = record("100 1# $aHorvat, Ana", "245 10 $aNaslov")
    assert pair_fields(before, record("245 00 $aNaslov", "700 1# $aHorvat, Ana")) == {0: 1, 1: 0}


def test_reordering_is_a_difference():
    first, second, third = "700 1# $aA", "700 1# $aB", "700 1# $aC"
    found = changes(record(first, second, third), record(third, first, second))
    assert found == [("moved", "700", "$aC")]


def test_a_removed_field_stays_where_it_stood():
    lines = compare(
        record("100 1# $aA", "240 10 $aB", "245 10 $aC"), record("100 1# $aA", "245 10 $aC")
    )
    assert [(line.kind, line.at) for line in lines[1:]] == [
        ("same", 0),
        ("removed", None),
        ("same", 1),
    ]


def test_changed_positions_are_named_with_both_meanings():
    before = record(BOOK)
    after = before.with_position("008/35-37", "eng").with_position("008/07-10", "2009")
    assert positions(before, after) == [
        ("07-10", ("2008", []), ("2009", [])),
        ("35-37", ("hrv", ["Croatian"]), ("eng", ["English"])),
    ]


def test_each_of_several_codes_in_a_position_is_named():
    [(key, _, after)] = positions(record(BOOK), record(BOOK).with_position("008/18-21", "ab"))
    assert (key, after) == ("18-21", ("ab  ", ["Illustrations", "Maps"]))


@pytest.mark.parametrize(
    ("before", "after", "keys"),
    [
        ("LDR 00000nam^a2200000^i^4500", "LDR 00000cam^a2200000^i^4500", ["05"]),
        ("007 ta", "007 tb", ["01"]),
        ("006 m^^^^^o^^d^^^^^^^^", "006 m^^^^^q^^d^^^^^^^^", ["06"]),
        ("007 ?a", "007 ?b", []),
        ("001 1", "001 2", []),
    ],
)
def test_every_coded_field_has_its_positions(before, after, keys):
    assert [each[0] for each in positions(record(before), record(after))] == keys


short = st.text("ab ,", max_size=6)
fields = st.one_of(
    st.builds(control_field, st.sampled_from(["001", "007", "008"]), st.text("ta| ", max_size=45)),
    st.builds(
        data_field,
        st.sampled_from(["008", "500", "700"]),
        st.sampled_from(["  ", "1 "]),
        st.lists(st.tuples(st.sampled_from("abc"), short), max_size=3),
    ),
)
records = st.builds(Record, st.text("acm ", max_size=26), st.lists(fields, max_size=6).map(tuple))


@given(records, records)
def test_both_records_can_be_read_back_from_their_difference(before, after):
    lines = compare(before, after)
    assert [line.after for line in lines[1:] if line.after] == list(after.fields)
    assert sorted(line.before for line in lines[1:] if line.before) == sorted(before.fields)
    assert all(line.kind is Kind.SAME for line in lines) == (before == after)
    for line in lines:
        for field, other in ((line.before, Kind.ADDED), (line.after, Kind.REMOVED)):
            if field:
                shown = [each for each in line.subfields if each.kind is not other]
                assert [(each.code, side(each.pieces, other)) for each in shown] == [
                    *field.subfields
                ]
                assert side(line.data, other) == field.data


def side(pieces, other):
    return "".join(text for kind, text in pieces if kind is not other)


def test_another_category_of_007_is_explained_by_its_first_position_alone():
    lines = compare(record(BOOK, "007 ta"), record(BOOK, "007 cr^|n|||||||||"))
    assert [each.key for line in lines for each in line.positions] == ["00"]
