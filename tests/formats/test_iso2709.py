import pytest

from profiles.notation import parse_field
from tests.formats.samples import BOOK, content, contents, entries, faults, notes, only, written

ONE = written([BOOK], "iso2709")
CUT_SHORT = "The record is cut short. Copy or export it again."


def built(*fields, order=None):
    """A record of raw fields, stored in the given order."""
    order = order or range(len(fields))
    data, starts = b"", {}
    for index in order:
        starts[index] = len(data)
        data += fields[index][1] + b"\x1e"
    directory = b"".join(
        b"%s%04d%05d" % (tag, len(body) + 1, starts[index])
        for index, (tag, body) in enumerate(fields)
    )
    base = 25 + len(directory)
    return b"%05dnam a22%05d i 4500%s\x1e%s\x1d" % (base + len(data) + 1, base, directory, data)


@pytest.mark.parametrize(
    "between", [b"\n", b"\r\n", b"\x00\x00", b"\xef\xbb\xbf", b"\x1d", b"-- next --"]
)
def test_bytes_between_records_change_nothing(between):
    found = entries(between + ONE + between + ONE + between)
    assert [entry.record for entry in found] == [only(ONE)] * 2
    assert [entry.position for entry in found] == [len(between), len(ONE) + 2 * len(between)]


@pytest.mark.parametrize(
    "damaged",
    [
        b"00000" + ONE[5:],
        b"     " + ONE[5:],
        b"%05d" % (2 * len(ONE)) + ONE[5:],
        ONE[:12] + b"00024" + ONE[17:],
        ONE[:27] + b"0003" + ONE[31:],
    ],
)
def test_wrong_lengths_are_repaired_and_noted(damaged):
    first, second = entries(damaged + ONE)
    assert first.record == second.record == only(ONE)
    assert notes(first) == [
        "The stated lengths were wrong; the record was read by its terminators."
    ]


@pytest.mark.parametrize("ending", [b"\x1e", b"\x1d"])
def test_one_terminator_may_be_missing(ending):
    assert contents(ONE[:-2] + ending + ONE) == [content(BOOK)] * 2


@pytest.mark.parametrize("length", [10, 30, 100, len(ONE) - 5])
def test_a_truncated_record_spoils_only_itself(length):
    assert faults(ONE + ONE[:length] + ONE + ONE[:length]) == [None, CUT_SHORT, None, CUT_SHORT]


def test_a_bad_record_keeps_its_bytes_and_place():
    bad = ONE[:30] + b"xx" + ONE[32:]
    entry = entries(ONE + bad + ONE)[1]
    assert (entry.number, entry.raw, entry.where.render("en")) == (2, bad, f"byte {len(ONE)}")
    assert entry.fault.render("en").startswith("The record's leader or directory is damaged.")


def test_the_directory_gives_the_order():
    data = built((b"100", b"1 \x1faOne"), (b"245", b"10\x1faTwo"), order=[1, 0])
    assert only(data).fields == (parse_field("100 1# $aOne"), parse_field("245 10 $aTwo"))


@pytest.mark.parametrize(
    ("body", "line"),
    [
        (b"10Title\x1fcName", "245 10 $aTitle$cName"),
        (b"1\x1faTitle", "245 1# $aTitle"),
        (b"\x1faTitle", "245 ## $aTitle"),
        (b"10\x1f\x1faTitle\x1fb\x1f", "245 10 $aTitle$b"),
    ],
)
def test_malformed_fields_lose_no_text(body, line):
    data = built((b"245", body), (b"500", b"  \x1faNote"))
    assert only(data).fields == (parse_field(line), parse_field("500 ## $aNote"))


def test_a_record_overwritten_up_to_its_terminator_is_a_fault_in_its_place():
    found = entries(ONE + b"X" * (len(ONE) - 1) + b"\x1d" + ONE)
    assert [(each.number, each.record) for each in found] == [
        (1, only(ONE)),
        (2, None),
        (3, only(ONE)),
    ]
