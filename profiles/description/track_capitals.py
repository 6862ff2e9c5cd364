"""Titles in a list that is printed in capitals, or with a capital for every word."""

import re
from collections.abc import Sequence

from profiles.description import capitals
from profiles.description.keys import find_key
from profiles.description.movements import is_composition, is_tempo
from profiles.description.name_words import is_among, is_surname
from profiles.description.track import Track

# So many titles with a capital for every word are the list's style rather than names.
_FEWEST_IN_STYLE = 3


def in_small_letters(tracks: Sequence[Track]) -> list[Track]:
    """Only a person can tell which of the words are names, so a changed title is asked about."""
    phrases = {text for each in tracks for text in (each.title, each.part) if " " in text}
    phrases = {each for each in phrases if not is_composition(each)}
    raised = [each for each in phrases if all(not word[0].islower() for word in each.split())]
    has_style = len(raised) == len(phrases) >= _FEWEST_IN_STYLE
    is_usual = 2 * len(raised) > len(phrases)
    has_style = has_style or (is_usual and any(map(capitals.has_every_word_capitalised, raised)))
    result = []
    for track in tracks:
        typed = [capitals.with_capital(each) for each in (track.title, track.part)]
        title, part = (
            _small(each)
            if _is_in_capitals(each, track)
            else _unraised(each)
            if has_style and each in raised
            else each
            for each in typed
        )
        changed = [new for old, new in zip(typed, (title, part), strict=True) if new != old]
        cased = track._replace(title=title, part=part)
        is_doubtful = any(" " in each and not is_tempo(each) for each in changed)
        result.append(cased.doubting("capitals", track.line) if is_doubtful else cased)
    return result


def _is_in_capitals(title: str, track: Track) -> bool:
    """A short word may be an acronym, unless its whole line is in capitals."""
    return capitals.is_in_capitals(title) or (
        len(title) > 3 and title.isupper() and track.line.isupper() and "." not in title
    )


def _unraised(title: str) -> str:
    """A word that is known as a name keeps its capital, and so does a surname after it."""
    typed, words = title.split(" "), _small(title).split(" ")
    is_given = [is_among("forenames", each) for each in typed]
    return " ".join(
        old if is_given[at] or (at and is_given[at - 1] and is_surname(old)) else new
        for at, (old, new) in enumerate(zip(typed, words, strict=True))
    )


def _small(title: str) -> str:
    """The note of a major key keeps its capital."""
    title = capitals.sentence_case(title)
    key = find_key(title)
    if not key:
        return title
    named = title[key.start : key.end].lower()
    if key.name.endswith("dur"):
        named = re.sub(r"^((?:u|in|en) )?(\w)", lambda m: (m[1] or "") + m[2].upper(), named)
    return title[: key.start] + named + title[key.end :]
