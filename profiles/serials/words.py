"""The words of a title, and the ways in which two of them can be one and the same."""

import re
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from profiles import tables
from profiles.serials.practice import terms
from profiles.text import fold

_TABLE = "title_words"
_WORD = re.compile(r"(?:\w\.){2,}|[^\W_]+(?:['’]s\b)?|[&+%@§€]")
# The case ending of an acronym, as in `HKD-a`.
_DECLINED = re.compile(r"(?<=[A-ZČĆĐŠŽ]{2})-(?:j?[aeiu]|[oe]m)\b")
_ROMAN = re.compile(r"(?=.)(X{0,3})(IX|IV|V?I{0,3})")
_DERIVED = re.compile(r"stv|[sc]k|(?:c|ing|al|n[aeio])$")
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_SHORTEST_STEM = 3
_LIKENESS = 0.8


class Word(NamedTuple):
    """`after` is the punctuation up to the next word. `is_small`: an article or the like."""

    text: str
    key: str
    position: int
    after: str
    is_small: bool


@tables.derived
def listed(part: str, name: str) -> frozenset[str]:
    return frozenset(fold(terms(part, _TABLE).get(name, "")).split())


@tables.derived
def small_words(language: str) -> frozenset[str]:
    language = terms("same_small_words", _TABLE).get(language, language)
    articles = re.findall(r"\w+", fold(terms("articles", "articles").get(language, "")))
    return listed("small_words", language) | {"&", *articles}


def words_of(title: str, languages: Collection[str] = ()) -> list[Word]:
    small = frozenset().union(*map(small_words, languages))
    title = _DECLINED.sub("", title)
    found = list(_WORD.finditer(title))
    ends = [*(each.start() for each in found[1:]), len(title)]
    words = []
    for position, (match, end) in enumerate(zip(found, ends, strict=False)):
        key, after = re.sub(r"[.'’]", "", fold(match[0])), title[match.end() : end]
        # The letter of "Series A" or "Vitamin E" is no article.
        is_label = position > 0 and len(key) == 1 and match[0].isupper() and not title.isupper()
        words.append(Word(match[0], key, position, after, key in small and not is_label))
    return words


def is_inflection(first: str, second: str) -> bool:
    """Two forms of one word, allowing for Croatian's fleeting a and its k, g, h before i."""
    return not first.isdecimal() and bool(_stems(first) & _stems(second))


@tables.derived
def _endings() -> tuple[str, ...]:
    return ("", *listed("words", "endings"))


def _stems(key: str) -> set[str]:
    hardened = re.sub(r"[czs](?=i(ma)?$)", lambda soft: "kgh"["czs".index(soft[0])], key)
    forms = (key, hardened, re.sub(r"(?<=\w{3})a(?=[cklrn]$)", "", key))
    stems = {form.removesuffix(ending) for form in forms for ending in _endings()}
    return {stem for stem in stems if len(stem) >= _SHORTEST_STEM}


def is_respelling(first: Word, second: Word) -> bool:
    """Another spelling, a numeral, an abbreviation or a symbol."""
    if _evened(first.key) == _evened(second.key):
        return True
    if (value := number(first)) is not None and first.key.isalpha() != second.key.isalpha():
        return value == number(second)
    return any(
        _abbreviates(one, other)
        or other.key in listed("symbols", one.key)
        or (one.key in "&+" and other.key in listed("words", "and"))
        or (bool(_ROMAN.fullmatch(one.text)) and number(one) == number(other))
        for one, other in ((first, second), (second, first))
    )


def _evened(key: str) -> str:
    for old, new in terms("spellings", _TABLE).items():
        key = key.replace(old, new)
    return re.sub(r"([a-z])\1", r"\1", key) if len(key) > _SHORTEST_STEM else key


def _abbreviates(short: Word, full: Word) -> bool:
    is_marked = short.after.startswith(".") and not short.after.startswith("..")
    letters = iter(full.key)
    return (
        is_marked
        and short.key.isalpha()
        and short.key[0] == full.key[0]
        and all(each in letters for each in short.key)
    )


def number(word: Word) -> int | None:
    if digits := re.fullmatch(r"([0-9]{1,9})(?:st|nd|rd|th)?", word.key):
        return int(digits[1])
    if roman := _ROMAN.fullmatch(word.text):
        return 10 * len(roman[1]) + _UNITS.index(roman[2])
    for value in terms("numbers", _TABLE):
        for stem in listed("numbers", value):
            if word.key.startswith(stem) and word.key[len(stem) :] in _endings():
                return int(value)
    return None


def spells_number(numeral: Word, run: Sequence[Word]) -> bool:
    """As `dvadeset i četiri` does 24."""
    if not numeral.key[0].isdecimal():
        return False
    values = [number(each) or 0 for each in run if not each.is_small]
    return all(values) and sum(values) == number(numeral)


def is_acronym(word: Word, run: Sequence[Word]) -> bool:
    """Each word gives one or two letters, as in HINA or Unesco; a small word may give none."""
    if run[0].is_small or run[-1].is_small or word.key[0] != run[0].key[0]:
        return False
    if sum(map(str.isupper, word.text)) < 2 and len(run) < len(word.key):
        return False
    rests = {word.key}
    for each in run:
        starts = {each.key[:1], each.key[:2], *([""] if each.is_small else [])}
        rests = {rest[len(start) :] for rest in rests for start in starts if rest.startswith(start)}
    return "" in rests


def looks_alike(first: Word, second: Word) -> bool:
    letters = first.key.isalpha() and second.key.isalpha()
    return letters and SequenceMatcher(None, first.key, second.key).ratio() >= _LIKENESS


def type_of(word: Word) -> str:
    """The type of publication that the word names, if it does."""
    return min((_types()[stem] for stem in _stems(word.key) & _types().keys()), default="")


@tables.derived
def _types() -> dict[str, str]:
    names = terms("types", _TABLE)
    return {stem: name for name in names for each in listed("types", name) for stem in _stems(each)}


def names_body(word: Word) -> bool:
    """A derived word, such as `školski`, `školstvo` or `banking`, names none."""
    stems = (each for each in listed("words", "bodies") if word.key.startswith(each))
    return any(not _DERIVED.search(word.key.removeprefix(each)) for each in stems)


def is_generic(words: Sequence[Word]) -> bool:
    """Whether a title says no more than the type or frequency of the publication."""
    general = fold(tables.table(_TABLE)["generic"]).split()
    return bool(words) and all(
        each.is_small
        or type_of(each)
        or each.key in listed("words", "numbering")
        or any(each.key == word or is_inflection(each.key, word) for word in general)
        for each in words
    )
