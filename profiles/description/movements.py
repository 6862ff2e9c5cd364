"""Tells a movement from a work, in a line of a track list."""

import re

from profiles.description import works
from profiles.description.numerals import ROMAN_BELOW_40
from profiles.description.track_credits import Known, is_work
from profiles.description.track_lines import words
from profiles.punctuation import without_stop
from profiles.tables import derived, table
from profiles.text import fold

_BETWEEN = re.compile(r" ?: | [-–—/] |[.,] | (?=[IVX]{1,4}\. )")


@derived
def _numeral() -> re.Pattern[str]:
    names = "|".join(table("tracks")["movement"])
    spelt = "|".join(table("tracks")["movement_numbers"])
    ordinal = rf"(?:\d{{1,2}}(?:\.|st|nd|rd|th)?|{ROMAN_BELOW_40}\.?|(?i:{spelt}))"
    return re.compile(
        rf"(?:(?P<named>{ordinal} ?(?i:{names})\.?|(?i:{names})\.? {ordinal})(?: ?[:,.–-])? "
        rf"|(?P<roman>{ROMAN_BELOW_40})(?P<mark>[.):] ?| [-–—] | )|\d{{1,2}}[.)] )(?P<rest>\S.*)"
        rf"|(?P<alone>{ordinal} ?(?i:{names})\.?)"
    )


def is_tempo(text: str, *, strictly: bool = True) -> bool:
    """Whether it consists of tempo words. Unless `strictly`, `Preludij` and `Fuga` will do."""
    found = re.findall(r"[^\W_]+", fold(text))
    main = [bool(words("tempi").fullmatch(each)) for each in found]
    rest = (
        words("tempo_words").fullmatch(w)
        for w, is_main in zip(found, main, strict=True)
        if not is_main
    )
    return bool(found) and all(rest) and (any(main) or not strictly)


def opens_with_tempo(text: str) -> bool:
    return bool(words("tempi").match(fold(text))) and not works.is_numbered(text)


def is_composition(text: str) -> bool:
    """Whether the title is of a kind that has movements."""
    folded = fold(text)
    found = re.findall(r"[^\W\d]+", folded)
    is_generic = any(
        works.generic_title(each) or each.endswith(("konzert", "sonate")) for each in found
    )
    return is_generic or bool(words("cycles").search(folded)) or works.is_numbered(text)


def without_numeral(text: str) -> str:
    """`Allegro` for `I. Allegro` or `1. stavak: Allegro`, and nothing for a line with no numeral.

    `I tako dalje` and `II. simfonija` have none.
    """
    found = _numeral().fullmatch(text)
    if not found or found["alone"]:
        return text if found else ""
    rest = found["rest"]
    if found["named"] or is_tempo(rest, strictly=False):
        return rest
    if found["mark"] == " " and found["roman"] in ("I", "V", "X"):
        return ""
    is_ordinal = rest[0].islower() or (
        works.generic_title(rest.split()[0]) and works.is_numbered(rest)
    )
    return "" if is_ordinal else rest


def split_work(text: str, known: Known, repeated: set[str]) -> tuple[str, str]:
    """The work, and the part that follows it on the line, with its numeral.

    `repeated` are the openings that several lines share.
    """
    for mark in _BETWEEN.finditer(text):
        work, part = text[: mark.start()], text[mark.end() :]
        if not (work and part) or work.count("(") > work.count(")"):
            continue
        is_stop = mark[0] in (". ", ", ", " ")
        if mark[0] == ". " and not re.search(r"(?:[^\W\d]{3}|\d\w?|\))$", work):
            continue
        is_named = is_composition(work) or is_work(work, known)
        numbered = without_numeral(part) and (is_named or is_tempo(without_numeral(part)))
        if numbered or (is_named and is_tempo(part)):
            return work, part
        is_more = works.is_numbered(part) and not works.is_numbered(work)
        is_sentence = bool(re.search(r"[^\W\d]{4}$", work)) and without_stop(f"{work}.") == work
        if mark[0] == ". " and part[0].isupper() and (is_named or is_sentence) and not is_more:
            return work, part
        if (
            not is_stop
            and mark[0] != " / "
            and (work in repeated or (is_named and not is_more and not part[0].islower()))
        ):
            return work, part
    return text, ""


def opening(text: str) -> str:
    """What stands before a line's first colon or dash."""
    found = re.match(r"(.+?)(?: ?:| [-–—]) ", text)
    return found[1] if found else ""
