"""What a description says of being a translation, and of the languages from and into which."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from profiles.description.noted_languages import languages_named
from profiles.record import Record
from profiles.tables import derived, table
from profiles.text import fold

_LONGEST, _MOST_CLAUSES = 600, 30
_BETWEEN = ("the", "dem", "l", "i", "and", "und", "et", "e")
# A translated summary or preface makes no translation of the text.
_OTHER_MATTER = re.compile(r"\b(?:saze[tc]|summar|abstract|zusammenfassung|resume|riassunt)")
# A subtitle or a note may as well speak about translating.
_ABOUT = re.compile(r"\b(?:o|on|of|about|za|for|i|and|uber|sur|sulla) (?:\w+ )?$")
_TRANSLATOR = re.compile(r"prevodi|translator|traducteur|traduttor|ubersetzer")


class Translation(NamedTuple):
    """The words that speak of it, and the languages that they name."""

    text: str
    sources: list[str]
    targets: list[str]


@derived
def _sign() -> re.Pattern[str]:
    words = table("translation_signs")["words"].split()
    forms = (re.escape(x[:-1]) if x.endswith("-") else rf"{re.escape(x)}(?!\w)" for x in words)
    return re.compile(rf"\b(?:{'|'.join(forms)})")


def _language(word: str) -> str:
    names = table("translation_signs")["languages"].items()
    foreign = (code for code, stems in names if word.startswith(tuple(stems.split())))
    return next(iter(languages_named(word)), "") or next(foreign, "")


def _named_after(words: list[str], part: str) -> Iterator[str]:
    openings, follows = table("translation_signs")[part].split(), False
    for word in words:
        if follows and (code := _language(word)):
            yield code
        else:
            follows = word in openings or (follows and word in _BETWEEN)


def read_translation(text: str, is_statement: bool = True) -> Translation | None:
    """`s engleskoga preveo`, `aus dem Kroatischen von`, `prijevod na engleski`."""
    plain = fold(text[:_LONGEST])
    words, sign = re.findall(r"[a-z]+", plain), _sign().search(plain)
    sources = list(dict.fromkeys(_named_after(words, "source")))
    is_implied = is_statement and sources and re.match(r"aus dem \w+ von\b", plain)
    if not (sign or is_implied) or _OTHER_MATTER.search(plain):
        return None
    if sign and not is_statement:
        is_calling = sign.start() and _TRANSLATOR.match(plain, sign.start())
        if is_calling or _ABOUT.search(plain[: sign.start()]):
            return None
    return Translation(text.strip(" .:/="), sources, list(_named_after(words, "target")))


def translations_in(record: Record) -> list[Translation]:
    """By the statements of responsibility, the edition, the subtitles and the notes."""
    places = {"245$c": True, "250$ab": True, "245$b": False, "500$a": False, "546$a": False}
    clauses = [
        (clause, is_statement)
        for selector, is_statement in places.items()
        for value in record.select(selector)
        for clause in re.split(" [;:=/] ", value[:_LONGEST])
    ]
    return [found for each in clauses[:_MOST_CLAUSES] if (found := read_translation(*each))]
