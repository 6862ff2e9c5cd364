"""The tables `places` and `place_names`, keyed as the gazetteer is."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from profiles.codes import code_list
from profiles.description.gazetteer import key_of
from profiles.tables import TableError, derived, overlaid, table


class PlaceNames:
    """Each part is worked out when it is first needed, as most places need few of them."""

    @cached_property
    def listed(self) -> Mapping[str, str]:
        """The library's own table, which wins over everything else."""
        found: dict[str, str] = {}
        for code, places in table("places").items():
            if code not in code_list("countries") or not isinstance(places, list):
                raise TableError(
                    f"places: `{code}` must be a MARC country code with a list of places."
                )
            found |= {key_of(place): code for place in places}
        return found

    @cached_property
    def countries(self) -> Mapping[str, list[str]]:
        """The countries of the names that the gazetteer cannot be trusted with."""
        towns = {key: [code] for code, keys in _by_country("towns").items() for key in keys}
        shared = table("place_names")["shared"]
        return towns | {key_of(name): codes.split() for name, codes in shared.items()}

    @cached_property
    def regions(self) -> Mapping[str, tuple[str, ...]]:
        """The codes of states and countries. The keys have no spaces, so `N. J.` is `NJ`."""
        pairs = [(key, code) for code, keys in _by_country("regions").items() for key in keys]
        for code, entry in code_list("countries").items():
            if not entry.obsolete:
                pairs += [(key_of(label.partition("(")[0]), code) for label in entry.label]
        found: dict[str, tuple[str, ...]] = {}
        for key, code in dict.fromkeys((key.replace(" ", ""), code) for key, code in pairs):
            found[key] = (*found.get(key, ()), code)
        return found

    @cached_property
    def publishers(self) -> Mapping[str, list[str]]:
        return _by_country("publishers")

    @cached_property
    def no_place(self) -> frozenset[str]:
        return frozenset(key.replace(" ", "") for key in _keys(table("place_names")["no_place"]))

    @cached_property
    def prepositions(self) -> frozenset[str]:
        return frozenset(_keys(table("place_names")["prepositions"]))

    @cached_property
    def and_others(self) -> list[str]:
        return _keys(table("place_names")["and_others"])

    @cached_property
    def slavic_endings(self) -> Mapping[str, list[str]]:
        return _endings("slavic_endings")

    @cached_property
    def latin_endings(self) -> Mapping[str, list[str]]:
        return _endings("latin_endings")


@derived
def names() -> PlaceNames:
    return PlaceNames()


def check_overlay() -> None:
    """Raises `TableError` for a key of the library's that is no country code."""
    if overlaid("places"):
        _ = names().listed
    for section in overlaid("place_names").keys() & {"towns", "regions", "publishers"}:
        _by_country(section)


def _keys(entry: Any) -> list[str]:
    return [key_of(name) for name in (entry.split(",") if isinstance(entry, str) else entry)]


def _by_country(section: str) -> dict[str, list[str]]:
    entries = table("place_names")[section]
    for code in entries.keys() - code_list("countries").keys():
        raise TableError(f"place_names: {section}: `{code}` must be a MARC country code.")
    return {code: _keys(entry) for code, entry in entries.items()}


def _endings(section: str) -> dict[str, list[str]]:
    entries = table("place_names")[section]
    return {old: [each.strip("^") for each in new.split()] for old, new in entries.items()}
