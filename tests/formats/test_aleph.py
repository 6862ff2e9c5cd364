import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cataloging import formats
from profiles.notation import format_record, parse_field
from profiles.record import control_field, data_field
from tests.formats.samples import BOOK, entries, faults, notes, only, record, refusal, written
from tests.support import CLEAN, PRINTED, tool

HEAD = "000000001 LDR   L 00000nam^a2200000^i^4500\n"


def sequential(*lines):
    return (HEAD + "".join(f"000000001 {line}\n" for line in lines)).encode()


def note(text):
    return data_field("500", "  ", [("a", text)])


@pytest.mark.parametrize("path", [CLEAN, PRINTED])
def test_the_examples_are_written_back_byte_for_byte(path):
    data = path.read_bytes()
    assert (
        b"".join(
            formats.aleph.numbered(
                formats.serialise(entry.record, "aleph"), int(entry.system_number)
            )
            for entry in entries(data)
        )
        == data
    )


def test_a_hyphen_among_carets_is_data():
    assert entries(PRINTED.read_bytes())[0].record.value("008/22-25") == "  - "


def test_a_site_that_writes_blanks_as_hyphens():
    data = (
        b"000000001 LDR   L -----ngm-a22------a-4500\n"
        b"000000001 001   L a-1\n"
        b"000000001 007   L cr-bn----auaua\n"
        b"000000001 008   L 140729p20102009xxu----e------------eng--\n"
    )
    assert format_record(only(data)).split("\n") == [
        "LDR ^^^^^ngm^a22^^^^^^a^4500",
        "001 a-1",
        "007 cr^bn^---auaua",
        "008 140729p20102009xxu---^e^^^^^^^^^^^^eng^^",
    ]


def test_a_short_008_is_not_padded():
    assert only(sequential("008   L 200101s2020^^^^ci")).control("008") == "200101s2020    ci"


def test_a_raw_newline_is_joined_and_noted():
    (entry,) = entries(sequential("60010 L $$aCicero$$xManus\ncripts.", "650 0 L $$aText"))
    assert entry.record.select("600$x") == ["Manuscripts."]
    assert notes(entry) == ["Field 600 was broken across lines; “cripts.” was joined to it."]


@pytest.mark.parametrize("line", ["00000001 24510 L $$aTitle", "000000001 245 L $$aTitle"])
def test_a_damaged_line_is_not_taken_for_the_rest_of_a_field(line):
    data = sequential(f"100   L $$aName\n{line}") + HEAD.replace("1", "2", 1).encode()
    assert faults(data) == [
        f"The line “{line}” is not laid out as `000000001 24510 L $$a…`. "
        "Correct its first 18 columns.",
        None,
    ]


def test_joined_files_that_repeat_a_number_stay_apart():
    assert [entry.position for entry in entries(written([BOOK], "aleph") * 2)] == [1, 7]


def test_continuation_lines_are_joined():
    data = sequential("520   L $$aOne", "520   L $$9^$$btwo^", "520   L $$9^^$$bthree$$cfour")
    assert only(data).fields == (parse_field("520 ## $aOne$btwo three$cfour"),)


def test_a_long_field_is_cut_at_spaces():
    words = " ".join(["riječ"] * 300)
    long = record(data_field("520", "8 ", [("a", "Sažetak"), ("b", words)]))
    lines = [line[18:] for line in written([long], "aleph").decode().splitlines()[2:]]
    assert [(line[:13], line[-2:], len(line.encode())) for line in lines] == [
        ("$$aSažetak", "ak", 11),
        ("$$9^$$briječ ", "č^", 994),
        ("$$9^^$$briječ", "č^", 995),
        ("$$9^^$$briječ", "eč", 133),
    ]


@settings(max_examples=40)
@given(
    st.lists(
        st.lists(st.sampled_from([" ", "^", "$x", "ž" * 90 + " ", "w" * 400 + " "]), max_size=25),
        min_size=1,
        max_size=3,
    )
)
def test_long_fields_come_back_the_same(values):
    long = record(data_field("505", "0 ", [("a", "".join(parts)) for parts in values]))
    data = written([long], "aleph")
    assert max(map(len, data.splitlines())) <= 18 + 2000
    assert only(data) == long


@pytest.mark.parametrize(
    ("fields", "start"),
    [
        ([note("a $$b")], "500 $a holds $$"),
        ([note("10 US$")], "500 $a ends in $"),
        ([note("a\nb")], "Field 500 holds the control character U+000A"),
        ([note("x" * 2001)], "Field 500 runs for about 2000 bytes"),
        ([data_field("500", "  ", [("9", "^")])], "Field 500 opens with $9^"),
        ([control_field("008", "a^b")], "Field 008 holds ^"),
        (
            [note("x" * 987)] * 45,
            "The record is 45046 bytes long, and Aleph sequential allows 44946",
        ),
        ([data_field("500", "  ", [("a", "")] * 501)] * 10, "The record has 5010 subfields"),
    ],
)
def test_what_aleph_cannot_hold_is_refused(fields, start):
    assert str(refusal(record(*fields), "aleph"))[: len(start)] == start


def test_a_price_may_open_with_a_dollar():
    priced = record(data_field("020", "  ", [("c", "$12.00"), ("q", "US$ 3")]))
    assert only(written([priced], "aleph")) == priced


@pytest.mark.parametrize(
    ("kind", "expected"), [("as", "SE"), ("jm", "MU"), ("z ", "AU"), ("x ", "HO")]
)
def test_fmt_is_derived_and_not_kept(kind, expected):
    original = BOOK.with_position("LDR/06-07", kind)
    data = written([original], "aleph")
    assert data.splitlines()[0].decode() == f"900000001 FMT   L {expected}"
    assert only(data) == original


@pytest.mark.parametrize(
    ("line", "status"), [("DEL ## $aY", "d"), ("STA ## $aDELETED", "d"), ("STA ## $aOK", "n")]
)
def test_removing_alephs_fields_keeps_a_deletion(line, status):
    own = BOOK.add(parse_field(line), parse_field("LKR ## $aUP$b1"), control_field("FMT", "RP"))
    assert formats.without_aleph_fields(own) == BOOK.with_position("LDR/05", status)


def test_catmandu_reads_what_we_write():
    command = [
        tool("catmandu"),
        "convert",
        "MARC",
        "--type",
        "ALEPHSEQ",
        "to",
        "MARC",
        "--type",
        "XML",
    ]
    ours = [formats.without_aleph_fields(entry.record) for entry in entries(CLEAN.read_bytes())]
    data = written(ours, "aleph")
    theirs = subprocess.run(command, input=data, capture_output=True, check=True).stdout
    # Catmandu leaves the carets in 007.
    theirs = theirs.replace(b"^", b" ")
    assert [formats.without_aleph_fields(entry.record) for entry in entries(theirs)] == ours
