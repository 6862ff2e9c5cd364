import re

import pytest

from profiles.music.practice import practice
from profiles.rules import validate
from profiles.tables import TableError
from tests.profiles.wizard.support import fill, lines
from tests.support import ROOT


def test_the_manuals_example_adds_a_carrier(overlay):
    manual = (ROOT / "docs" / "wizards.md").read_text(encoding="utf-8")
    overlay(re.search(r"```yaml\n(music:.*?)```", manual, re.DOTALL)[1])
    record = fill("recording", recording_carrier={"carrier": "cylinder"})
    assert lines(record, "007", "300") == ["007 se^imssnnuwhna", "300 ## $a1 cilindar :$bmono."]
    assert [each for each in validate(record) if each.place.tag == "007"] == []


@pytest.mark.parametrize(
    ("change", "message"),
    [("unit: [CD]", "cd: give `unit` in its three forms"), ("coded: sz", "cd: `coded` must be")],
)
def test_a_mistake_in_a_carrier_names_its_place(overlay, change, message):
    overlay(f"music: {{carriers: {{cd: {{{change}}}}}}}")
    with pytest.raises(TableError, match=message):
        practice()
