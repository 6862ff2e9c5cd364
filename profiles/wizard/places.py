"""The country that a place of publication is in, and what follows from it."""

import re
from collections.abc import Mapping

from profiles import codes
from profiles.record import Field, Record, data_field
from profiles.tables import TableError, derived, table
from profiles.text import fold
from profiles.wizard.coded import CROATIA
from profiles.wizard.derivations import follow_field, with_position

_COUNTRY = "008/15-17"


@derived
def _countries() -> Mapping[str, str]:
    found: dict[str, str] = {}
    for code, places in table("places").items():
        if code not in codes.code_list("countries") or not isinstance(places, list):
            raise TableError(f"places: `{code}` must be a MARC country code with a list of places.")
        found |= {fold(place): code for place in places}
    return found


def country_of(place: str) -> str:
    """The MARC code for a place as 260 $a has it, or an empty string if it is not listed."""
    return _countries().get(fold(re.sub(r"\[etc\.\]|[\[\]?:;,]", "", place).strip()), "")


@derived
def _states() -> frozenset[str]:
    return frozenset(fold(each.label.hr) for each in codes.code_list("countries").values())


def is_jurisdiction(name: str) -> bool:
    """Whether a corporate name is that of a state, a county or a town."""
    name = fold(name.rstrip(" ."))
    return name in _states() or name in _countries() or name.endswith(" zupanija")


def country(before: Record, after: Record) -> Record:
    """The first place gives 008/15-17. 044 lists several countries, or marks Croatia alone."""
    if before.all("044") != after.all("044"):
        return after
    old, new = (country_of(each.value("260$a")) for each in (before, after))
    if new and new != old and after.value(_COUNTRY).strip() == (old or CROATIA):
        if before.first("044") not in (None, _country_field(before)):
            return after
        after = with_position(after, _COUNTRY, new)
    return follow_field(before, after, _country_field)


def _country_field(record: Record) -> Field | None:
    imprint = record.first("260")
    further = map(country_of, imprint.values("a")[1:] if imprint else ())
    found = list(dict.fromkeys(filter(None, (record.value(_COUNTRY).strip(), *further))))
    subfields = [("a", code) for code in found] + [("c", "hr")] * (CROATIA in found)
    return data_field("044", "  ", subfields) if len(subfields) > 1 else None
