"""The country of a record, as its imprint and its ISBN show it."""

import re

from profiles.codes import code_list, iso_country, marc_country
from profiles.description.guess import Certainty, Guess
from profiles.description.places import (
    NO_PLACE,
    by_publisher,
    large_namesakes,
    listed_country,
    namesakes,
    read_place,
)
from profiles.record import Field, Record
from profiles.tables import table
from profiles.text import Message, Text, texts

_MARKS = " :;,"


def phrase(key: str, /, **values: object) -> Message:
    return texts(__file__, "origins")[key](**values)


def label(list_name: str, code: str) -> Text | str:
    known = code_list(list_name).get(code)
    return known.label if known else code


def imprint_of(record: Record) -> Field | None:
    published = (each for each in record.all("264") if each.indicators[1:] == "1")
    return record.first("260") or next(published, None)


def places_of(record: Record) -> list[tuple[str, str]]:
    """Each place of publication with the publisher that follows it. An article has its host's."""
    imprint = imprint_of(record)
    if not (imprint and imprint.has("a")):
        place, colon, publisher = record.value("773$d").partition(":")
        return [(place.strip(), publisher)] if colon else []
    pairs = imprint.subfields
    return [
        (value.strip(_MARKS), next((name for code, name in pairs[at:] if code == "b"), ""))
        for at, (code, value) in enumerate(pairs)
        if code == "a" and value.strip(_MARKS)
    ]


def isbn_countries(record: Record) -> list[str]:
    """The ISO codes of the countries that share the group of the record's first ISBN."""
    digits = re.sub("[^0-9X]", "", record.value("020$a").upper().partition("(")[0])
    if len(digits) not in (10, 13):
        return []
    number, groups = (
        digits if len(digits) == 13 else f"978{digits}",
        table("origins")["isbn_groups"],
    )
    return next((groups[number[:end]].split() for end in range(4, 9) if number[:end] in groups), [])


def languages_of(iso: str) -> list[str]:
    return table("origins")["languages"].get(iso, "").split()


def countries_of(place: str, publisher: str, record: Record) -> tuple[str, ...]:
    """What a place may mean. The publisher or the ISBN decides between towns of the same name."""
    countries = read_place(place).countries
    if len(countries) < 2:
        return countries
    group = isbn_countries(record)
    by_isbn = [code for code in countries if iso_country(code) in group]
    return tuple(by_publisher(countries, publisher) or by_isbn or countries)


def guess_country(record: Record) -> Guess | None:
    """008/15-17."""
    group = isbn_countries(record)
    by_isbn = marc_country(group[0]) if len(group) == 1 else ""
    places = places_of(record)
    if not places:
        # Of a group that several countries share, the first publishes the most.
        shared = tuple(map(marc_country, group))
        options = shared if len(shared) > 1 else ()
        return (
            Guess(shared[0], Certainty.ASSUMED, phrase("country_by_isbn"), options)
            if group
            else None
        )
    place, publisher = places[0]
    countries, found = countries_of(place, publisher, record), read_place(place)
    if not countries:
        options = (by_isbn, NO_PLACE) if by_isbn else ()
        return Guess(by_isbn, Certainty.DOUBTFUL, phrase("place_unknown", place=place), options)
    if len(countries) > 1:
        reason = phrase("place_shared", place=place)
        return Guess(countries[0], Certainty.DOUBTFUL, reason, countries)
    code = countries[0]
    is_borne_out = iso_country(code) in group
    if by_isbn and code != NO_PLACE and not is_borne_out:
        namesake = by_isbn in namesakes(place) and iso_country(code) != "HR"
        if namesake or not found.well_known:
            reason = phrase("place_against_isbn", place=place, country=label("countries", by_isbn))
            return Guess(code, Certainty.DOUBTFUL, reason, (code, by_isbn))
    # A group that several countries share names no other country, but speaks against this one.
    if len(group) > 1 and code != NO_PLACE and not (is_borne_out or listed_country(place)):
        return Guess(code, Certainty.ASSUMED, phrase("country_by_place", place=place))
    if not is_borne_out and (others := large_namesakes(place, code)):
        return Guess(code, Certainty.ASSUMED, phrase("country_by_place", place=place), others)
    if found.well_known or is_borne_out:
        return Guess(code, Certainty.EVIDENT, phrase("country_by_place", place=place))
    return Guess(code, Certainty.ASSUMED, phrase("country_by_small_place", place=place))
