"""A recording's physical description: its carrier, playing time, speed, sound and diameter."""

import math
import re
from typing import NamedTuple

from profiles.description.extent import read_pages
from profiles.description.vocabulary import any_of, key_of
from profiles.tables import derived, table
from profiles.text import fold

_CM_IN_AN_INCH = 2.54
_NUMBER = r"(?<![\d.,/])(?P<number>\d{1,3})(?P<fraction>[.,]\d{1,2}| ?\d[/⁄]\d{1,2}| ?[⅓⅔½¾⅞]|¹/₃)?"
_SPEED = re.compile(
    r"(?i)(?<![\d.,/])(?P<number>16|33|45|78|\d{1,3})"
    r"(?P<fraction>[.,]\d{1,2}|(?: i |[ -])?\d[/⁄]\d{1,2}| ?[⅓⅔½¾⅞]|¹/₃)? ?"
    r"(?:(?P<rpm>(?:o|ob|obr|okr|okretaja|obrtaja|r|u|t)\.? ?(?:/|u) ?min(?:uti)?|r\.?p\.?m|upm"
    r"|okretaja|obrtaja|okr|giri|tours|o/m)|(?P<cm>cm/se?[ck]?)|(?P<inches>ips|in\.?/s))(?!\w)\.?"
)
_BARE_SPEED = re.compile(r"(?<![^ ,])(?P<number>33|45|78)(?: ?1/3| ?⅓)?(?=$|,| [^\W\d]{4})")
_DIAMETER = re.compile(
    rf"(?i)(?:(?:promjer[a]?|[ø⌀]) ?)?{_NUMBER}[ -]?"
    r"(?:(?P<cm>cm)(?![\w/])\.?|(?:in[cč]\w{0,3}|in|zoll)(?![\w/])\.?|[\"”″]|'')(?: u promjeru)?"
)
_TIME = re.compile(
    r"(?i)(?<![\w:])(?:(?:ukupno )?trajanje:? )?(?P<time>(?:(?:oko|cca\.?|ca\.?) )?"
    r"(?:(?:\d{1,2} ?(?:h|sat[ai]?),? )?\d{1,4} ?(?:min(?:ut[aes]{1,2})?(?!\w)\.?|['’′](?!'))"
    r"(?:,? ?\d{1,2} ?(?:s(?:e[ck][a-z]{0,5})?(?!\w)\.?|[\"”″]|''))?"
    r"|\d{1,3}(?::[0-5]\d){1,2}|\d{1,2} h(?!\w)))"
)
_HOURS = re.compile(
    r"(?i)(?<![\w.,])(\d{1,2})([.,]5)? ?(?:h|hrs?|hours?|std|sat[ai]?)(?![^\W\d])\.?"
    r"(?:(?:,| i| and| und)? ?([0-5]?\d)(?: ?m(?:in[a-z]*)?\b\.?|['’′]|(?=$|[,;)])))?"
)
_COUNT = re.compile(r"(?i)(\d{1,4})(?![\d:]) ?(?:[x×] ?)?(.*)")
_ENCLOSURE = re.compile(r"(?i) ?\+ ?|(?:,| sa?| i| with| and) (?=(?:1 )?(?:knjižic|booklet))")
_FRACTIONS = {"½": 0.5, "¾": 0.75, "1/2": 0.5, "3/4": 0.75}
_MARKS = " ,;:"


class Medium(NamedTuple):
    """An entry under `media` in profiles/nsk/carrier_words.yaml."""

    words: re.Pattern[str]
    kept: re.Pattern[str]
    carrier: str
    is_named: bool
    coded: re.Pattern[str]


class Statement(NamedTuple):
    """The parts of a typed description. `rest` is what is none of the others."""

    number: str = ""
    unit: str = ""
    time: str = ""
    speed: str = ""
    sound: str = ""
    size: str = ""
    accompanying: str = ""
    rest: str = ""


@derived
def media() -> list[Medium]:
    return [
        Medium(
            any_of(each["words"]),
            any_of(each.get("kept", ())),
            each.get("carrier", ""),
            each.get("named") == "yes",
            re.compile(each["coded"]),
        )
        for each in table("carrier_words")["media"].values()
    ]


@derived
def _sounds() -> dict[str, re.Pattern[str]]:
    return {code: any_of(words) for code, words in table("carrier_words")["sounds"].items()}


def media_in(extent: str) -> list[Medium]:
    """That of each unit that names one. What is in brackets is no unit."""
    units = re.split(r"[,;:+]| i ", re.sub(r"\([^()]*\)", "", fold(extent)))
    found = (
        next((m for m in media() if m.words.search(unit) or m.kept.search(unit)), None)
        for unit in (re.sub(r"^ ?\d+ ?x?", "", each) for each in units)
    )
    return list(dict.fromkeys(filter(None, found)))


def medium_in(extent: str) -> Medium | None:
    """`1 CD, 1 LP` has no one medium."""
    found = media_in(extent)
    return found[0] if len(found) == 1 else None


def speed_code(text: str) -> str:
    """The code in 007/03 of the one speed that the text states."""
    codes = {_speed_code(each) for each in _SPEED.finditer(text)}
    several = re.search(r"\d (?:i|and|or|ili) (?:33|45|78)|(?:33|45|78)(?:/|, )(?:33|45|78)", text)
    return codes.pop() if len(codes) == 1 and not several else ""


def _speed_code(found: re.Match[str]) -> str:
    unit = next((each for each in ("cm", "inches") if found.groupdict().get(each)), "rpm")
    speeds = table("carrier_words")["speeds"]
    return next((code for code, each in speeds.items() if each.get(unit) == found["number"]), "")


def speed_text(code: str) -> str:
    return str(table("carrier_words")["speeds"].get(code, {}).get("text", ""))


def sound_code(text: str) -> str:
    """The code in 007/04 of the one sound that the text states: `mono i stereo` has none."""
    codes = [code for code, words in _sounds().items() if words.search(fold(text))]
    return codes[0] if len(codes) == 1 else ""


def size_code(text: str) -> str:
    """The code in 007/06 of a text that is a diameter alone, and z for an unusual one."""
    found = _DIAMETER.fullmatch(text.strip(_MARKS + "+").removesuffix(" ."))
    if not found:
        return ""
    size, diameters = str(_centimetres(found)), table("carrier_words")["diameters"]
    return next((code for code, each in diameters.items() if size in each["cm"]), "z")


def size_text(code: str) -> str:
    found = table("carrier_words")["diameters"].get(code)
    return f"{found['cm'][0]} cm" if found else ""


def _centimetres(found: re.Match[str]) -> int:
    fraction = (found["fraction"] or "").strip().replace(",", ".")
    size = int(found["number"]) + (
        float(fraction) if fraction[:1] == "." else _FRACTIONS.get(fraction, 0)
    )
    if found["cm"]:
        return math.ceil(size)
    diameters = table("carrier_words")["diameters"].values()
    usual = (int(each["cm"][0]) for each in diameters if float(each["inches"]) == size)
    return next(usual, math.ceil(size * _CM_IN_AN_INCH))


def read_statement(text: str, *, counts: bool = True) -> Statement:
    """`2 LP, 33 rpm, mono, 12"` in any order, with ISBD's marks or without.

    Unless it `counts`, a number that opens the text and has no unit is not that of the carriers.
    """
    text, accompanying = [*_ENCLOSURE.split(text, maxsplit=1), ""][:2]
    text, speed = _HOURS.sub(_in_hours, text), ""
    text = re.sub(r"(?i)(\bmin[a-z]{0,4}\.?) i (?=\d\d? ?s)", r"\1 ", text)
    if code := speed_code(text):
        speed, text = speed_text(code), _SPEED.sub(",", text)
    text, time = _take(_TIME, text)
    text, size = (
        (text, None) if re.search(r"\d ?(?:cm ?)?[x×] ?\d", text) else _take(_DIAMETER, text)
    )
    sound = ""
    for word in re.findall(r"[^\W\d]+\.?", text) if sound_code(text) else ():
        if code := sound_code(word):
            sound, text = code, text.replace(word, ",")
    text = _tidied(text)
    bare = None if speed or _SPEED.search(text) else _BARE_SPEED.search(text, int(counts))
    if bare:
        speed, text = speed_text(_speed_code(bare)), f"{text[: bare.start()]},{text[bare.end() :]}"
    number, unit, text = _counted(_tidied(text), counts)
    return Statement(
        number,
        unit,
        _playing_time(time["time"]) if time else "",
        speed,
        sound,
        f"{_centimetres(size)} cm" if size else "",
        accompanying,
        _tidied(text),
    )


def _in_hours(found: re.Match[str]) -> str:
    minutes = found[3] or (found[2] and "30")
    return f"{found[1]} h {minutes} min" if minutes else f"{found[1]} h"


def unread_in(rest: str) -> str:
    """What remains of a statement, unless it is a remark in brackets or a recording's details."""
    details = any_of(table("carrier_words")["details"])
    pieces = re.sub(r"\([^()]*\)", "", rest).split(",")
    return ", ".join(p.strip() for p in pieces if re.search(r"\w", details.sub("", fold(p))))


def read_enclosure(text: str) -> str:
    """`booklet 16 str` is `tekst. prilog (16 str.)`. Anything else is given back."""
    found = re.fullmatch(r"([^\d(,]+?),? ?(?:od )?\(?(\d{1,3} ?[^\W\d]*)?\.?\)?\.?", text)
    words = table("carrier_words")["booklet"]
    if len(text) > 60 or not found or key_of(found[1]) not in words["words"]:
        return text
    pages = read_pages(found[2]) if found[2] else None
    if pages and not pages.understood:
        return text
    return f"{words['term']} ({pages.text})" if pages else str(words["term"])


def _take(pattern: re.Pattern[str], text: str) -> tuple[str, re.Match[str] | None]:
    """Of several, none is taken, as they belong to different discs."""
    found = list(pattern.finditer(text))
    return (pattern.sub(",", text), found[0]) if len(found) == 1 else (text, None)


def _tidied(text: str) -> str:
    text = re.sub(r"\([ ,;:]*\)", ",", text)
    pieces = (each.strip() for each in re.split(r"[,;:](?!\d)", text))
    return (
        ", ".join(each for each in pieces if each.strip("."))
        .replace("(, ", "(")
        .replace(", )", ")")
    )


def _counted(text: str, counts: bool) -> tuple[str, str, str]:
    """The number, the unit and the rest."""
    first, rest = [*re.split(r", | (?=\()", text, maxsplit=1), ""][:2]
    found = _COUNT.fullmatch(first)
    number, unit = found.groups() if found else ("", first)
    word = fold(unit).rstrip(".")
    if any(each.words.fullmatch(word) or each.kept.fullmatch(word) for each in media()):
        return number or "1", unit.rstrip("."), rest
    return (number, "", rest) if number and counts and not word else ("", "", text)


def _playing_time(text: str) -> str:
    text = re.sub(r"(?i)(?<=\d) ?(?:s(?:e[ck][a-z]{0,5})?\b\.?|[\"”″]|'')$", " s", text)
    text = re.sub(r"(?i)(?<=\d) ?(?:min[a-z]*\.?|['’′])", " min", text)
    return re.sub(r"min,? ?(?=\d)", "min, ", text)


def with_details(details: str, speed: str | None = None, sound: str | None = None) -> str:
    """300 $b with another speed or word for the sound, or with none for an empty text."""
    if speed is not None:
        details = f"{speed}, {_SPEED.sub(',', details)}"
    items = [each for each in _tidied(details).split(", ") if each]
    if sound is not None:
        at = next((n for n, each in enumerate(items) if sound_code(each)), len(items))
        others = (" ".join(w for w in each.split() if not sound_code(w)) for each in items[at:])
        items = [*items[:at], sound, *others]
    return ", ".join(filter(None, items))


def fits(coded: str, size: str) -> bool:
    """Whether the carrier of an 007 is made in a size: no CD is larger than 12 cm."""
    if coded[3:4] == "f":
        return size in ("a", "g")
    return coded[1:2] in ("d", "t") and size not in ("", "g")
