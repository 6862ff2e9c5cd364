import pytest

from cataloging.records.summary import title_of
from profiles.notation import parse_record


@pytest.mark.parametrize(
    ("subfields", "title"),
    [
        ("$aNa cesti.", "Na cesti"),
        ("$a1984.", "1984"),
        ("$aCijene, plaće itd.", "Cijene, plaće itd."),
        ("$aA onda... /$cAna Ivić.", "A onda..."),
        ("$aO čemu? :$bprilog.", "O čemu?"),
    ],
)
def test_a_listed_title_loses_its_mark_but_not_its_own_stop(subfields, title):
    assert title_of(parse_record(f"245 00 {subfields}")) == title
