from importlib import import_module

import pytest
from django.apps import apps

from cataloging.records.summary import summarise, title_of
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


@pytest.mark.parametrize(("coded", "shown"), [("uuuu", ""), ("||||", ""), ("19uu", "19uu")])
def test_an_unknown_year_is_no_year(new_book, coded, shown):
    assert summarise(new_book.with_position("008/07-10", coded)).year == shown


def test_rows_stored_earlier_lose_their_unknown_year(catalogue):
    unknown, known = list(catalogue.values())[:2]
    rows = type(unknown).objects
    rows.filter(pk=unknown.pk).update(year="uuuu")
    import_module("cataloging.records.migrations.0003_unknown_year").clear_unknown_years(apps, None)
    assert [rows.get(pk=each.pk).year for each in (unknown, known)] == ["", known.year]
