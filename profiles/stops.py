"""Whether a final full stop may be taken away from data that a cataloguer has not just typed.

`punctuation.owns_stop` reads an unlisted word as probably whole. No list has every abbreviation,
so a fix asks more: the word must be known to be whole.
"""

import re
import unicodedata
from enum import Enum, auto

from profiles import tables
from profiles.punctuation import owns_stop
from profiles.record import Record

_LAST_LETTERS = re.compile(r"[^\W\d_]*$")
_AFTER_ABBREVIATION = re.compile(r"\w\w\. ?$")
_VOWELS = re.compile("[aeiouyаеиоуыэюяαεηιουω]+")
# A word this short, unless it is listed, is more often an abbreviation than not.
_SHORT = 3


class Stop(Enum):
    """What a final full stop is."""

    PUNCTUATION = auto()
    ABBREVIATION = auto()
    DOUBTFUL = auto()


def _lists(name: str) -> dict[str, str]:
    section = tables.table("whole_words")[name]
    if not isinstance(section, dict) or not all(isinstance(v, str) for v in section.values()):
        raise tables.TableError(f"whole_words: {name}: give each list as `name: word word`.")
    return section


@tables.derived
def _words(name: str) -> frozenset[str]:
    return frozenset(" ".join(_lists(name).values()).split())


@tables.derived
def _endings() -> list[tuple[int, tuple[str, ...]]]:
    if not all(least.isdecimal() for least in _lists("endings")):
        raise tables.TableError("whole_words: endings: each key is a number of letters.")
    return [(int(least), tuple(each.split())) for least, each in _lists("endings").items()]


def final_stop(value: str, record: Record) -> Stop:
    """Judges the stop that ends a value, by its last word and by the rest of the record."""
    value = unicodedata.normalize("NFC", value[-60:])
    if owns_stop(value) or value.endswith(".."):
        return Stop.ABBREVIATION
    text = value[:-1]
    word = _LAST_LETTERS.search(text)[0]  # type: ignore[index]
    if not word:
        return Stop.DOUBTFUL if unicodedata.combining(text[-1:] or " ") else Stop.PUNCTUATION
    before = text[: -len(word)]
    if _is_whole(word, before):
        return Stop.PUNCTUATION
    alone, continued = _uses(word, record)
    if alone and not (continued and len(word) <= _SHORT + 1):
        return Stop.PUNCTUATION
    in_a_run = word.islower() and _AFTER_ABBREVIATION.search(before)
    return Stop.ABBREVIATION if len(word) <= _SHORT or in_a_run else Stop.DOUBTFUL


def without_punctuating_stop(value: str, record: Record) -> str:
    """The value with no final full stop, if the word before it is known to be whole."""
    if value.endswith(".") and final_stop(value, record) is Stop.PUNCTUATION:
        return value[:-1].rstrip()
    return value


def _is_whole(word: str, before: str) -> bool:
    lower = word.lower()
    if lower in _words("words") or lower in tables.table("punctuation")["symbols"].split():
        return True
    # A script with no capitals does not abbreviate with a stop, and nor does an acronym.
    if lower == word.upper() or (word.isupper() and not before.isupper()):
        return True
    if lower in _words("despite_ending"):
        return False
    syllables = _VOWELS.findall(unicodedata.normalize("NFD", lower))
    return len(syllables) > 1 and any(
        len(lower) >= least and lower.endswith(endings) for least, endings in _endings()
    )


def _uses(word: str, record: Record) -> tuple[bool, bool]:
    """Whether the record's text has the word with no stop, and a longer word that begins so."""
    text = "\n".join(
        value
        for field in record.fields
        if "100" <= field.tag < "850"
        for code, value in field.subfields
        if code.isalpha() and code not in "uw"
    )
    text = unicodedata.normalize("NFC", text) + "\n"
    # "Wash." is not "wash", but a longer word may differ by opening a title.
    if len(word) > _SHORT + 1:
        word, text = word.lower(), text.lower()
    alone = continued = False
    start = text.find(word)
    while start >= 0:
        if not text[start - 1].isalnum():
            following = text[start + len(word)]
            alone |= following in " ,:;)]\n" and len(word) >= _SHORT
            continued |= following.isalpha()
        start = text.find(word, start + len(word))
    return alone, continued
