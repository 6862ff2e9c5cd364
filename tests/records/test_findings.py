import pytest
from django.utils import translation

from cataloging.records.templatetags.records import after_place
from profiles.findings import Finding, Place, Severity
from profiles.text import Text

TITLE = Place("245", code="a")


@pytest.mark.parametrize(
    ("place", "message", "shown"),
    [
        (Place("007", position="02"), "007/02 (Boja) ne može biti x.", "(Boja) ne može biti x."),
        (Place("LDR", position="07"), "Leader/07 says so.", "says so."),
        (TITLE, "245 $a is empty.", "is empty."),
        (TITLE, "Potpolje 245 $a je prazno.", "je prazno."),
        (TITLE, "U 245 $a piše „x“.", "Ovdje piše „x“."),
        (TITLE, "In 245 $a, a letter is lost.", "Here, a letter is lost."),
        (Place("245"), "Polje 245 završava točkom.", "završava točkom."),
        (Place("245"), "245 $a is empty.", "245 $a is empty."),
        (Place("008", position="18"), "008/18-19 says mu.", "008/18-19 says mu."),
        (Place("047"), "008/18-19 says mu.", "008/18-19 says mu."),
        (Place("006"), "006 and 007 disagree.", "006 and 007 disagree."),
        (TITLE, "Remove it from 245 $a.", "Remove it from 245 $a."),
    ],
)
def test_a_finding_does_not_repeat_its_place(place, message, shown):
    finding = Finding("rule", Severity.ERROR, place, Text(message, message)(), "")
    with translation.override("hr"):
        assert after_place(finding) == shown
