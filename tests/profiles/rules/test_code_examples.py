from pathlib import Path

import pytest

from profiles.rules import validate
from tests.profiles.rules.support import example

TEXT = (Path(__file__).with_name("examples") / "codes.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("line", [each for each in TEXT.splitlines() if each[0] != "#"])
def test_a_correct_example_raises_nothing(line):
    record = example(*line.split(": ", 1))
    assert [each.message.render("en") for each in validate(record)] == []
