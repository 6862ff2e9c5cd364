import json

import pymarc
import pytest

from tests.formats.samples import BOOK, entries, faults, only, unreadable, written

LINE = written([BOOK], "json").decode()
DATA = json.loads(LINE)


@pytest.mark.parametrize(
    "text",
    [
        json.dumps([DATA, DATA]),
        json.dumps([DATA, DATA], indent=2, sort_keys=True),
        json.dumps(DATA, indent=1) * 2,
    ],
)
def test_arrays_and_pretty_printing(text):
    assert [entry.record for entry in entries(text.encode())] == [BOOK] * 2


def test_pymarc_reads_what_we_write():
    (theirs,) = pymarc.JSONReader(LINE)
    assert theirs.as_marc() == written([BOOK], "iso2709")


@pytest.mark.parametrize(
    ("bad", "start"),
    [
        (LINE[:70], "The record is cut short"),
        ("not JSON", "The record is not valid JSON"),
        (LINE.strip().replace("Žic", r"\ud800"), "The record is not valid JSON"),
        ('{"title": "A"}', "This is not MARC-in-JSON"),
        (LINE.strip().replace('"000000007"', "7"), "This is not MARC-in-JSON: “7”"),
    ],
)
def test_a_bad_line_spoils_only_itself(bad, start):
    first, second, third = faults(f"{LINE}{bad}\n{LINE}".encode())
    assert (first, second[: len(start)], third) == (None, start, None)


def test_a_repeated_key_loses_nothing():
    text = LINE.replace('{"a":"Žic, Đuro"}', '{"a":"One","a":"Two"}')
    assert only(text.encode()).select("100$a") == ["One", "Two"]


def test_an_unclosed_array_is_reported():
    assert faults(f"[{LINE},".encode())[1].startswith("The file ends before its closing mark")


@pytest.mark.parametrize("text", ["[" * 10_000, '{"a":' * 10_000])
def test_deep_nesting_is_refused(text):
    assert "nested more than 64" in unreadable(text.encode())
