"""Checks an overlay of the readers' tables against the shape of what it is laid over."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import Any

# The tables whose parts are fixed, and those to which a library may add keys of its own.
_FIXED = frozenset(
    {
        *("carrier_words", "cyrillic", "dates", "extent", "genres", "imprint", "language_use"),
        *(
            "materials",
            "music_words",
            "name_evidence",
            "names",
            "numbering",
            "origins",
            "parts",
            "place_names",
        ),
        *("roles", "statements", "theses", "tracks", "whole_words", "works"),
    }
)
CHECKED = _FIXED | {"language_signs"}

# Each of the following names places as `table/part/key`, where `*` is any key.
_NEEDED = {
    "carrier_words/media": ("words", "coded"),
    "carrier_words/diameters": ("inches", "cm"),
    "genres/codes/*": ("usual", "words"),
    "works/generic": ("words",),
}
_LENGTHS = {"extent/plurals/*": 2, "carrier_words/*_unit": 3}
_NEVER_EMPTY = ("carrier_words/diameters/*/cm", "statements/editions/*", "theses/institutions/*")
_FORMS = {
    "carrier_words/first_years/*": (r"\d{4}", "a year"),
    "carrier_words/diameters/*/cm": (r"\d+", "whole numbers"),
    "carrier_words/diameters/*/inches": (r"\d+(?:\.\d+)?", "a number, as 5.25"),
    "extent/paper_sizes/*": (r"\d+ x \d+", "height and width, as 30 x 21"),
}
_KEYS = {
    "cyrillic/letters": (r".", "one small letter"),
    "cyrillic/languages/*": (r".", "one small letter"),
    "genres/codes/*": (r"00[78]/\d\d", "a position, as 008/22"),
    "parts/labels": (r"volume|issue|pages|year", "volume, issue, pages or year"),
}
_PATTERNS = (
    *("carrier_words/media/*/coded", "genres/conference/*", "genres/festschrift/*"),
    *("genres/bibliography", "genres/index", "parts/labels/*", "parts/months"),
    *("genres/codes/*/*/words/*", "genres/thesis", "genres/about_croatia", "genres/reprint"),
    *("genres/partial_address", "genres/illustrated", "materials/official/*"),
    *("theses/levels", "theses/nouns", "tracks/sides", "tracks/side_numbers"),
    *("tracks/movement", "tracks/movement_numbers", "works/arrangement", "works/selection"),
)
_REMEDIES: dict[type, str] = {
    str: "give plain text, with no brackets round it",
    list: "give a list, as [a, b]",
    dict: "give `name: value` pairs",
}


def faults(name: str, above: dict[str, Any], below: dict[str, Any]) -> Iterator[str]:
    """Each names its place and the remedy."""
    for part in above.keys() - below.keys() if name in _FIXED else ():
        yield f"{name}: {part}: use one of {', '.join(below)}."
    for place, remedy in _faults((name,), above, [below], is_new=False):
        yield f"{': '.join(place)}: {remedy}."


def _faults(
    place: tuple[str, ...], value: Any, models: list[Any], is_new: bool
) -> Iterator[tuple[tuple[str, ...], str]]:
    """A new entry is modelled on those beside it."""
    path, alike = _path(place), [each for each in models if type(each) is type(value)]
    if not alike:
        yield place, _REMEDIES[type(models[0])]
    elif not value and (is_new or not isinstance(value, dict)) and _among(path, _NEVER_EMPTY):
        yield place, "give at least one value"
    elif isinstance(value, dict):
        needed = (_for(_path(place[:-1]), _NEEDED) or ()) if is_new else ()
        yield from ((place, f"add `{key}`") for key in needed if key not in value)
        others = [each for model in alike for each in model.values()] or [""]
        for key, entry in value.items():
            if (form := _for(path, _KEYS)) and not re.fullmatch(form[0], key):
                yield (*place, key), f"the name must be {form[1]}"
            own = [model[key] for model in alike if key in model]
            yield from _faults((*place, key), entry, own or others, is_new or not own)
    elif isinstance(value, list):
        if (length := _for(path, _LENGTHS)) and len(value) != length:
            yield place, f"give a list of {length} forms"
        items = [each for model in alike for each in model] or [""]
        for entry in value:
            yield from _faults(place, entry, items, is_new)
    elif (form := _for(path, _FORMS)) and not re.fullmatch(form[0], value):
        yield place, f"give {form[1]}"
    elif _among(path, _PATTERNS):
        try:
            re.compile(f"x|{value}")
        except re.error as error:
            yield place, f"mend the regular expression `{value}` ({error.msg})"


def _path(place: tuple[str, ...]) -> str:
    """A key such as `008/22` is one step."""
    return "/".join(key.replace("/", " ") for key in place)


def _among(path: str, places: tuple[str, ...]) -> bool:
    return any(fnmatchcase(path, each) and path.count("/") == each.count("/") for each in places)


def _for(path: str, entries: dict[str, Any]) -> Any:
    return next((entry for place, entry in entries.items() if _among(path, (place,))), None)
