"""Nothing vanishes silently, and no record makes the converter fail."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cataloging.unimarc import LinkIndex, Totals, convert
from cataloging.unimarc.field_maps import field_maps, read_map
from cataloging.unimarc.position_maps import position_maps, read_group
from cataloging.unimarc.report import reason
from profiles.record import Record, control_field, data_field
from profiles.tables import TableError
from tests.unimarc.helpers import GENERAL, left_out, unimarc
from tests.unimarc.judges import structural_faults


@pytest.mark.parametrize(
    ("lines", "selector", "value", "why"),
    [
        (["955 1# $bvol. 1"], "955", "1# $bvol. 1", "unmapped_field"),
        (["900 #1 $aKrleza$zKrleža"], "900", "#1 $aKrleza$zKrleža", "excluded"),
        (["300 ## $a "], "300", "## $a ", "empty"),
        (["316 ## $5NSK"], "316", "## $5NSK", "no_content"),
        (["200 0# $aA", "200 0# $aB"], "200", "0# $aB", "repeated"),
        (["001 1", "001 2"], "001", "2", "repeated"),
        (["005 danas"], "005", "danas", "bad_date"),
        (["200 0# $aA$zeng"], "200$z", "eng", "unmapped_subfield"),
        (["011 ## $a0352-3861$btisak"], "011$b", "tisak", "excluded"),
        (["675 ## $a82$zhrv"], "675$z", "hrv", "no_subfield"),
        (["700 #1 $aA$aB"], "700$a", "B", "repeated"),
        (["702 #1 $aA$4trad."], "702$4", "trad.", "unknown_code"),
        (["101 0# $ahrv$aqqq"], "101$a", "qqq", "unknown_code"),
        (["606 ## $aA$2rameau"], "606$2", "rameau", "thesaurus"),
        (["801 #0 $bNSK", "801 #3 $bKGZ"], "801", "#3 $bKGZ", "repeated"),
        (["676 ## $a82"], "676/ind1", "#", "indicator"),
        (["327 1# $aA"], "327/ind1", "1", "unmapped_indicator"),
        (["100 ## $a20060707d20059999"], "100$a/13-16", "9999", "single_date"),
        (["100 ## $a20060707d2005    km"], "100$a/18", "m", "no_room"),
        ([GENERAL.replace("hrv ", "hrvb")], "100$a/25", "b", "excluded"),
        (["105 ## $aa   h"], "105$a/04", "h", "unknown_code"),
        (["105 ## $aa" + " " * 12 + "xy"], "105$a/13-14", "xy", "unmapped_position"),
        (["125 ## $aa"], "125$a/00", "a", "other_material"),
    ],
)
def test_omission(lines, selector, value, why):
    assert convert(unimarc(*lines)).omissions == ((selector, value, reason(why)),)


def test_unknown_code_of_the_label_is_reported():
    assert left_out(label="3am x") == [("LDR/05", "3"), ("LDR/09", "x")]


def test_totals_count_occurrences_and_records():
    totals = Totals()
    for lines in (["955 ## $aA", "955 ## $aB"], [], ["955 ## $aC", "200 0# $aN$zeng"]):
        totals.add(convert(unimarc(*lines)).omissions)
    assert totals.records == 3
    assert totals.rows() == [
        ("200$z", reason("unmapped_subfield"), 1, 1, "eng"),
        ("955", reason("unmapped_field"), 3, 2, "## $aA"),
    ]


@pytest.mark.parametrize(
    ("entry", "named"),
    [
        ({"to": "249"}, "to: give the tag"),
        ({"to": "020", "subfields": {"b": "b"}}, r"\$b: give"),
        ({"to": "510", "subfields": {"a": "a"}}, "ind1: ` ` is not valid"),
        ({"to": "500", "subfields": {"a": {"to": "a", "read": "poem"}}}, "read: use one of"),
        ({"to": "500", "cases": [{"if": {"moon": "full"}}]}, "`moon` is unknown"),
    ],
)
def test_faulty_field_mapping_is_refused(entry, named):
    with pytest.raises(TableError, match=named):
        read_map(entry, "3xx.yaml: 300")


@pytest.mark.parametrize(
    ("element", "named"),
    [
        ({"to": "008/28", "for": "BK", "codes": {"h": "h"}}, "`h: h` must pair"),
        ({"to": "008/24", "for": "BK"}, "`008/24` is no element"),
    ],
)
def test_faulty_position_mapping_is_refused(element, named):
    with pytest.raises(TableError, match=named):
        read_group("100", {"$a/20": element})


TAGS = {*field_maps(), *(group.tag for group in position_maps().groups), "001", "005", "801", "802"}
VALUES = st.one_of(
    st.text(max_size=8),
    st.text("abcdu 019|=,.;()[]<>\x88\x89", max_size=40),
    st.sampled_from(["0011", "2001 ", "700 1", "71012", "50010", "5301 ", "20060707a19909999"]),
)
FIELDS = st.one_of(
    st.builds(control_field, st.sampled_from(sorted(TAGS)) | st.text(max_size=4), VALUES),
    st.builds(
        data_field,
        st.sampled_from(sorted(TAGS)) | st.sampled_from(["100", "200", "410", "604"]),
        st.text(" 0123|²", min_size=1, max_size=3),
        st.lists(
            st.tuples(st.sampled_from([*"aaaabcdefghitvx01112345", "", "ab"]), VALUES), max_size=7
        ),
    ),
)
LABELS = st.text(max_size=30) | st.text("nacegjklms 012", min_size=24, max_size=24)


@settings(max_examples=300, deadline=None)
@given(st.builds(Record, LABELS, st.lists(FIELDS, max_size=8).map(tuple)), st.booleans())
def test_any_record_gives_a_sound_marc_21_record(record, is_numbered):
    index = LinkIndex()
    index.add(record, "1" if is_numbered else None)
    assert structural_faults(convert(record, index).record) == []
