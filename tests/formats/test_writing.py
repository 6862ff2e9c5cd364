import io
from unicodedata import normalize

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cataloging import formats
from profiles.record import Field, Record, control_field, data_field
from tests.formats.samples import BOOK, LEADER, content, contents, entries, record, refusal, written

EACH_FORMAT = pytest.mark.parametrize("format", formats.FORMATS)
TRICKY = [
    *"$^\\{}#|-&<>\"' \t\n\r\x1b\x1f\x85\u2028\ufeffčŽ𝄞",
    "{dollar}",
    "{acute}",
    "&#x41;",
    "$9^",
    "]]>",
]


def texts(pieces):
    return st.lists(pieces, max_size=5).map(lambda parts: normalize("NFC", "".join(parts)))


def records(values, codes, indicators):
    subfields = st.lists(st.tuples(codes, values), min_size=1, max_size=3)
    tags = st.sampled_from(["010", "245", "500", "880", "LKR", "CAT"])
    data_fields = st.builds(
        data_field, tags, st.text(indicators, min_size=2, max_size=2), subfields
    )
    controls = st.builds(control_field, st.sampled_from(["001", "007", "008", "SYS"]), values)
    return st.builds(
        Record, st.just(LEADER), st.lists(data_fields | controls, max_size=4).map(tuple)
    )


ORDINARY = records(
    texts(st.characters(categories=["L", "N", "Zs"]) | st.sampled_from(" -.,#|&<\\{}")),
    st.sampled_from("abz09"),
    " 019",
)
HOSTILE = records(
    texts(st.sampled_from(TRICKY) | st.characters()), st.sampled_from('a9$ č\\"'), " 1$\\#^<č\n"
)


@EACH_FORMAT
@settings(max_examples=40)
@given(st.lists(ORDINARY, min_size=1, max_size=3))
def test_ordinary_records_come_back_the_same(format, originals):
    assert contents(written(originals, format)) == [content(each) for each in originals]


@EACH_FORMAT
@settings(max_examples=120)
@given(HOSTILE)
def test_any_record_comes_back_the_same_or_is_refused(format, original):
    try:
        data = written([original, BOOK], format)
    except formats.Unwritable as error:
        assert error.tag in [field.tag for field in original.fields]  # noqa: PT017
    else:
        assert contents(data) == [content(original), content(BOOK)]


@EACH_FORMAT
def test_a_local_fmt_survives(format):
    local = BOOK._replace(fields=(control_field("FMT", "RP"), *BOOK.fields))
    assert contents(written([local], format)) == [content(local)]


@pytest.mark.parametrize(
    ("format", "field", "start"),
    [
        ("iso2709", data_field("500", "  ", [("a", "č" * 5000)]), "Field 500 is 10005 bytes long"),
        ("iso2709", data_field("500", "  ", [("a", "x\x1fb")]), "Field 500 holds the control"),
        ("iso2709", data_field("500", "  ", [("č", "x")]), "Field 500 has a subfield code"),
        ("iso2709", control_field("500", "x"), "Field 500 has no indicators"),
        ("iso2709", Field("CAT", "  "), "Field CAT has no subfields"),
        ("marcxml", data_field("500", "  ", [("a", "x\x1b")]), "Field 500 holds the control"),
        ("mrk", data_field("500", "  ", [("a", "x\ny")]), "Field 500 holds the control"),
        ("json", data_field("500", "  ", [("a", "\ud800")]), "Field 500 holds the control"),
        ("json", data_field("500", "1", [("a", "x")]), "Field 500 needs two indicators"),
        ("json", data_field("50", "  ", [("a", "x")]), "“50” cannot be a field's tag"),
    ],
)
def test_a_refusal_names_the_field_and_writes_nothing(format, field, start):
    stream = io.BytesIO()
    with formats.Writer(stream, format) as writer:
        with pytest.raises(formats.Unwritable) as caught:
            writer.write(BOOK.add(field))
        writer.write(BOOK)
    assert (caught.value.tag, str(caught.value)[: len(start)]) == (field.tag, start)
    assert stream.getvalue() == written([BOOK], format)


def test_iso_2709_holds_a_record_of_99_999_bytes_and_no_more():
    def of_size(extra):
        sizes = [9000] * 10 + [9786 + extra]
        return record(*(data_field("500", "  ", [("a", "x" * size)]) for size in sizes))

    assert len(written([of_size(0)], "iso2709")) == 99_999
    assert str(refusal(of_size(1), "iso2709")).startswith("The record is 100000 bytes long")


@pytest.mark.parametrize(
    ("given_numbers", "expected"),
    [
        ([None, None], [900000001, 900000002]),
        (["000000900", None, 7], [900, 900000002, 7]),
        (["2", None], [2, 900000002]),
        (["5", "5"], [5, 900000002]),
        (["000000000"], [900000001]),
        (["900000002", None], [900000002, 900000003]),
    ],
)
def test_sequential_neighbours_differ(given_numbers, expected):
    stream = io.BytesIO()
    with formats.Writer(stream, "aleph") as writer:
        for number in given_numbers:
            writer.write(BOOK, number)
    assert [int(entry.system_number) for entry in entries(stream.getvalue())] == expected


def test_a_system_number_has_at_most_nine_digits():
    with pytest.raises(formats.Unwritable, match="system number"):
        formats.Writer(io.BytesIO(), "aleph").write(BOOK, "1234567890")


def test_interrupted_xml_does_not_look_complete():
    stream = io.BytesIO()
    with pytest.raises(KeyboardInterrupt), formats.Writer(stream, "marcxml"):
        raise KeyboardInterrupt
    assert b"</collection>" not in stream.getvalue()
