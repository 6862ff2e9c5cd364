"""Finds which end of a line names its composer, by the line itself and by the rest of its list."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from profiles.description import movements
from profiles.description.track_credits import (
    PERFORMER,
    WRITER,
    Credit,
    Evidence,
    Known,
    Names,
    is_performer,
    is_work,
    read_names,
)
from profiles.description.track_lines import LONGEST_LINE

TITLES_ONLY, COMPOSER_FIRST, COMPOSER_LAST = "titles", "composer_first", "composer_last"
COLON, DASH_BEFORE, BRACKETS, SLASH, DASH_AFTER, SLASH_BEFORE = range(6)

_OUTSIDE = r"(?![^()]*\))"
_DASH = re.compile(rf"(?: [-–—|] |(?<=[^\W\d]{{2}})[–—] ?| [–—]){_OUTSIDE}")
_COLON = re.compile(rf" ?:(?: |(?=[^\W\d])){_OUTSIDE}")
_SLASH = re.compile(rf" / {_OUTSIDE}")
GUEST = re.compile(r"(?i) \(?(?:feat|ft|featuring)\b\.? ")
_BRACKETS = re.compile(r"(.+?) ?[(\[]((?:[^()\[\]]|\([^()]*\))+)[)\]]\.?")


class Split(NamedTuple):
    """A line's title and names, with the key of the question that they raise and its subject."""

    title: str
    names: Names = Names()
    shape: int = -1
    doubt: str = ""
    about: str = ""
    # The line gives its performer in the place where others give a composer.
    has_performer: bool = False


def split_lines(texts: Sequence[str], layout: str, known: Known, has_writer: bool) -> list[Split]:
    if layout == TITLES_ONLY:
        return [Split(text) for text in texts]
    if layout:
        return [_as_stated(text, layout, known) for text in texts]
    found = [list(_splits(text, known)) if len(text) <= LONGEST_LINE else [] for text in texts]
    sure = Counter(s.shape for each in found for s in each if s.names.evidence > Evidence.SHAPE)
    return [
        _chosen(text, each, sure, known, has_writer)
        for text, each in zip(texts, found, strict=True)
    ]


def _as_stated(text: str, layout: str, known: Known) -> Split:
    shapes = (
        (COLON, DASH_BEFORE, SLASH_BEFORE)
        if layout == COMPOSER_FIRST
        else (BRACKETS, SLASH, DASH_AFTER)
    )
    halves = [each for each in _halves(text[:LONGEST_LINE]) if each[0] in shapes]
    if not halves or len(text) > LONGEST_LINE:
        return Split(text)
    shape, title, name = halves[0]
    own, *guests = GUEST.split(name)
    if own and guests and layout == COMPOSER_FIRST:
        credits = (Credit(own), *(Credit(each.rstrip(")"), PERFORMER) for each in guests))
        return Split(title, Names(credits, Evidence.WRITER), shape)
    read = [Split(title, read_names(name, known), shape) for shape, title, name in halves]
    if best := [each for each in read if each.names.evidence]:
        return max(best, key=lambda each: (each.names.evidence, len(each.title)))
    shape, title, name = halves[-1] if layout == COMPOSER_LAST else halves[0]
    return (
        Split(text)
        if shape == BRACKETS
        else Split(title, Names((Credit(name),), Evidence.WRITER), shape)
    )


def _halves(text: str) -> Iterator[tuple[int, str, str]]:
    """Each shape that the line may have, with its title and its names."""
    for pattern, before, after in (
        (_COLON, COLON, None),
        (_DASH, DASH_BEFORE, DASH_AFTER),
        (_SLASH, SLASH_BEFORE, SLASH),
    ):
        for at, mark in enumerate(list(pattern.finditer(text))[:4]):
            left, right = text[: mark.start()], text[mark.end() :]
            if left and right and at == 0:
                yield before, right, left
            if left and right and after is not None:
                yield after, left, right
    if found := _BRACKETS.fullmatch(text):
        yield BRACKETS, found[1], found[2]


def _splits(text: str, known: Known) -> Iterator[Split]:
    for shape, title, name in _halves(text):
        names = read_names(name, known)
        # `I. Allegro: …` and `V. Jutro: …` open with a numeral rather than an initial.
        is_numeral = movements.without_numeral(name) and names.evidence < Evidence.WRITER
        if names.evidence and not (is_numeral and name[:2] not in ("I.", "V.")):
            yield Split(title, names, shape)


def _chosen(
    text: str, splits: list[Split], sure: Counter[int], known: Known, has_writer: bool
) -> Split:
    def weight(each: Split) -> tuple[bool, bool, int, int, int]:
        is_person = each.names.evidence > Evidence.SHAPE
        return (
            is_person,
            is_person and each.shape == BRACKETS and _is_credit(each),
            each.names.evidence,
            sure[each.shape],
            -each.shape,
        )

    if not splits:
        return Split(text)
    best = max(splits, key=weight)
    name = best.names.credits[0].name
    if best.names.evidence is Evidence.SHAPE:
        return _by_shape(text, best, sure, known, has_writer)
    if best.shape in (BRACKETS, SLASH):
        best = _without_performer(best, known)
    elif best.shape in (COLON, DASH_BEFORE):
        best = _with_closing_credits(best, known)
    if best.doubt or best.names.evidence is Evidence.WRITER:
        return _with_roles_asked(best)
    if known(name) == PERFORMER:
        if best.shape in (DASH_BEFORE, DASH_AFTER):
            best = best._replace(names=Names((Credit(name, PERFORMER),), Evidence.PERSON))
        return best._replace(doubt="performer", about=name)
    is_dash = best.shape in (DASH_BEFORE, DASH_AFTER, SLASH_BEFORE) and not _is_credit(best)
    if is_dash and not (movements.is_composition(best.title) and best.shape == DASH_BEFORE):
        return best._replace(doubt="composer_or_performer", about=name)
    is_lone = sure[best.shape] == 1 and not _is_credit(best) and (has_writer or " " not in name)
    is_lone = is_lone and not (
        best.names.credits[1:] or known(name) or movements.is_composition(best.title)
    )
    return best._replace(doubt="is_name", about=name) if is_lone else _with_roles_asked(best)


def _is_credit(split: Split) -> bool:
    """Only writers are listed by role or with initials."""
    credits = split.names.credits
    return any(each.role != WRITER for each in credits) or "." in credits[0].name[:3]


def _with_roles_asked(split: Split) -> Split:
    if split.names.is_ambiguous and split.shape == BRACKETS and not split.doubt:
        return split._replace(
            doubt="which_roles", about=", ".join(c.name for c in split.names.credits)
        )
    return split


def _by_shape(text: str, split: Split, sure: Counter[int], known: Known, has_writer: bool) -> Split:
    """Capitals alone make a name only where the list's other lines have one in that place."""
    name = ", ".join(each.name for each in split.names.credits)
    is_one_word = " " not in name
    if sure[split.shape] and not (is_one_word and split.shape == BRACKETS and sure[BRACKETS] < 2):
        fewest = {COLON: 2, SLASH: 2, BRACKETS: 3}.get(split.shape)
        is_plain = fewest and sure[split.shape] >= fewest and not is_one_word
        return split if is_plain else split._replace(doubt="is_name", about=name)
    if is_work(split.title, known) or (split.shape == COLON and is_one_word and has_writer):
        return Split(text)
    if split.shape in (COLON, SLASH) and not (is_one_word and split.shape == SLASH):
        return split._replace(doubt="is_name", about=name)
    is_remark = is_one_word and has_writer and len(split.names.credits) == 1
    return Split(text) if is_remark else Split(text, doubt="name_in_title", about=name)


def _without_performer(split: Split, known: Known) -> Split:
    """In `Oliver Dragojević – Galeb (Z. Runjić)` the first name is the performer's."""
    for shape, title, name in _halves(split.title):
        if shape in (COLON, DASH_BEFORE, DASH_AFTER):
            names = read_names(name, known)
            is_writer = names.evidence is Evidence.WRITER and known(name) != PERFORMER
            if is_writer and all(each.role != WRITER for each in split.names.credits):
                credits = (*names.credits, *split.names.credits)
                return split._replace(title=title, names=split.names._replace(credits=credits))
            if names.evidence > Evidence.SHAPE or is_performer(name, known):
                credits = (*split.names.credits, Credit(name, PERFORMER))
                return split._replace(title=title, names=split.names._replace(credits=credits))
            if names.evidence and shape == DASH_BEFORE:
                return split._replace(doubt="name_in_title", about=name)
    return split


def _with_closing_credits(split: Split, known: Known) -> Split:
    """After the composer and the title, a further name is a performer's."""
    for shape, title, name in reversed(list(_halves(split.title))):
        if shape not in (BRACKETS, SLASH, DASH_AFTER):
            continue
        is_person = read_names(name, known).evidence is Evidence.PERSON
        if is_performer(name, known) or (is_person and shape != DASH_AFTER):
            credits = (*split.names.credits, Credit(name, PERFORMER))
            return split._replace(title=title, names=split.names._replace(credits=credits))
    return split
