import pytest

from profiles import rules
from profiles.notation import format_field, parse_field
from profiles.serials.ceasing import cease
from tests.links.records import serial


def test_a_ceased_serial_is_correct_and_stays_as_it_is(examples):
    ceased = cease(examples["000005291"], "2020", "knj. 50(2020)", 50)
    assert ceased.value("008/06-14") == "d19262020"
    assert ceased.select("260$c3") == ["1926-2020.", "1958-2020 "]
    assert ceased.value("362$a").endswith("knj.=vol. 7(1940)-knj. 50(2020)")
    assert rules.validate(ceased) == []
    assert cease(ceased, "2020", "knj. 50(2020)") == ceased


@pytest.mark.parametrize(
    ("before", "year", "after"),
    [
        ("$c1990-", "2001", "$c1990-2001."),
        ("$c[1990]- .", "2001", "$c[1990]-2001."),
        ("$c[1990- ]", "2001", "$c[1990-2001]"),
        ("$c1990- .", "200u", "$c1990-[200-]"),
        ("$c1990- .$e(Split)", "2001", "$c1990-2001.$e(Split)"),
    ],
)
def test_the_forms_of_an_open_date(before, year, after):
    record = serial("List").without(lambda f: f.tag == "260").add(parse_field(f"260 ## {before}"))
    ceased = cease(record, year)
    assert format_field(ceased.first("260")) == f"260 ## {after}"
    assert cease(ceased, year) == ceased
