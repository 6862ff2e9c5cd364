"""Weighs the words of a short text for the languages that they may belong to."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from profiles.description.cyrillic import CYRILLIC, languages_that_spell
from profiles.tables import derived, table
from profiles.text import fold

CROATIAN = "hrv"

# More than this says nothing new, and a pasted page must not take long.
_LONGEST = 400
_WORD = re.compile(r"[^\W\d_]+")
# In a Croatian text only a name has these, or a borrowed word.
_NOT_CROATIAN = re.compile("[qwxyäöüßàèéìòù]")
_SHORTEST_STEM = 3
# A known word counts for one.
_ONE_LETTER, _TWO_LETTERS, _ENDING, _SHORT_ENDING, _LETTER, _RUN = 0.5, 0.8, 0.5, 0.3, 0.5, 0.25
# A capitalised word may be a name, but a long one is as often a noun.
_OF_A_NAME, _OF_A_LONG_NAME, _LONG = 0.3, 0.7, 10

Languages = Mapping[str, list[str]]


class Signs(NamedTuple):
    """The languages of each sign."""

    small: Languages
    words: Languages
    endings: Languages
    letters: Languages


@derived
def _signs() -> Signs:
    found: dict[str, dict[str, list[str]]] = {kind: defaultdict(list) for kind in Signs._fields}
    for language, entry in table("language_signs").items():
        for kind in Signs._fields:
            for sign in entry.get(kind, "").split():
                found[kind][sign].append(language)
    return Signs(*(dict(each) for each in found.values()))


def words_of(text: str) -> list[str]:
    # The `s` of an English possessive is not the Croatian preposition.
    text = re.sub(r"(?<=\w\w)['’]s\b", " of", text[:_LONGEST])
    # Nor is the ending of `5e` or `2nd` a word, or `op.` the Dutch one.
    text = re.sub(r"(?<=\d)[a-z]{1,2}\b|\b[Oo]p\.", "", text)
    return _WORD.findall(unicodedata.normalize("NFC", text))


def _known(word: str, signs: Languages) -> set[str]:
    stems = (f"{word[:end]}-" for end in range(_SHORTEST_STEM, min(len(word), 14) + 1))
    return {language for key in (word, *stems) for language in signs.get(key, ())}


def weigh(text: str, known_words_only: bool = False) -> Counter[str]:
    """Each word counts once, and for no more than one. Names count for little."""
    words, weights = words_of(text), Counter[str]()
    has_case = not text.isupper()
    seen = set()
    for at, word in enumerate(words):
        if word.lower() in seen:
            continue
        seen.add(word.lower())
        # Initials and Roman numerals are no prepositions.
        if len(word) == 1 and word.isupper() and (f"{word}." in text or (at and has_case)):
            continue
        is_name = has_case and word[0].isupper() and (at > 0 or _opens_a_name(words))
        share = (_OF_A_LONG_NAME if len(word) >= _LONG else _OF_A_NAME) if is_name else 1
        if not (word[0].isupper() and word.lower().endswith(("ić", "ič"))):
            weights.update(_weigh_word(word.lower(), 0 if known_words_only else share))
        if word.islower() and _NOT_CROATIAN.search(word):
            weights.subtract(dict.fromkeys((CROATIAN, "slv"), _LETTER))
    return +weights


def _opens_a_name(words: list[str]) -> bool:
    return len(words) > 1 and words[1][0].isupper()


def _weigh_word(word: str, share: float) -> dict[str, float]:
    """`share` is what its spelling counts for, if the word itself is not known."""
    signs, plain = _signs(), fold(word)
    small = {1: _ONE_LETTER, 2: _TWO_LETTERS}.get(len(plain), 1.0)
    known = dict.fromkeys(_known(plain, signs.words), 1.0)
    known |= dict.fromkeys(signs.small.get(plain, ()), small)
    if not share or plain in signs.small:
        return known
    spelt: dict[str, float] = defaultdict(float)
    for language, weight in _spelling(word, plain):
        spelt[language] = min(spelt[language] + weight * share, share * (0.4 if known else 0.8))
    return spelt | known


def _spelling(word: str, plain: str) -> Iterator[tuple[str, float]]:
    signs = _signs()
    endings = {
        language: _ENDING if length > 2 else _SHORT_ENDING
        for length in range(2, min(len(plain) - 1, 8))
        for language in signs.endings.get(plain[-length:], ())
    }
    yield from endings.items()
    for run in {word[at : at + length] for at in range(len(word)) for length in (1, 2, 3, 4)}:
        for language in signs.letters.get(run, ()):
            yield language, _RUN if run.isascii() else _LETTER


def signs_code(language: str) -> str:
    """The code under which a language's signs are weighed."""
    return CROATIAN if language in related_languages() else language


def has_signs(language: str) -> bool:
    return signs_code(language) in table("language_signs")


@derived
def small_words(language: str) -> tuple[frozenset[str], frozenset[str]]:
    """Those of a language, and those that only other languages have. Or none at all."""
    if not has_signs(language):
        return frozenset(), frozenset()
    small, code = _signs().small, signs_code(language)
    own = frozenset(word for word, languages in small.items() if code in languages)
    return own, frozenset(word for word in small if len(word) > 1) - own


def has_foreign_letters(words: list[str], language: str) -> bool:
    letters = _signs().letters
    return any(not c.isascii() and language not in letters.get(c, ()) for c in "".join(words))


def by_script(text: str) -> list[str]:
    """The languages that the letters allow, the likeliest first. Empty if they are mostly Latin."""
    if text.isascii():
        return []
    text, use = text[:_LONGEST], table("language_use")
    scripts = Counter(unicodedata.name(c, "?").split()[0] for c in text if c.isalpha())
    if scripts.pop("LATIN", 0) + scripts.pop("MODIFIER", 0) > scripts.total():
        return []
    if CYRILLIC.search(text):
        words = set(words_of(text.lower()))
        hits = {
            code: len(words & set(each.split())) for code, each in use["cyrillic_words"].items()
        }
        return sorted(languages_that_spell(text), key=lambda code: -hits.get(code, 0))
    named = [use["scripts"][each].split() for each in scripts if each in use["scripts"]]
    # Japanese and Korean mix their own letters with Chinese ones.
    return min(named, key=len, default=[])


def related_languages() -> list[str]:
    """Croatian, and those that its signs stand for too."""
    return table("language_use")["related"].split()


@derived
def _forms() -> Languages:
    entries = table("language_use")["forms"].items()
    return {form: codes.split() for codes, forms in entries for form in forms.split()}


def by_forms(text: str) -> list[str]:
    """Those of the related languages that most of the text's forms allow: pjesme, not pesme."""
    votes = Counter(code for word in words_of(text) for code in _known(fold(word), _forms()))
    return [code for code in related_languages() if votes[code] == max(votes.values(), default=0)]
