"""Correct serials raise nothing, and a serial with one fault has one finding."""

from pathlib import Path

import pytest

from profiles.rules import validate
from tests.profiles.rules.support import edited, example

JOURNAL = (
    "-022 && -041 && -210 && -222 && -246 && -504 && -515 && -546 && -588 && -770 && -LKR"
    " && 008/06-14=c19909999 && 245 00 $aSunce. && 260 ## $aZagreb :$bAlfa,$c1990- ."
    " && 362 0# $aGod. 1, br. 1(1990)- ."
)
CEASED = (
    "008/06-14=d19901999 && 260 ## $aZagreb :$bAlfa,$c1990-1999. && 300 ## $a10 sv. ;$c24 cm."
    " && 362 0# $aGod. 1, br. 1(1990)-god. 10, br. 1(1999)"
)
LOOSE_LEAF = (
    "LDR/07=i && 007 td && 008/21=l && 008/34=2 && -362"
    " && 300 ## $asv. (slobodni listovi) ;$c24 cm."
    " && +500 ## $aStv. nasl. s nasl. str. (opis građe dana 5. 3. 2020.)."
)
WEBSITE = (
    f"{LOOSE_LEAF} && 007 cr^|n||||||||| && +006 m^^^^^o^^d^^^^^^^^ && 008/18-23=kr^w|o && -300"
    " && 245 00 $aSunce$h[Elektronička građa]. && 310 ## $aStalno se osuvremenjuje"
    " && +520 ## $aPortal o astronomiji. && +538 ## $aPristup: World Wide Web."
    " && +856 40 $uhttp://example.org/$ySunce"
)
BASES = {"journal": "", "ceased": CEASED, "loose-leaf": LOOSE_LEAF, "website": WEBSITE}


def record_of(line):
    base, edits = line.split(": ", 1)
    if base not in BASES:
        return example(base, edits)
    return edited(edited(example("serial", JOURNAL), BASES[base]), edits)


def lines_of(name):
    text = (Path(__file__).with_name("examples") / name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


@pytest.mark.parametrize("line", lines_of("serials.txt"))
def test_a_correct_record_raises_nothing(line):
    assert [each.message.render("en") for each in validate(record_of(line))] == []


@pytest.mark.parametrize("line", lines_of("serial_faults.txt"))
def test_one_fault_gives_one_finding(line):
    rule, record = line.split(" ", 1)

    assert [each.rule for each in validate(record_of(record))] == [rule]
