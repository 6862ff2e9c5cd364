"""Reads a track list as a sleeve, a shop or a player prints it."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from profiles.music.practice import practice
from profiles.wizard import tidying

TITLES_ONLY, COMPOSER_FIRST, COMPOSER_LAST = "titles", "composer_first", "composer_last"

_HEADING = re.compile(r"(?i)(?:cd|dis[ck]|lp|side|strana) ?(?:\d{1,2}|[a-h]):?")
# `7.`, `07`, `[7]`, `B2` on a side of a disc, `2-07` in a box.
_NUMBER = re.compile(
    r"[\[(]?(?:[A-H][-.]?|[0-9]{1,2}[-.](?=[0-9]))?(?P<number>[0-9]{1,3})"
    r"(?:(?P<mark>[\])]|\.(?![0-9])|:(?![0-9])| [-–—](?= ))\s*|\s+)(?P<rest>\S.*)"
)
_DURATION = re.compile(
    r"[\s(\[]((?:[0-9]{1,2}:)?[0-9]{1,3}[:'’′][0-5][0-9])(?:''|[\"”″])?(?: min\.?)?[)\]]?$"
)
_LEADER = re.compile(r"(?:\s[-–—/]|\s?\.{4,})$")
_LONGEST_NAME = 5


class Track(NamedTuple):
    title: str
    composer: str = ""
    duration: str = ""


def read_tracks(
    lines: Sequence[str], layout: str = "", is_composer: Callable[[str], bool] | None = None
) -> list[Track]:
    """Without a `layout`, a composer is taken from a line only if `is_composer` agrees."""
    texts = [line for line in lines if not _HEADING.fullmatch(line)]
    tracks = []
    for text in _unnumbered(texts):
        timed = _DURATION.search(text)
        bare = _LEADER.sub("", text[: timed.start()].rstrip()) if timed else text
        title, composer = _split(bare or text, layout, is_composer or looks_like_name)
        tracks.append(Track(tidying.marks(title), composer, timed[1] if timed and bare else ""))
    return tracks


def looks_like_name(text: str) -> bool:
    words = [word for word in text.split() if word not in practice().particles]
    capitalised = all(word[0].isupper() for word in words)
    return 0 < len(words) <= _LONGEST_NAME and capitalised and not re.search(r"[\d(&]", text)


def _unnumbered(texts: list[str]) -> list[str]:
    """A number counts the tracks if its neighbour's continues it: `24 preludija` is a title."""
    found = [_NUMBER.fullmatch(text) for text in texts]
    numbered = [(index, each) for index, each in enumerate(found) if each]
    counted = {
        index
        for (first, line), (second, following) in pairwise(numbered)
        if _continues(line, following)
        for index in (first, second)
    }
    return [
        each["rest"] if each and _is_track_number(each, index in counted, bool(counted)) else text
        for index, (text, each) in enumerate(zip(texts, found, strict=True))
    ]


def _continues(line: re.Match[str], following: re.Match[str]) -> bool:
    """`1. simfonija` and `2. simfonija` count symphonies rather than tracks."""
    word, next_word = (each["rest"].split()[0] for each in (line, following))
    ordinals = word == next_word and word.islower()
    return int(following["number"]) == int(line["number"]) + 1 and not ordinals


def _is_track_number(found: re.Match[str], in_sequence: bool, list_is_numbered: bool) -> bool:
    """`1. simfonija` opens with an ordinal, which a small letter follows."""
    if in_sequence or found["number"].startswith("0") or found[0][0] in "[(":
        return True
    if found["rest"][0].islower():
        return False
    return bool(found["mark"]) or list_is_numbered or found[0][0].isalpha()


def _split(text: str, layout: str, is_composer: Callable[[str], bool]) -> tuple[str, str]:
    """The title and the composer. A dash parts them only where the order is stated."""
    if layout == COMPOSER_FIRST and (found := re.fullmatch(r"(.+?)(?: ?:| [-–—/]) (.+)", text)):
        return found[2], found[1]
    if layout == COMPOSER_LAST and (found := re.fullmatch(r"(.+) [-–—/] (.+)", text)):
        return found[1], found[2]
    if not layout:
        title, _, composer = text.rpartition(" / ")
        if title and is_composer(composer):
            return title, composer
        composer, _, title = text.partition(": ")
        if title and is_composer(composer.strip()):
            return title, composer.strip()
    return text, ""
