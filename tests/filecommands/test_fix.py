import json
from pathlib import Path

import pytest

from cataloging import formats
from profiles.notation import parse_field, parse_record
from tests.formats.samples import content, contents, entries, only, written
from tests.support import CLEAN, PRINTED

SOUND = entries(CLEAN.read_bytes())[0].record


def test_correct_records_are_untouched(run):
    assert run("fix", CLEAN, "-o", "-") == (
        0,
        CLEAN.read_bytes(),
        "Records changed: 0.\nRecords written: 10.\n",
    )


@pytest.mark.parametrize("format", formats.FORMATS)
def test_the_inputs_format_is_written(run, format):
    file = Path("records")
    file.write_bytes(written([SOUND.with_position("008/15-17", "hr")], format))
    status, _, report = run("fix", file, "-o", file)
    (entry,) = entries(file.read_bytes())
    assert (status, entry.format, content(entry.record)) == (0, format, content(SOUND))
    assert report.startswith("Fixed:\n")


def test_what_is_left_needs_a_person(run):
    status, _, report = run("fix", PRINTED, "-o", "out")
    left = [json.loads(line) for line in run("validate", "out", "--json").output.splitlines()]
    assert (status, len(left)) == (1, 18)
    assert [each for line in left for each in line["findings"] if each["fixable"]] == []
    assert "Left for a person" in report


def test_adapting(run):
    foreign = SOUND.without(lambda field: field.tag == "260").add(
        parse_field("264 #1 $aLondon :$bPenguin,$c2020."), parse_field("336 ## $atext")
    )
    adapted = only(run("fix", "-", "-o", "-", "--adapt", stdin=written([foreign], "mrk")).output)
    assert (adapted.all("264", "336"), adapted.select("260$a")) == ([], ["London :"])


def test_an_authority_record_passes_unchanged(run):
    authority = parse_record("LDR 00000nz^^a2200000n^^4500\n100 1# $aName$d1900-")
    status, output, report = run("fix", "-", "-o", "-", stdin=written([authority], "json"))
    assert (status, contents(output)) == (0, [content(authority)])
    assert "Written unchanged (authority record)" in report


def test_printed_text_must_be_converted_first(run):
    status, _, report = run("fix", "-", "-o", "out", stdin=b"245 10 $aNaslov")
    assert (status, Path("out").exists()) == (2, False)
    assert "Convert it first" in report


def test_adapting_reports_what_it_removes_by_tag(run):
    foreign = parse_record(
        "LDR 00000nam^a2200000^i^4500\n001 77\n040 ## $aDLC$erda\n245 00 $aSea.\n"
        "852 ## $jA-1\n852 ## $jA-2\n998 ## $ax"
    )
    _, _, report = run("fix", "-", "-o", "-", "--adapt", stdin=written([foreign], "mrk"))
    lines = [" ".join(line.split()) for line in report.splitlines()]
    assert lines[:5] == [
        "Removed in adapting (occurrences, records, place):",
        "1 1 040$e words dropped or replaced",
        "2 1 852 the whole field",
        "1 1 998 the whole field",
        "Records that do not say whose number 001 is, so it is kept in 035 $9 with no agency: 1.",
    ]
