from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from profiles.merge import merge
from profiles.notation import format_field, parse_field, parse_record
from profiles.record import Record, control_field, data_field

BASE = parse_record("""
    LDR 00000nam^a2200000^i^4500
    005 20080630120000.0
    008 080604s2008^^^^ci^^^^^^^^^^^^000^f^hrv^^
    100 1# $aKerouac, Jack$4aut
    245 10 $aNa cesti.
    500 ## $aPrijevod djela: On the road.
    500 ## $aAutorova slika na omotu.
    700 1# $aFurlan Zaborac, Lada$4trl
    700 1# $aMarić, Ana$4edt
    998 ## $marep0806
""")


def put(record, index, *lines):
    return record.replace(index, *map(parse_field, lines))


def add(record, *lines):
    return record.add(*map(parse_field, lines))


def test_changes_to_different_fields_are_both_kept():
    mine = add(put(BASE, 3, "245 10 $aNa putu."), "300 ## $a301 str.")
    theirs = add(put(BASE, 4), "250 ## $a2. izd.")
    expected = add(
        put(put(BASE, 4), 3, "245 10 $aNa putu."), "250 ## $a2. izd.", "300 ## $a301 str."
    )
    assert merge(BASE, mine, theirs) == merge(BASE, theirs, mine) == (expected, [])


def test_an_edit_follows_a_field_that_the_other_side_moved():
    moved = BASE.replace(7).replace(6, BASE.fields[7], BASE.fields[6])
    edited = put(BASE, 7, "700 1# $aMarić, Ana$4ill")
    expected = put(moved, 6, "700 1# $aMarić, Ana$4ill")
    assert merge(BASE, moved, edited) == merge(BASE, edited, moved) == (expected, [])


def test_fixed_fields_merge_by_position():
    mine = BASE.with_position("008/33", "1").with_position("LDR/05", "c")
    theirs = BASE.with_position("008/35-37", "eng").with_position("LDR/17", "8")
    expected = mine.with_position("008/35-37", "eng").with_position("LDR/17", "8")
    assert merge(BASE, mine, theirs) == (expected, [])


def test_two_dates_clash_whole_and_their_digits_never_mix():
    mine = BASE.with_position("008/07-10", "2009")
    theirs = BASE.with_position("008/07-10", "2018").with_position("008/33", "1")
    record, (clash,) = merge(BASE, mine, theirs)
    assert (clash.mine.data, clash.theirs.data, clash.positions[0].key) == ("2009", "2018", "07-10")
    assert record == mine.with_position("008/33", "1")
    assert merge(BASE, mine, theirs, [0]).record == theirs


def test_the_codes_of_two_materials_are_not_mixed():
    score = BASE.with_position("LDR/06", "c").with_position("008/18-19", "sn")
    _, (clash,) = merge(BASE, score, BASE.with_position("008/33", "1"))
    assert (clash.positions[0].start, clash.positions[-1].stop) == (18, 35)


def test_times_and_signatures_never_clash():
    mine = put(BASE.with_control("005", "20260101000000.0"), 8, "998 ## $marep0806$mkata2601")
    theirs = put(BASE.with_control("005", "20260202000000.0"), 8, "998 ## $marep0806$skole2602")
    assert merge(BASE, mine, theirs) == (
        put(theirs, 8, "998 ## $marep0806$skole2602$mkata2601"),
        [],
    )


@pytest.mark.parametrize(
    ("mine", "theirs"),
    [
        (put(BASE, 3, "245 10 $aNa putu."), put(BASE, 3, "245 10 $aNa cesti :$broman.")),
        (put(BASE, 5), put(BASE, 5, "500 ## $aAutorova slika na koricama.")),
        (put(BASE, 5, "500 ## $aAutorova slika na koricama."), put(BASE, 5)),
        (add(BASE, "044 ## $aci"), add(BASE, "044 ## $axv")),
    ],
)
def test_a_clash_goes_to_the_side_that_is_chosen(mine, theirs):
    record, clashes = merge(BASE, mine, theirs)
    assert (record, len(clashes)) == (mine, 1)
    assert merge(BASE, mine, theirs, [0]).record == theirs


def test_two_added_main_entries_clash():
    base = put(BASE, 2)
    merged = merge(base, add(base, "100 1# $aKerouac, Jack"), add(base, "110 2# $aMatica"))
    assert [format_field(clash.theirs) for clash in merged.clashes] == ["110 2# $aMatica"]


def test_the_same_addition_is_made_once():
    theirs = add(BASE, "504 ## $aBibliografija.")
    mine = add(theirs, "653 ## $aceste")
    assert merge(BASE, mine, theirs) == (mine, [])


FIELDS = st.one_of(
    st.builds(control_field, st.sampled_from(["005", "007", "008"]), st.text("ta |", max_size=3)),
    st.builds(
        data_field,
        st.sampled_from(["100", "245", "500", "998", "XYZ"]),
        st.sampled_from(["  ", "10"]),
        st.lists(st.tuples(st.sampled_from("ab"), st.sampled_from(["x", "y", "x y"])), max_size=2),
    ),
)
RECORDS = st.builds(
    Record, st.sampled_from([BASE.leader, "", "x" * 24]), st.lists(FIELDS, max_size=5).map(tuple)
)


@given(RECORDS, RECORDS, RECORDS)
def test_nothing_that_either_side_wrote_vanishes_without_a_clash(base, mine, theirs):
    record, clashes = merge(base, mine, theirs)
    given_up = {clash.theirs for clash in clashes}
    written = {*mine.fields, *theirs.fields} - set(base.fields)
    whole = {field for field in written if not field.is_control and field.tag != "998"}
    assert whole <= set(record.fields) | given_up
    assert {f for f in record.fields if not f.is_control and f.tag != "998"} <= {
        *mine.fields,
        *theirs.fields,
    }


@given(RECORDS, RECORDS)
def test_a_side_that_changed_nothing_changes_nothing(base, changed):
    for sides in ((changed, base), (base, changed), (changed, changed)):
        assert merge(base, *sides) == (changed, [])


@given(st.lists(st.tuples(st.booleans(), st.sampled_from(["keep", "edit", "drop", "add"]))))
def test_work_on_different_fields_merges_without_a_clash(plan):
    def note(number, ending=""):
        return data_field("500", "  ", [("a", f"a{number} b{number} c{number}{ending}")])

    def done(*sides):
        fields = []
        for number, (side, action) in enumerate(plan):
            added = note(-1000 - number)
            made = {"edit": [note(number, " x")], "drop": [], "add": [note(number), added]}
            fields += made.get(action, [note(number)]) if side in sides else [note(number)]
        return Record(BASE.leader, tuple(fields))

    record, clashes = merge(done(), done(True), done(False))
    assert (Counter(record.fields), clashes) == (Counter(done(True, False).fields), [])
