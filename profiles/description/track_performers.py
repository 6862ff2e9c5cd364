"""A compilation's list, whose lines name who performs each title rather than who wrote it."""

import re
from collections.abc import Sequence

from profiles.description import movements, name_words
from profiles.description.bodies import is_body
from profiles.description.track_credits import (
    PERFORMER,
    Credit,
    Evidence,
    Known,
    is_work,
    read_names,
)
from profiles.description.track_layout import GUEST, Split, split_lines
from profiles.description.track_lines import LONGEST_LINE, words
from profiles.description.works import is_numbered
from profiles.text import fold

PERFORMER_FIRST, PERFORMER_LAST = "performer_first", "performer_last"
_DASH = re.compile(r" [-–—] (?![^()]*\))")
_ANY_MARK = re.compile(r"(?: [-–—/] |: )(?![^()]*\))")


def is_group(name: str) -> bool:
    """A known group, or what no person is called: `The Doors`, `Klapa Cambi`, `Novi fosili`."""
    first, *others = name.split() or [""]
    if words("groups").fullmatch(fold(name)):
        return True
    if not others or "," in name or name_words.is_forename(first) or "." in first:
        return False
    is_phrase = first[0].isupper() and all(each.islower() for each in others)
    is_named = words("ensembles").search(fold(name)) or first.lower() == "the" or is_body(name)
    return bool(is_named or (is_phrase and not any(map(name_words.is_forename, others))))


def is_person(name: str, known: Known) -> bool:
    if words("stage_names").fullmatch(fold(name)):
        return True
    found = read_names(name, known)
    return found.evidence > Evidence.SHAPE and len(found.credits) == 1 and not is_group(name)


def _is_known_performer(name: str, known: Known) -> bool:
    folded = fold(name)
    is_listed = words("groups").fullmatch(folded) or words("stage_names").fullmatch(folded)
    is_ensemble = words("ensembles").match(folded) and " " in name
    return bool(is_listed or is_ensemble or known(name) == PERFORMER)


def _performers(text: str, known: Known) -> list[str]:
    """`i` and `&` part two performers, but not the name of a group."""
    found = []
    for piece in GUEST.split(text):
        piece = piece.removesuffix(")") if "(" not in piece else piece
        names = re.split(r" (?:i|&|and) |, ", piece)
        are_several = all(
            (is_person(each, known) and " " in each) or _is_known_performer(each, known)
            for each in names
        )
        found += names if are_several and not _is_known_performer(piece, known) else [piece]
    return found


def _halves(text: str, layout: str, mark: re.Pattern[str]) -> tuple[str, str]:
    """The performers and the title. A line with no mark is all title."""
    marks = list(mark.finditer(text)) if len(text) <= LONGEST_LINE else []
    if not marks:
        return "", text
    at = marks[0 if layout == PERFORMER_FIRST else -1]
    left, right = text[: at.start()], text[at.end() :]
    if not (left and right):
        return "", text
    return (left, right) if layout == PERFORMER_FIRST else (right, left)


def _weight(name: str, known: Known) -> int:
    first = _performers(name, known)[0]
    if _is_known_performer(first, known):
        return 3
    return 2 if is_person(first, known) and " " in first else 0


def _layout(texts: Sequence[str], known: Known, is_popular: bool) -> tuple[str, bool]:
    """Which end has the performers, if either, and whether the list or the record shows it."""
    pairs = [each for text in texts if (each := _halves(text, PERFORMER_FIRST, _DASH))[0]]
    if len(pairs) < 2 or 3 * len(pairs) < 2 * len(texts):
        return "", False
    left, right = (sum(_weight(each[side], known) for each in pairs) for side in (0, 1))
    if min(left, right) * 2 >= max(left, right) and not (is_popular and not right):
        return "", False
    side = int(right > left)
    names = [_performers(each[side], known)[0] for each in pairs]
    if any(is_numbered(text) or movements.is_tempo(text) for each in pairs for text in each):
        return "", False
    # `Galeb - live` has a remark where a title would be.
    if any(pair[1 - side][0].islower() and not pair[side][0].islower() for pair in pairs):
        return "", False
    for name in names:
        is_title = movements.is_composition(name) or is_work(name, known)
        is_writer = read_names(name, known).evidence is Evidence.WRITER
        if (is_title or is_writer) and not _is_known_performer(name, known):
            return "", False
    is_sure = any(_is_known_performer(each, known) for each in names)
    is_sure = is_sure or any(GUEST.search(each[side]) for each in pairs)
    is_sure = is_sure or (is_popular and max(left, right) > 0)
    # One name among many may be a song's.
    is_sure = is_sure and (
        is_popular or 2 * sum(_weight(n, known) > 0 for n in names) >= len(names)
    )
    if not is_sure and all(read_names(each, known).evidence for each in names):
        return "", False
    return (PERFORMER_FIRST, PERFORMER_LAST)[side], is_sure


def split_performers(
    texts: Sequence[str], layout: str, known: Known, is_popular: bool
) -> list[Split]:
    """Nothing for a list of another kind. What remains of a line may still name its writers."""
    mark, is_sure = _ANY_MARK, True
    if not layout:
        mark, (layout, is_sure) = _DASH, _layout(texts, known, is_popular)
    if layout not in (PERFORMER_FIRST, PERFORMER_LAST):
        return []
    halves = [_halves(text, layout, mark) for text in texts]
    rests = split_lines([title for _, title in halves], "", known, True)
    result = []
    for (name, title), rest in zip(halves, rests, strict=True):
        # Beside its performer, whatever is not surely a credit belongs to the title.
        split = Split(title) if name and rest.doubt not in ("", "which_roles") else rest
        if name:
            own = [Credit(each, PERFORMER) for each in _performers(name, known)]
            names = split.names._replace(credits=(*own, *split.names.credits))
            doubt, about = (split.doubt, split.about) if is_sure else ("are_performers", name)
            split = split._replace(names=names, doubt=doubt, about=about, has_performer=True)
        result.append(split)
    return result
