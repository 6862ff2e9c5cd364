"""Reads a place of publication, as title pages give it, for the country that it is in."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from profiles.codes import code_list, iso_country
from profiles.description.gazetteer import Town, key_of, towns_named
from profiles.description.place_names import names
from profiles.tables import derived

CROATIA, NO_PLACE = "ci", "xx"

_LONGEST, _LONGEST_ABBREVIATION = 200, 6
_CORRECTION = re.compile(r"\b(?:i\. ?e\b|tj\.|vielm\.|d\. ?h\.|recte\b)\.?", re.IGNORECASE)
_SEPARATOR = re.compile(r"[,;=\[\]()/&]|\s[-–—]\s|[–—]")
WHOLE_COUNTRIES = ("xxu", "xxk", "xxc", "at")
_SLAVIC_PREPOSITIONS = frozenset(("u", "v", "vu", "vo", "w", "we", "na"))
# What is added to a town's size for being the likelier place of a book in a Croatian library.
_NEARNESS = {"HR": 14} | dict.fromkeys(("BA", "RS", "SI", "ME"), 8)
_NEARNESS |= dict.fromkeys(("AT", "CH", "DE", "FR", "GB", "HU", "IT", "NL", "BE", "MK"), 3)
_MAIN_NAME = 4
# A town must be about four times the size of its namesakes to be taken unasked.
_LEAD = 6
_LISTED, _LARGE, _WELL_KNOWN = 90, 53, 48
# By nearness: the size from which a town's name is taken for the town's own government.
_SMALLEST_JURISDICTION = {14: 30, 8: 40, 3: 47}


class Whereabouts(NamedTuple):
    """`countries` are the MARC codes that a place may well mean, the likeliest first.

    One that is not `well_known` is a small town, and the item may come from a village of the same
    name that the gazetteer lacks.
    """

    countries: tuple[str, ...] = ()
    well_known: bool = False

    @property
    def country(self) -> str:
        return self.countries[0] if len(self.countries) == 1 else ""


def read_place(text: str) -> Whereabouts:
    """Of several places in one text, the first is read."""
    return _reader()(text[:_LONGEST])


@derived
def _reader() -> Callable[[str], Whereabouts]:
    return lru_cache(maxsize=4096)(_read)


def listed_country(place: str) -> str:
    """By the library's own table alone."""
    return names().listed.get(key_of(place[:_LONGEST]), "")


def large_namesakes(place: str, country: str) -> tuple[str, ...]:
    """The other countries that have a large town so named, unless the library lists the place."""
    towns = _towns(key_of(place[:_LONGEST]))
    large = (each.country for each in towns if each.is_main_name and each.size >= _WELL_KNOWN)
    others = () if _is_listed(towns) else (each for each in large if each != country)
    return tuple(dict.fromkeys(others))


def _read(text: str) -> Whereabouts:
    if listed := listed_country(text):
        return Whereabouts((listed,), well_known=True)
    text = text.strip(" :;").partition(":")[0].partition(";")[0]
    *stated, corrected = _CORRECTION.split(text)
    parts = [key for each in _SEPARATOR.split(corrected) if (key := _without_others(key_of(each)))]
    if not parts:
        return _read(stated[0]) if stated else Whereabouts()
    if parts[0].replace(" ", "") in names().no_place:
        return Whereabouts((NO_PLACE,), well_known=True)
    first, *rest = parts
    towns = _inflected(first)
    if not towns and not _regions(first):
        first, last = _split_region(first)
        towns, rest = _inflected(first), [last, *rest] if last else rest
    if found := _qualified(towns, rest):
        return found
    # A town may be named as its state is: Washington, Luxembourg.
    if (regions := _regions(first)) and len(first) > 2 and not _is_listed(towns):
        large = [t.country for t in towns_named(first) if t.is_main_name and t.size >= _LARGE]
        countries = tuple(dict.fromkeys((*regions, *large)))
        return Whereabouts(countries, well_known=True)
    # A suburb or an old name may be followed by the town: `Brezje, Zagreb`.
    towns = towns or _by_first_words(first) or next(filter(None, map(_inflected, rest)), [])
    return _whereabouts(towns)


def _without_others(key: str) -> str:
    for words in names().and_others:
        key = f" {key}".removesuffix(f" {words}").strip()
    return key


def _regions(key: str) -> tuple[str, ...]:
    return names().regions.get(key.replace(" ", ""), ())


def _split_region(key: str) -> tuple[str, str]:
    """`Cambridge Mass`, with no comma."""
    words = key.split()
    for at in range(max(1, len(words) - 3), len(words)):
        town, region = " ".join(words[:at]), " ".join(words[at:])
        if _regions(region) and _inflected(town):
            return town, region
    return key, ""


def _qualified(towns: list[Town], following: list[str]) -> Whereabouts | None:
    """None if no state or country follows the town."""
    named = [(part, regions) for part in following if (regions := _regions(part))]
    for _, regions in named:
        wholes = {iso_country(each) for each in regions if each in WHOLE_COUNTRIES}
        if inside := [t for t in towns if t.country in regions or iso_country(t.country) in wholes]:
            return _whereabouts(inside)._replace(well_known=True)
    if len({iso_country(regions[0]) for _, regions in named}) > 1:
        return Whereabouts(tuple(dict.fromkeys(regions[0] for _, regions in reversed(named))))
    for part, regions in named:
        # `Berlin, New York` is two towns, and in `Milano (MI)` the letters are not Michigan's.
        if not (_is_listed(towns) and (len(part) == 2 or _is_listed(_towns(part)))):
            return Whereabouts(regions, well_known=len(part) > 2)
    return None


def _is_listed(towns: Iterable[Town]) -> bool:
    return any(town.size == _LISTED for town in towns)


def _towns(key: str) -> list[Town]:
    found, known = towns_named(key), names()
    listed = [known.listed[key]] if key in known.listed else known.countries.get(key, ())
    return [*(Town(code, _LISTED, True) for code in listed), *found]


def _inflected(key: str) -> list[Town]:
    """The towns that a name means as it stands, after a preposition, or in another case."""
    words, is_slavic, towns = key.split(), False, _towns(key)
    # `Romae` or `Lugduni` may also be what some language calls another town.
    if any(each.is_main_name for each in towns):
        return towns
    while len(words) > 1 and words[0] in names().prepositions:
        is_slavic = words.pop(0) in _SLAVIC_PREPOSITIONS
        if not is_slavic and (found := _towns(" ".join(words))):
            return found
    if len(words) > 4:
        return towns
    slavic = [town for form in _forms(words, names().slavic_endings) for town in _towns(form)]
    if is_slavic:
        return [each for each in slavic if _nearness(each) > 3 or _is_notable(each)] or slavic
    if any(each.size >= _LARGE for each in towns):
        return towns
    # With no preposition an ending is weak evidence, so it must lead to a notable town.
    latin = [town for form in _forms(words, names().latin_endings) for town in _towns(form)]
    notable = list(filter(_is_notable, (*latin, *slavic)))
    without_umlauts = re.sub("(?<=[aou])e", "", " ".join(words))
    return notable if _is_listed(notable) else towns or _towns(without_umlauts) or notable


def _is_notable(town: Town) -> bool:
    return town.size + _nearness(town) >= (_LARGE if town.is_main_name else _LARGE + 10)


def _forms(words: list[str], endings: Mapping[str, list[str]]) -> Iterable[str]:
    def forms(word: str) -> set[str]:
        fitting = (each for each in endings if word.endswith(each) and len(word) > len(each) + 1)
        return {word} | {word.removesuffix(old) + new for old in fitting for new in endings[old]}

    return sorted(map(" ".join, product(*map(forms, words))))


def _by_first_words(key: str) -> list[Town]:
    """`Zagreb-Sarajevo`, `Berlin Heidelberg` or `Halle a. d. Saale`."""
    words = key.split()[:6]
    openings = (_inflected(" ".join(words[:end])) for end in range(len(words) - 1, 0, -1))
    known = (each for each in openings if _is_listed(each) or _is_qualified(each, words))
    return next(known, [])


def _is_qualified(towns: list[Town], words: list[str]) -> bool:
    """A sizeable town whose river is given by its initial: `Esslingen a. N.`."""
    return len(words[-1]) == 1 and any(t.is_main_name and t.size >= _WELL_KNOWN for t in towns)


def _nearness(town: Town) -> int:
    return _NEARNESS.get(iso_country(town.country), 0)


def _whereabouts(towns: list[Town]) -> Whereabouts:
    weights: dict[str, int] = defaultdict(int)
    at_home = any(each.country == CROATIA and each.is_main_name for each in towns)
    for town in towns:
        if at_home and not town.is_main_name:
            continue
        weight = town.size + _nearness(town) + _MAIN_NAME * town.is_main_name
        weights[town.country] = max(weights[town.country], min(weight, _LISTED))
    ranked = sorted(weights, key=lambda code: -weights[code])
    best = max(weights.values(), default=0)
    likely = [code for code in ranked if weights[code] > best - _LEAD]
    if at_home and best < _LARGE + _MAIN_NAME and CROATIA not in likely:
        likely.insert(0, CROATIA)
    # Other languages' names for middling towns are often the own names of villages elsewhere.
    is_own_name = any(t.is_main_name or t.size >= _LARGE - 3 for t in towns if t.country in likely)
    well_known = (best >= _WELL_KNOWN and is_own_name) or likely == [CROATIA]
    return Whereabouts(tuple(likely[:5]), well_known)


def country_of(place: str) -> str:
    """The MARC code for a place as 260 $a has it. It is empty for an unknown or a shared name."""
    return read_place(place).country


def namesakes(place: str) -> set[str]:
    """The country codes of all that a place could mean, however unlikely."""
    towns = _inflected(key_of(place[:_LONGEST]))
    return {*read_place(place).countries, *(town.country for town in towns)}


def by_publisher(countries: Iterable[str], publisher: str) -> list[str]:
    """Those of the countries in which a publisher of this name is known."""
    name, known = f" {key_of(publisher[:_LONGEST])} ", names().publishers
    return [code for code in countries if any(f" {each} " in name for each in known.get(code, ()))]


def is_jurisdiction(name: str) -> bool:
    """Whether a corporate name is that of a state, a county or a town.

    Firms and choirs share their names with villages and with far-off towns, so those do not count.
    """
    key = key_of(name[:_LONGEST].partition("(")[0])
    if key in names().listed or key in _states() or key.endswith(" zupanija"):
        return True
    if re.search(r"^(?:\w+ states|kingdom|republic) of ", key):
        return True
    if " " in key and len(key) > _LONGEST_ABBREVIATION and _regions(key):
        return True
    kind, _, rest = key.partition(" ")
    if kind in ("grad", "opcina", "opstina", "obcina", "republika") and rest:
        return rest in _states() or bool(_towns(rest))
    # `Leoben (Austrija)`: a town that is qualified by its own country is meant as a town.
    qualifier = key_of(name[:_LONGEST].partition("(")[2].rpartition(",")[2])
    if any(town.is_main_name and town.country in _regions(qualifier) for town in towns_named(key)):
        return True
    known = names().countries.get(key, ())
    return any(
        (town.is_main_name or town.country in known)
        and town.size >= _SMALLEST_JURISDICTION.get(_nearness(town), _LISTED)
        for town in towns_named(key)
    )


@derived
def _states() -> frozenset[str]:
    labels = (each.label for each in code_list("countries").values())
    return frozenset(key_of(label.hr.partition("(")[0]) for label in labels)
