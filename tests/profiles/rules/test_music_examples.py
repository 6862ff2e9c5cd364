from pathlib import Path

import pytest

from profiles.rules import validate
from tests.profiles.rules.support import edited, example, records_in
from tests.support import CLEAN

BEQUEST = (
    "LDR/06-07=pc && 008/06-34=i18981934ci^^^^^^^^^^^^^^^^^^ && -048 && -240 && -254 && -500"
    " && -655 && 245 10 $aOstavština Blagoja Berse,$f1898-1934. && +260 ## $c1898-1934."
    " && 300 ## $a12 kutija. && +520 ## $aSadrži skice i pisma. && 008/35-37=hrv"
)


def lines_of(name):
    text = (Path(__file__).with_name("examples") / name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


def record_of(line):
    base, edits = line.split(": ", 1)
    if base not in ("manuscript", "bequest"):
        return example(base, edits)
    [manuscript] = [each for each in records_in(CLEAN) if each.leader[6] == "d"]
    return edited(edited(manuscript, BEQUEST if base == "bequest" else ""), edits)


@pytest.mark.parametrize("line", lines_of("music.txt"))
def test_a_correct_record_raises_nothing(line):
    assert [each.message.render("en") for each in validate(record_of(line))] == []


@pytest.mark.parametrize("line", lines_of("music_faults.txt"))
def test_one_fault_gives_one_finding(line):
    assert len([each.rule for each in validate(record_of(line))]) == 1
