"""A meeting's name, with the number, year and place that are typed along with it."""

import re
from typing import NamedTuple

from profiles.description import name_words as known
from profiles.description.bodies import LONGEST, IsPlace, has_word, is_state, recased, words_of
from profiles.description.name_words import is_a, key
from profiles.description.names import question, trimmed
from profiles.description.numerals import roman_value
from profiles.punctuation import without_stop
from profiles.text import Message, Text

_YEAR = re.compile(r"(?<![\w'’-])(?:1[5-9]|20)\d\d(?:\.? ?[-–/] ?\d{2,4})?(?!\w)")
_DATE_WORDS = ("od", "do", "i", "god", "godine", "g", "to", "bis", "from")
_HIGHEST_NUMBER = 300


class Meeting(NamedTuple):
    """$a, $n, $d and $c."""

    name: str
    number: str = ""
    year: str = ""
    places: tuple[str, ...] = ()
    doubt: Message | Text | None = None


def read_ordinal(word: str) -> str:
    """`6.`, `6th`, `VI.` and `šesti` are `6`. Anything else gives an empty string."""
    if digits := re.fullmatch(
        r"(\d{1,3})(?:\.|st|nd|rd|th|e|ème|[°º]|-?[oi])?", word, re.IGNORECASE
    ):
        return digits[1]
    if 0 < (value := roman_value(word.rstrip("."))) < _HIGHEST_NUMBER:
        return str(value)
    for language, ending in (("hr", "[iaoe]"), ("en", "")):
        for number, stem in enumerate(known.sublist("ordinals", language), 1):
            if re.fullmatch(stem + ending, key(word)):
                return str(number)
    return ""


def read_meeting(text: str, is_place: IsPlace) -> Meeting:
    text = trimmed(text) or text
    if len(text) > LONGEST:
        return Meeting(text)
    name, details = _parted(text, is_place)
    number, name = _opening_number(name)
    year, is_plain = "", True
    places: list[str] = []
    for detail in details:
        rest, found = _without_date(detail)
        year = year or found
        if not number and not found and (number := read_ordinal(detail)):
            continue
        if rest:
            held = re.sub(r"(?i)^(?:(?:održan[oai]?|held) )?(?:u|in|at) ", "", without_stop(rest))
            is_plain = is_plain and held == without_stop(rest)
            held = held.title() if known.is_caseless(held) and len(held) > 3 else held
            both = re.split(" i | [-–] ", held)
            if places and is_state(held):
                both = [held := f"{places.pop()}, {held}"]
            places += both if all(map(is_place, both)) else [held]
    found_year = _YEAR.search(name)
    if not year and found_year and name[found_year.end() :] in ("", "."):
        # In `Hrvatska 1918.` the year may be the subject.
        name, year, is_plain = name[: found_year.start()].strip() or name, found_year[0], False
    elif not year and found_year and is_place(place := name[found_year.end() :].strip(" .")):
        name, year, places = name[: found_year.start()].strip() or name, found_year[0], [place]
    if not any(map(str.isalpha, name)):
        return Meeting(text)
    cased, is_sure = recased(without_stop(name), is_place)
    name = cased[:1].upper() + cased[1:] if number else cased
    doubt = None
    if not is_plain or not (year or all(map(is_place, places))) or len(places) > 2:
        doubt = question("meeting_parts", value=" ; ".join(filter(None, (number, year, *places))))
    elif not places and (held_in := re.search(r" u [A-ZČĆĐŠŽ]\w+$", name)):
        doubt = question("meeting_parts", value=held_in[0].strip())
    elif not is_sure:
        doubt = question("which_capitals", value=name)
    return Meeting(name, number, year, tuple(places), doubt)


def _opening_number(name: str) -> tuple[str, str]:
    first, _, rest = re.sub(r"^(\d{1,3}\.)(?=\w)", r"\1 ", name).partition(" ")
    is_marked = (first[:1].isdigit() and not first.isdigit()) or first.endswith(".")
    is_word = has_word("meetings", re.split("[:,]", rest)[0])
    number = read_ordinal(first) if rest and (is_marked or is_word) else ""
    return (number, rest) if number else ("", name)


def _parted(text: str, is_place: IsPlace) -> tuple[str, list[str]]:
    """The name, and what follows it in brackets or after commas."""
    if bracketed := re.fullmatch(r"(.+?) ?\(([^()]+)\)\.?", text):
        details = _pieces(bracketed[2], "[;:,]")
        if any(_YEAR.search(each) or read_ordinal(each) or is_place(each) for each in details):
            # `Portland, Or.` is one place where stronger marks part the details.
            marks = "[;:]" if re.search("[;:]", bracketed[2]) else ","
            return bracketed[1].rstrip(" ,"), _pieces(bracketed[2], marks)
    pieces = re.split(r"( ?[,;] ?| [-–—:] (?!\d{1,2}\b))", text)
    details = []
    while len(pieces) > 1 and _is_detail(pieces[-1], details, text, is_place):
        details.insert(0, pieces.pop())
        pieces.pop()
    return "".join(pieces), details


def _pieces(text: str, marks: str) -> list[str]:
    return [each.strip() for each in re.split(marks, text) if each.strip()]


def _is_detail(piece: str, later: list[str], text: str, is_place: IsPlace) -> bool:
    rest, year = _without_date(piece)
    if not rest or is_place(rest.rstrip(".")) or (read_ordinal(piece) and piece[0].isdigit()):
        return True
    is_name = rest[0].isupper() or text.islower() or key(rest).startswith(("u ", "odrzan"))
    has_place = any(_without_date(each)[0] and not read_ordinal(each) for each in later)
    is_short = len(rest.split()) <= 4 and not has_word("meetings", rest)
    return is_name and is_short and bool(year or later) and not has_place


def _without_date(text: str) -> tuple[str, str]:
    """What a piece says besides its days, months and year, and that year."""
    year = _YEAR.search(text)
    words = words_of(text)
    if not year and not any(is_a("months", word) for word in words):
        return text, ""
    rest = [word for at, word in enumerate(words) if not _is_of_date(words, at)]
    return " ".join(rest), re.sub(r"[. ]", "", year[0]).replace("–", "-") if year else ""


def _is_of_date(words: list[str], at: int) -> bool:
    word = words[at]
    is_by_number = any(map(str.isdigit, "".join(words[max(at - 1, 0) : at + 2])))
    is_word = is_a("months", word) or key(word) in _DATE_WORDS
    return bool(re.fullmatch(r"[\d.\-–/]+(?:st|nd|rd|th)?", word)) or (is_word and is_by_number)
