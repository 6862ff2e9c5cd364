"""Titles."""

from collections.abc import Iterator

from profiles.record import Field
from profiles.rules.checks import Fault, fault, field_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicator


@field_check("245")
def added_entry(field: Field, facts: Facts) -> Iterator[Fault]:
    right = "1" if facts.has("100", "110", "111", "130") else "0"
    if field.indicators[0] in "01" and field.indicators[0] != right:
        yield fault(
            "title-added-entry", position="ind1", repair=set_indicator(1, right), right=right
        )
