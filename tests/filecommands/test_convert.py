from pathlib import Path

import pytest

from cataloging import formats
from profiles.notation import parse_field, parse_record
from tests.formats.samples import BOOK, entries, titled, written
from tests.support import CLEAN

PRICED = BOOK.add(parse_field("500 ## $a10 US{dollar}"))
UNIMARC = parse_record(
    "LDR 00000nam0^2200000^^^450^\n001 7\n101 0# $ahrv\n200 1# $aNaslov$fAutor\n955 ## $aShelf"
)


def test_every_format_in_turn_gives_the_same_fields(run):
    data = CLEAN.read_bytes()
    for format in formats.FORMATS:
        status, data, report = run("convert", "-", "--to", format, stdin=data)
        assert (status, report) == (0, "Records written: 10.\n")
    assert [each.record.fields for each in entries(data)] == [
        each.record.fields for each in entries(CLEAN.read_bytes())
    ]


def test_system_numbers_are_kept(run):
    assert run("convert", CLEAN, "--to", "aleph").output == CLEAN.read_bytes()


def test_a_refused_record_is_named_and_the_rest_are_written(run):
    data = written([BOOK, PRICED, BOOK], "mrk")
    assert run("convert", "-", "--to", "aleph", stdin=data) == (
        1,
        written([BOOK, BOOK], "aleph"),
        "-, record 2 (line 7, 001 000000007): left out: 500 $a ends in $, which Aleph would join "
        "to the next subfield mark. Reword it, for example with USD.\n"
        "Records written: 2. Left out: 1.\n",
    )


def test_the_output_may_be_the_input_and_keeps_its_mode_and_links(run):
    file, link = Path("records"), Path("link")
    file.write_bytes(written([BOOK], "mrk"))
    file.chmod(0o640)
    link.symlink_to(file)
    assert run("convert", file, "--to", "json", "-o", link).status == 0
    assert (file.read_bytes(), file.stat().st_mode & 0o777) == (written([BOOK], "json"), 0o640)
    assert link.is_symlink()


def test_the_input_is_not_replaced_by_fewer_records(run):
    file, data = Path("records"), written([BOOK, PRICED], "mrk")
    file.write_bytes(data)
    status, _, report = run("convert", file, "--to", "aleph", "-o", file)
    assert (status, file.read_bytes(), list(Path().iterdir())) == (2, data, [file])
    assert "records was left as it was" in report


def test_a_failure_midway_leaves_the_old_output(run):
    Path("out").write_text("old")
    data = written([BOOK], "marcxml") + b"<a>" * 100
    assert run("convert", "-", "--to", "json", "-o", "out", stdin=data).status == 2
    assert [(file.name, file.read_text()) for file in Path().iterdir()] == [("out", "old")]


def test_an_ambiguous_encoding_is_put_to_the_user(run):
    title = titled("Onežskije", "ger")
    data = written([title], "mrk").decode().encode("iso8859-2")
    status, output, report = run("convert", "-", "--to", "mrk", stdin=data)
    assert (status, output) == (2, b"")
    assert "iso-8859-2: “Onežskije”. Name it like this: --encoding" in report
    chosen = run("convert", "-", "--to", "mrk", "--encoding", "latin2", stdin=data)
    assert chosen.output == written([title], "mrk")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["absent", "--to", "json"], "absent cannot be read: there is no such file"),
        ([".", "--to", "json"], ". cannot be read: it is a folder"),
        (["-", "--to", "json"], "-: The file is empty."),
        ([CLEAN, "--to", "json", "-o", "absent/out"], "absent/out cannot be written"),
        ([CLEAN, "--to", "json", "-o", "."], ". cannot be written: it is a folder"),
        ([CLEAN, "--to", "json", "--encoding", "x"], "“x” is not a known encoding"),
        ([CLEAN, "--to", "json", "--unimarc"], "The records are MARC 21 already"),
        ([CLEAN, "--to", "csv"], "invalid choice"),
    ],
)
def test_an_unusable_call(run, arguments, words):
    status, output, report = run("convert", *arguments)
    assert (status, output) == (2, b"")
    assert words in report


def test_unimarc_is_mapped_with_a_report_of_what_was_not(run):
    data = written([UNIMARC, BOOK, UNIMARC], "json")
    status, output, report = run("convert", "-", "--to", "json", "--unimarc", stdin=data)
    assert status == 0
    assert [each.record.value("245$c") for each in entries(output)] == [
        "Autor.",
        "Đuro Žic.",
        "Autor.",
    ]
    assert "-, record 3 (line 3, 001 7): not converted: 955 “## $aShelf”" in report
    assert "-, record 2 (line 2, 001 000000007): This record is MARC 21 already" in report
    assert "\n       2        2  955 " in report


def test_unimarc_without_the_option_changes_format_only_and_says_so(run):
    status, output, report = run("convert", "-", "--to", "mrk", stdin=written([UNIMARC], "json"))
    assert (status, output) == (0, written([UNIMARC], "mrk"))
    assert "holds UNIMARC records (1)" in report
