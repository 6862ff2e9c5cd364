"""The languages that a note names, for the text or for its summaries."""

import re
from typing import NamedTuple

from profiles.codes import code_list
from profiles.tables import derived, table
from profiles.text import fold

_LONGEST = 400
_WORD = re.compile(r"[a-z]+")
_ADJECTIVE = re.compile(r"(?<=k)(?:om[eu]?|oga?|im|[aeou])$")
_SUMMARY = re.compile(r"sazet|sazec")
_TRANSLATION = re.compile(r"prijevod|prepjev|translation")
_ORIGINAL = re.compile(r"(?:([a-z]+)\.? (?:tekst|izvornik|original)|izvorni ([a-z]+))")


class Summaries(NamedTuple):
    """Where it is not `named`, a language is only that of the word for a summary."""

    languages: list[str]
    named: bool


@derived
def _names() -> dict[str, str]:
    current = (each for each in code_list("languages").values() if not each.obsolete)
    labels = {fold(name): each.code for each in current for name in each.label}
    # Short names such as `Ga` or `Lao` are words of other languages.
    return {name: code for name, code in labels.items() if len(name) > 4} | _words("abbreviated")


def _words(part: str) -> dict[str, str]:
    entries = table("language_use")[part].items()
    return {word: code for code, words in entries for word in words.split()}


def languages_named(text: str) -> list[str]:
    words = _WORD.findall(fold(text[:_LONGEST]))
    found = (_names().get(word) or _names().get(_ADJECTIVE.sub("i", word)) for word in words)
    return list(dict.fromkeys(code for code in found if code))


def read_summaries(note: str) -> Summaries:
    """`Sažeci na engl. i njem. jeziku`, or `Summary ; Zusammenfassung`."""
    text, own = fold(note[:_LONGEST]), _words("summaries")
    implied = [own[word] for word in _WORD.findall(text) if word in own]
    opening = _SUMMARY.search(text)
    if not (implied or opening):
        return Summaries([], True)
    # After a colon comes the summary's own title, which may name anything.
    named = languages_named(text[opening.start() if opening else 0 :].partition(":")[0])
    # In `Summary in German` the word is only the note's own.
    implied = implied if opening or not named else []
    return Summaries(list(dict.fromkeys((*named, *implied))), set(implied) <= set(named))


def read_text_languages(note: str) -> tuple[list[str], str]:
    """Those of the text, and that of the original which stands beside its translation."""
    text = fold(note[:_LONGEST])
    # Whatever is said of summaries or other matter comes after the text's own languages.
    text = re.split(r";|saze[tc]|summar|predgovor|uvod|komentar|titl|prijevod s |preveden", text)[0]
    if re.search(r"pism|\bcir|\bglag", text):
        text = re.sub(r"\b(?:lat|grc)\b", "", text)
    original = _ORIGINAL.search(text) if _TRANSLATION.search(text) else None
    return languages_named(text), "".join(languages_named(original[0])[:1]) if original else ""


def read_source(note: str) -> list[str]:
    """`Prijevod s engleskog`."""
    found = re.match(
        r"(?:prijevod|preveden[oa]?|translated) (?:sa?|from)(?: the)? (\w+)", fold(note[:80])
    )
    return languages_named(found[1]) if found else []


def read_subtitles(note: str) -> list[str]:
    found = re.search(r"\b(?:titl|podnaslovi|subtitles)[^;]*", fold(note[:_LONGEST]))
    return languages_named(found[0]) if found else []
