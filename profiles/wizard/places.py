"""What follows from the places of publication: 044, and a stored record's 008/15-17."""

from collections.abc import Iterator

from profiles.description.guess import Certainty
from profiles.description.origins import countries_of, guess_country, phrase, places_of
from profiles.description.places import CROATIA, NO_PLACE, country_of, is_jurisdiction
from profiles.record import Field, Record
from profiles.wizard.assumptions import Assumption
from profiles.wizard.derivations import with_position

__all__ = ["country", "country_of", "further_places", "is_jurisdiction"]

_COUNTRY = "008/15-17"
_VARIOUS = "vp"
_CROATIA_BY_ISO = ("hr", "HRV")


def country(before: Record, after: Record) -> Record:
    """044 lists the countries of several places, or marks Croatia alone."""
    if before.all("044") == after.all("044") and after.first("001"):
        after = _carried_along(before, after)
    old, new = _countries(before), _countries(after)
    if old == new or not new or _are_chosen(before, after):
        return after
    field = after.first("044") or Field("044", "  ")
    present, earlier = field.values("a"), before.select("044$a") or old[:1]
    removed = set(old) - set(earlier)
    added = [code for code in present if code not in old]
    codes = list(dict.fromkeys([new[0], *(c for c in new if c not in removed), *added]))
    others = [each for each in field.subfields if each.code != "a"]
    if CROATIA not in codes:
        others = [each for each in others if each.value not in _CROATIA_BY_ISO]
    is_newly_croatian = CROATIA in codes and CROATIA not in earlier and not field.has("c")
    subfields = [*(("a", code) for code in codes), *others, *[("c", "hr")] * is_newly_croatian]
    wanted = [field.with_subfields(subfields)] if len(subfields) > 1 else []
    if field in after.fields:
        return after.replace(after.fields.index(field), *wanted)
    return after.add(*wanted)


def _code(record: Record) -> str:
    return record.value(_COUNTRY).strip(" |")


def _carried_along(before: Record, after: Record) -> Record:
    """Nothing is assumed in a stored record. Its code follows only the place that gave it."""
    if places_of(before)[:1] == places_of(after)[:1] or _code(before) != _code(after):
        return after
    old, new = guess_country(before), guess_country(after)
    gave_it = old and places_of(before) and old.value == _code(before)
    if gave_it and new and new.certainty is Certainty.EVIDENT:
        return with_position(after, _COUNTRY, new.value)
    return after


def _countries(record: Record) -> list[str]:
    """That of 008, and those of the further places."""
    first = _code(record)
    if first in ("", NO_PLACE, _VARIOUS):
        return [first] if first else []
    further = (countries_of(*each, record) for each in places_of(record)[1:])
    known = (each[0] for each in further if len(each) == 1 and each[0] != NO_PLACE)
    return list(dict.fromkeys((first, *known)))


def _are_chosen(before: Record, after: Record) -> bool:
    """Whether a person has just listed the countries, and not merely ticked the ISO code."""
    old, new = before.select("044$a"), after.select("044$a")
    if old == new:
        return False
    guess = guess_country(after)
    return len(old) > 1 or len(new) > 1 or not guess or guess.value != _code(after)


def further_places(record: Record) -> Iterator[Assumption]:
    """The first place's doubt is that of 008/15-17."""
    listed = {_code(record), *record.select("044$a")}
    for place, publisher in places_of(record)[1:]:
        countries = countries_of(place, publisher, record)
        if len(countries) != 1 and listed.isdisjoint(countries):
            yield Assumption("260$a", place, phrase("further_place", place=place))
