"""Real UNIMARC files from five libraries."""

import re
import subprocess
from functools import cache

import pytest

from cataloging import formats
from cataloging.unimarc import LinkIndex, convert
from profiles.identity import local_key
from profiles.links import LINK_TAGS, parse_w
from profiles.notation import format_record
from tests.support import corpus, tool
from tests.unimarc.judges import structural_faults

FILES = {
    "bnf-sru-peter.xml": 49,
    "bnr-books.mrc": 10,
    "bsg-print.xml": 1,
    "sbn-bncf.mrc": 5,
    "sciencespo-serials.mrc": 3064,
}
# What marclint says of NSK's local subfield, of the source's own wording, and of the full stop
# that MARC 21 and the mapping put before another author's title.
NOT_THE_CONVERTERS = re.compile(
    r"035: Subfield _9|245: (First word|Subfield _c initials|Subfield _h must have matching"
    r"|Subfield _b should be preceded)"
)
each_file = pytest.mark.parametrize("name", FILES)


@cache
def conversions(name):
    with corpus(f"unimarc/{name}").open("rb") as stream:
        records = [entry.record for entry in formats.read(stream)]
    index = LinkIndex()
    for record in records:
        index.add(record)
    return [(record, convert(record, index)) for record in records]


def letters(text):
    return re.sub(r"\{dollar}|\W|ISSN|ISBN", "", text, flags=re.IGNORECASE).lower()


@each_file
def test_every_record_becomes_sound_marc_21(name):
    faults = [structural_faults(conversion.record) for _, conversion in conversions(name)]
    assert faults == [[]] * FILES[name]


@each_file
def test_all_text_is_in_the_result_or_in_the_report(name):
    """Looks for the text itself, so it does not rely on the converter's own bookkeeping."""
    lost = []
    for original, (record, omissions) in conversions(name):
        kept = letters(" ".join(value for field in record.fields for _, value in field.subfields))
        kept += letters(format_record(record._replace(fields=tuple(record.all("001", "005")))))
        for field in original.fields:
            reported = letters("".join(e.value for e in omissions if e.selector[:3] == field.tag))
            for code, value in field.subfields or [("", field.data)]:
                is_coded = field.tag.startswith("1") or (field.tag[0], code) in {
                    ("7", "4"),
                    ("4", "1"),
                }
                words = map(letters, re.split(r"[\s\x88\x89\x98\x9c]", value))
                if not is_coded and any(w not in kept and w not in reported for w in words):
                    lost.append((original.control("001"), field.tag, code, value))
    assert lost == []


def test_links_within_the_file_lead_to_a_record_with_that_issn():
    records = [conversion.record for _, conversion in conversions("sciencespo-serials.mrc")]
    by_key = {local_key(record): record for record in records}
    links = [field for record in records for field in record.all(*LINK_TAGS) if field.has("w")]
    targets = [by_key[parse_w(field.get("w")).number] for field in links]
    assert len(links) > 100
    assert [field.get("x") for field in links] == [target.value("022$a") for target in targets]


def test_marclint_finds_no_fault_of_the_converter(tmp_path):
    marclint, path = tool("marclint"), tmp_path / "converted.mrc"
    with path.open("wb") as stream, formats.Writer(stream, "iso2709") as writer:
        for name in FILES:
            for _, conversion in conversions(name):
                writer.write(conversion.record)
    output = subprocess.run([marclint, path], capture_output=True, check=False).stdout
    warnings = re.findall(r"^\w{3}: .*", output.decode(errors="replace"), re.MULTILINE)
    assert warnings
    assert [each for each in warnings if not NOT_THE_CONVERTERS.match(each)] == []
