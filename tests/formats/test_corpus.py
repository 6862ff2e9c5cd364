import csv
import subprocess
from functools import cache

import pytest

from cataloging import formats
from tests.formats.samples import content, contents, entries, written
from tests.support import corpus, tool


@cache
def read(name):
    return entries(corpus(name).read_bytes())


def sources():
    with corpus("SOURCES.tsv").open(encoding="utf-8") as table:
        return [row for row in csv.DictReader(table, delimiter="\t") if row["records"].isdigit()]


def test_every_file_reads_whole_as_the_right_flavour():
    found = {
        row["file"]: [
            entry.record and formats.kind_of(entry.record) is formats.Kind.UNIMARC
            for entry in read(row["file"])
        ]
        for row in sources()
    }
    assert found == {
        row["file"]: [row["file"].startswith("unimarc/")] * int(row["records"]) for row in sources()
    }


def test_holdings_are_recognised():
    kinds = [formats.kind_of(entry.record) for entry in read("marc21/oai-bibsys.xml")]
    assert (kinds.count("holdings"), kinds.count("bibliographic")) == (82, 7)


@pytest.mark.parametrize(
    ("name", "twin"),
    [
        ("marc21/traject-30.mrc", "marc21/traject-30.xml"),
        ("marc21/traject-30.mrc", "marc21/traject-30.ndjson"),
        ("marc21/brkrtest.mrc", "marc21/brkrtest.mrk"),
        ("alephseq/melinda-split-3.seq", "alephseq/melinda-split-3.expected.txt"),
    ],
)
def test_twins_agree(name, twin):
    assert [content(each.record) for each in read(name)] == [
        content(each.record) for each in read(twin)
    ]


def test_iso_2709_files_agree_with_yaz(tmp_path):
    for row in (row for row in sources() if row["file"].endswith(".mrc")):
        # YAZ misreads the record after a line break.
        (tmp_path / "in").write_bytes(corpus(row["file"]).read_bytes().replace(b"\x1d\n", b"\x1d"))
        recode = ["-f", "marc8", "-t", "utf8"] if row["encoding"] == "MARC-8" else []
        command = [tool("yaz-marcdump"), *recode, "-o", "marc", tmp_path / "in"]
        theirs = entries(subprocess.run(command, capture_output=True, check=True).stdout)
        ours = read(row["file"])
        assert [each.record.fields for each in ours] == [each.record.fields for each in theirs]


@pytest.mark.parametrize("format", formats.FORMATS)
def test_real_records_come_back_the_same(format):
    records = [each.record for row in sources() for each in read(row["file"])[:20]]
    records = [each for each in records if len(each.leader) == 24]
    if format == "aleph":
        records = [
            each
            for each in records
            if not any(value.endswith("$") for field in each.fields for _, value in field.subfields)
        ]
    back = entries(written(records, format))
    assert [each.record.fields for each in back] == [each.fields for each in records]


@pytest.mark.parametrize(("ours", "theirs"), [("iso2709", "marc"), ("marcxml", "marcxml")])
def test_yaz_reads_what_we_write(ours, theirs, tmp_path):
    data = written([each.record for each in read("marc21/traject-30.ndjson")], ours)
    (tmp_path / "in").write_bytes(data)
    command = [tool("yaz-marcdump"), "-i", theirs, "-o", "json", tmp_path / "in"]
    assert contents(subprocess.run(command, capture_output=True, check=True).stdout) == contents(
        data
    )
