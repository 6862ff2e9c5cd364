import pytest
from hypothesis import given
from hypothesis import strategies as st

from profiles.notation import format_field, format_record, parse_field, parse_record
from profiles.record import Record, control_field, data_field

characters = st.sampled_from("$^#{} \n\r\ta1") | st.characters()
values = st.lists(characters | st.sampled_from(["{dollar}", "{lcub}", "10 $a"])).map("".join)
tags = st.sampled_from(["001", "008", "245", "FMT", "LKR"])
fields = st.builds(control_field, tags, values) | st.builds(
    data_field,
    tags,
    st.tuples(characters, characters).map("".join),
    st.lists(st.tuples(characters, values), max_size=3),
)


@given(st.builds(Record, values, st.lists(fields, max_size=4).map(tuple)))
def test_any_record_survives_the_notation(record):
    text = format_record(record)
    assert len(text.split("\n")) == len(record.fields) + 1
    assert parse_record(text) == record


@pytest.mark.parametrize(
    ("line", "field"),
    [
        ("245 1# $aA /$cB.", data_field("245", "1 ", [("a", "A /"), ("c", "B.")])),
        ("020 ## $c{dollar}5 #1 ^", data_field("020", "  ", [("c", "$5 #1 ^")])),
        ("500 {num}# $a{lcub}x}{lf}", data_field("500", "# ", [("a", "{x}\n")])),
        ("500 ## ", data_field("500", "  ", [])),
        ("008 ^a{caret}#^", control_field("008", " a^# ")),
    ],
)
def test_how_a_field_is_written(line, field):
    assert (format_field(field), parse_field(line)) == (line, field)


def test_an_unknown_name_in_braces_is_text():
    assert parse_field("500 ## $a{euro}").get("a") == "{euro}"


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_indentation_blank_lines_and_line_ends_are_not_data(newline):
    text = newline.join(["", "  001 1", " ", "  260 3# $31958- ", ""])
    expected = (control_field("001", "1"), data_field("260", "3 ", [("3", "1958- ")]))
    assert parse_record(text) == Record("", expected)
