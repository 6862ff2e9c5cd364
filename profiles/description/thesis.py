"""The thesis note: the kind of thesis, the institution in the nominative, and the year."""

import re
from typing import NamedTuple

from profiles.description.vocabulary import entries
from profiles.tables import derived, table
from profiles.text import fold

LONGEST = 500
_YEAR = re.compile(r"[,( ]{0,3}\b((?:1[5-9]|20)\d\d)\b\.?\)?(?: god\w*\.?| g\.)?[ .]{0,3}$")
_REGISTER_NUMBER = re.compile(r"(?i)(?<=\brad) br(?:\.|oj) ?\d{1,6}\b")
_EDGES = " ,;:.-–—/"


class Thesis(NamedTuple):
    degree: str = ""
    institution: str = ""
    year: str = ""


@derived
def _degree() -> re.Pattern[str]:
    words = table("theses")
    levels, nouns = ("|".join(entries("theses", name)) for name in ("levels", "nouns"))
    alone = "|".join(map(re.escape, words["alone"]))
    return re.compile(
        rf"\b(?:(?:(?:{levels})[\w'.]* ){{0,3}}(?:{nouns})\b|(?:{alone})(?![\w']))\.?"
    )


def read_thesis(text: str) -> Thesis:
    """Whatever is neither a kind of thesis nor a closing year is the institution."""
    if len(text) > LONGEST:
        return Thesis(institution=text)
    text = _REGISTER_NUMBER.sub("", text)
    year = _YEAR.search(text)
    rest = (text[: year.start()] if year else text).strip(_EDGES)
    before, dashes, after = rest.partition("--")
    if dashes and not _degree().match(fold(after.strip())):
        degree_name = _degree_name(before.strip())
        return Thesis(degree_name, institution_name(after.strip(_EDGES)), year[1] if year else "")
    folded = fold(rest)
    found = [*_degree().finditer(folded)] if len(folded) == len(rest) else []
    # In the middle it is part of a name, as in `Fakultet za socijalni rad u Zagrebu`.
    degree = next((each for each in found if each.start() == 0), None) or next(
        (x for x in found if _closes(rest, x) and x[0].strip(".") not in ("rad", "radnja")), None
    )
    name = ""
    if degree:
        name = _degree_name(rest[degree.start() : degree.end()])
        rest = rest[degree.end() :] if degree.start() == 0 else rest[: degree.start()].rstrip("(")
    return Thesis(name, institution_name(rest.strip(_EDGES)), year[1] if year else "")


def _closes(text: str, found: re.Match[str]) -> bool:
    return not text[found.end() :].strip(_EDGES + ")")


def _degree_name(text: str) -> str:
    text = text.rstrip(".")
    text = text.lower() if text.isupper() or (text.istitle() and "(" not in text) else text
    return str(table("theses")["alone"].get(fold(text), text[:1].upper() + text[1:]))


def institution_name(text: str) -> str:
    """`obranjena na Filozofskom fakultetu u Zagrebu` is `Filozofski fakultet u Zagrebu`."""
    lead = entries("theses", "leads")
    if text.startswith("(") and text.endswith(")"):
        text = text[1:-1]
    words = text.split()
    while words and fold(words[0]) in lead:
        words.pop(0)
    parts = (unit for each in " ".join(words).split(", ") for unit in _units(each.split()))
    is_caseless = (text.isupper() and len(words) > 2) or text.islower()
    return ", ".join(
        _nominative([word.lower() for word in each] if is_caseless and each[1:] else each)
        for each in parts
        if each
    )


def _units(words: list[str]) -> list[list[str]]:
    """A faculty that follows its university's town, as on a title page, is parted from it."""
    folded = [fold(each) for each in words]
    nouns = {fold(each) for each in table("theses")["institutions"]}
    if len(words) > 3 and folded[0] in nouns and folded[1] == "u":
        end = 4 if folded[2].endswith(("om", "oj")) else 3
        if nouns.intersection(folded[end:]):
            return [words[:end], words[end:]]
    return [words]


def _nominative(words: list[str]) -> str:
    """Only the first noun and its adjectives change; what follows depends on that noun."""
    words = _cased(words)
    for at, word in enumerate(words[:5]):
        for noun, forms in table("theses")["institutions"].items():
            ending, *inflected = forms.split()
            if fold(word) == fold(noun):
                return " ".join(words)
            if fold(word) in inflected and all(map(_ADJECTIVE.search, words[:at])):
                adjectives = [_ADJECTIVE.sub(ending, each) for each in words[:at]]
                return " ".join([*adjectives, word[0] + noun[1:], *words[at + 1 :]])
    return " ".join(words)


_ADJECTIVE = re.compile(r"(?<=\w\w)(?:om[eu]?|oga?|oj|emu?|ega?|e)$")


def _cased(words: list[str]) -> list[str]:
    """A name typed without capitals, or in nothing else, gets them at its start and its town."""
    text = " ".join(words)
    if not (text.islower() or (text.isupper() and len(words) > 2)):
        return words
    words = text.lower().split()
    is_croatian = "u" in words or not text.isascii() or "fakultet" in text.lower()
    small = entries("theses", "small")
    return [
        word.capitalize()
        if at == 0
        or ("u" in words[max(0, at - 2) : at] and word not in ("i", "za"))
        or fold(word).startswith("sveucilist")
        or not (is_croatian or word in small)
        else word
        for at, word in enumerate(words)
    ]
