"""The format table from 100 on: its examples raise nothing, and one slip raises one finding."""

from pathlib import Path

import pytest

from cataloging.formats import aleph
from cataloging.formats.errors import Unwritable
from profiles.notation import parse_field
from profiles.rules import validate
from tests.profiles.rules.support import edited, example

PLAIN = (
    "-041 && -240 && -490 && -500 && -700 && -760 && -LKR && 080 1# $a94(497.5)$22011"
    " && 008/33=0 && 245 10 $aNa cesti /$cJack Kerouac."
)
NO_AUTHOR = "-100 && 245 00 $aNa cesti."
ELECTRONIC = (
    "-020 && +006 m^^^^^{0}^^d^^^^^^^^ && 008/23={0} && +500 ## $aNasl. s nasl. zaslona."
    " && 245 10 $aNa cesti$h[Elektronička građa] /$cJack Kerouac."
)
BASES = {
    "plain": "",
    "anonymous": NO_AUTHOR,
    "old": "-020 && 008/07-10=1756 && 260 ## $aU Zagrebu :$bpo Antunu Reineru,$c1756.",
    "thesis": "-020 && 008/24=m && 260 ## $aZadar,$c2008."
    " && +502 ## $aDoktorska disertacija--Sveučilište u Zadru, 2008.",
    "ebook": ELECTRONIC.format("o") + " && 007 cr^|n||||||||| && 300 ## $a1 online jedinica građe."
    " && +538 ## $aPristup: World Wide Web. && +856 40 $uhttp://example.org/",
    "cdrom": ELECTRONIC.format("q") + " && 007 co^|g||||||||| && 300 ## $a1 optički disk (CD-ROM)"
    " && +538 ## $aZahtjevi sustava: Nema dostupnih podataka.",
    "microfilm": "-020 && 008/23=a && 007 hd^afu---buca && 300 ## $a1 mikrofilm :$bpozitiv."
    " && 245 10 $aNa cesti$h[Mikrooblik] /$cJack Kerouac.",
    "video": "-020 && LDR/06=g && 008/18-34=090^^^^^^^^^^^^vl && 007 vd^cvaizs"
    " && 245 10 $aNa cesti$h[Videosnimka] /$cJack Kerouac."
    " && 300 ## $a1 optički disk (DVD) :$bsa zvukom, u bojama ;$c12 cm.",
    "map": "-020 && LDR/06=e && 008/18-34=^^^^^^^a^^^^^0^^^ && 007 aj^canzn"
    " && +034 1# $aa$b300000 && +255 ## $a1:300 000 && 300 ## $a1 zemljop. karta ;$c24 x 30 cm.",
    "bequest": "-020 && LDR/06-07=tc && 008/06-14=i18901938 && 260 ## $c1890-1938."
    " && 245 10 $a[Ostavština Eugena Kumičića],$f1890-1938. && 300 ## $a2 mape."
    " && +520 ## $aRukopisi i pisma. && 008/15-17=xx^ && -044",
}


def read(name):
    text = Path(__file__).with_name("examples").joinpath(name).read_text(encoding="utf-8")
    return [line for line in text.split("\n") if line and not line.startswith("#")]


def record_of(line):
    base, _, edits = line.partition(":")
    edits = edits.removeprefix(" ")
    if base not in BASES:
        return example(base, edits)
    return edited(edited(example("book", PLAIN), BASES[base]), edits)


@pytest.mark.parametrize("line", read("fields.txt"))
def test_a_correct_record_raises_nothing(line):
    assert [each.message.render("en") for each in validate(record_of(line))] == []


@pytest.mark.parametrize("line", read("field_faults.txt"))
def test_one_slip_gives_one_finding(line):
    rule, _, rest = line.partition(" ")

    assert [each.rule for each in validate(record_of(rest))] == [rule]


def is_written(record):
    try:
        aleph.serialise(record)
    except Unwritable:
        return False
    return True


def size_findings(record):
    return [each.rule for each in validate(record) if each.rule.startswith("aleph-")]


@pytest.mark.parametrize("length", [1990, 1997, 1998, 2100])
def test_a_field_is_too_long_exactly_when_the_writer_refuses_it(length):
    record = example("book", f"+520 ## $a{'a' * length}")

    assert size_findings(record) == ([] if is_written(record) else ["aleph-field-size"])
    assert is_written(record) == (length < 1998)


@pytest.mark.parametrize("edits", ["", "-FMT"])
def test_a_record_is_too_long_exactly_when_the_writer_refuses_it(edits):
    long = example("book", edits).add(parse_field(f"520 ## $a{'riječ ' * 6100}kraj"))
    records = [long.add(parse_field(f"500 ## $a{'a' * length}")) for length in range(1, 1200)]
    first_refused = [is_written(each) for each in records].index(False)

    assert size_findings(records[first_refused - 1]) == []
    assert size_findings(records[first_refused]) == ["aleph-record-size"]
