"""What the tables know of a word in a name."""

import re

from profiles.description.cyrillic import transliterate
from profiles.description.numerals import ROMAN_BELOW_90
from profiles.description.vocabulary import entries
from profiles.tables import derived
from profiles.text import fold

ROMAN = re.compile(rf"{ROMAN_BELOW_90}\.?")
_INITIALS = re.compile(r"(?:Dž|Lj|Nj|Th|Ch|Ph|[^\W\d_])\.(?:-[^\W\d_]\.?)?|[^\W\d_]")
_TIED_INITIAL = re.compile("[^\\W\\d][\u0361\ufe20][^\\W\\d]\ufe21?\\.")
_SHORTEST_STEM = 2


def key(word: str) -> str:
    """The form in which a word is looked up: in Latin letters, and with dj as đ."""
    return (
        fold(word if word.isascii() else transliterate(word, "srp"))
        .strip(" .,")
        .replace("’", "'")
        .replace("dj", "d")
    )


@derived
def listed(group: str, name: str = "names") -> frozenset[str]:
    return frozenset(map(key, entries(name, group)))


def phrases(group: str, separator: str = ",") -> tuple[str, ...]:
    return entries("names", group, separator=separator)


@derived
def sublist(group: str, part: str, name: str = "names") -> tuple[str, ...]:
    return tuple(map(key, entries(name, group, part)))


@derived
def _stems(group: str) -> tuple[str, ...]:
    return tuple(each[:-1] for each in listed(group) if each.endswith("*"))


def is_a(group: str, word: str) -> bool:
    found = key(word)
    return found in listed(group) or found.startswith(_stems(group))


def is_among(group: str, word: str) -> bool:
    return key(word) in listed(group, "name_evidence")


def _ends(word: str, part: str) -> bool:
    return key(word)[_SHORTEST_STEM:].endswith(sublist("endings", part, "name_evidence"))


def is_initial(word: str) -> bool:
    return bool(_INITIALS.fullmatch(word))


def is_forename(word: str) -> bool:
    """Whether it can be one. `Jean-Paul` is known by its halves."""
    return all(
        is_among("forenames", half) or is_among("either", half) or _ends(half, "forename")
        for half in word.split("-")
    )


def is_only_forename(word: str) -> bool:
    is_shared = is_among("either", word) or is_among("surnames", word)
    return is_forename(word) and not is_shared


def is_local_forename(word: str) -> bool:
    local = sublist("forenames", "south_slavic", "name_evidence")
    return key(word) in local or _ends(word, "forename")


def is_seldom_surname(word: str) -> bool:
    """English and Italian forenames often serve as surnames. Those of these lists hardly do."""
    lists = ("south_slavic", "other_slavic", "german_nordic", "other")
    is_listed = any(key(word) in sublist("forenames", each, "name_evidence") for each in lists)
    return is_listed or word.endswith(("slav", "slava"))


def is_local_surname(word: str) -> bool:
    known = sublist("surnames", "croatian", "name_evidence")
    # Folded, these would read as the `ova` and `ska` of other names: `Nováková`, `Eliška`.
    if word.lower().endswith(("ová", "ška")):
        return word.lower().endswith("ová") or key(word) in known
    return not is_forename(word) and any(
        _ends(half, "south_slavic") or key(half) in known for half in word.split("-")
    )


def is_surname(word: str) -> bool:
    if is_forename(word):
        return False
    return (
        is_local_surname(word)
        or word.startswith(("Mc", "O'", "O’"))
        or any(
            is_among("surnames", half) or is_among("iberian", half) or _ends(half, "surname")
            for half in word.split("-")
        )
    )


def is_caseless(text: str) -> bool:
    """Whether its capitals say nothing, as it has only those or none."""
    return text.isupper() or text.islower()


def capitalised(word: str) -> str:
    """`BRLIĆ-MAŽURANIĆ`, `o'neill` and `mccartney` as they are printed."""
    # The tied letters of a romanised initial are both capitals.
    if _TIED_INITIAL.fullmatch(word):
        return word.upper()
    titled = re.sub(
        r"(?:^[ʻʼ]?|(?<=[-.\"„“])|(?<=^\w['’])|(?<=^(?:d[ae]ll|sant)['’]))\w",
        lambda each: each[0].upper(),
        word.lower(),
    )
    return re.sub(r"\bMc(\w)", lambda each: "Mc" + each[1].upper(), titled)
