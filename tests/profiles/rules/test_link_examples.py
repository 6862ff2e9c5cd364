from pathlib import Path

import pytest

from profiles.rules import validate
from tests.profiles.rules.support import edited, example

CEASED = (
    "008/06-14=d19262003 && 260 ## $aZagreb :$bŠumarski fakultet,$c1926-2003."
    " && 362 0# $aKnj. 1(1926)-knj. 40(2003) && 300 ## $a40 sv. ;$c24 cm."
)


def lines(name):
    text = Path(__file__).with_name("examples").joinpath(name).read_text(encoding="utf-8")
    return [line for line in text.splitlines() if line and not line.startswith("#")]


def record(line):
    base, edits = line.split(": ", 1)
    return edited(example("serial", CEASED), edits) if base == "ceased" else example(base, edits)


@pytest.mark.parametrize("line", lines("links.txt"))
def test_a_printed_link_raises_nothing(line):
    assert [each.message.render("en") for each in validate(record(line))] == []
