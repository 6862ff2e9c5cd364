"""The title of a musical work, parted into what a uniform title has subfields for."""

import re
from typing import NamedTuple

from profiles.description.keys import find_key
from profiles.description.numerals import roman_value
from profiles.tables import derived, table
from profiles.text import fold

LONGEST_TITLE = 300
_NO = r"(?:br(?:oj)?|no|nr|n|num|n[°º]|№|#)\.? ?"
_SERIAL = re.compile(rf"(?i)(?<!\w){_NO}(\d{{1,4}}[a-z]?(?:-\d{{1,4}})?)(?!\w)")
_WITHIN = rf"(?:(?:,? ?{_NO}|/)(?P<within>\d{{1,3}}(?:-\d{{1,3}})?))?"
_OPUS = re.compile(
    r"(?i)(?<!\w)(?:op(?:us)?|djelo)\.? ?(?P<late>posth?(?:um)?\.? ?)?"
    rf"(?P<number>\d{{1,4}}[a-z]?(?: bis)?(?!\w))?(?(number)|(?(late)|(?!))){_WITHIN}"
)
_ORDINAL = re.compile(r"(?:(\d{1,3})(?:\.|st|nd|rd|th)|([IVX]{1,5})\.) ?(?=[^\W\d])")
_PART = re.compile(r"(?<=[^\W\d_A-Z]{4})\. (?=[^\W\d_a-z][^\W\d]{2})")


class Work(NamedTuple):
    """`unread` is what kept a generic title from being parted in full."""

    title: str
    media: tuple[str, ...] = ()
    number: str = ""
    opus: str = ""
    key: str = ""
    parts: tuple[str, ...] = ()
    form: str = ""
    arrangement: str = ""
    unread: str = ""


@derived
def _generic() -> dict[str, str]:
    entries = table("works")["generic"].items()
    return {word: title for title, each in entries for word in (*each["words"], fold(title))}


@derived
def _media() -> dict[str, str]:
    entries = table("works")["media"].items()
    return {word: name for name, others in entries for word in (*others, fold(name))}


@derived
def _indexes() -> tuple[re.Pattern[str], dict[str, str]]:
    """A single letter is an index only as a capital."""
    entries = table("works")["indexes"].items()
    names = {_letters(each): name for name, others in entries for each in (name, *others)}
    longer = "|".join(r"\.?".join(each) for each in names if len(each) > 1)
    single = "".join(each.upper() for each in names if len(each) == 1)
    pattern = (
        rf"(?<![\w-])(?P<index>(?i:{longer})|[{single}]|[kd](?=\.? ?\d{{2}}))\.? ?"
        r"(?P<number>(?:Anh\.? ?)?(?:[IVX]{1,6}[a-z]?[:/ ] ?)?\d{1,4}[a-z]?(?:[:/-]\w{1,5})?)(?!\w)"
    )
    return re.compile(pattern), names


def _letters(text: str) -> str:
    return text.lower().replace(".", "")


def generic_title(text: str) -> str:
    """`Sonate` for `sonata`, and nothing for a distinctive title."""
    return _generic().get(fold(text).strip(" .,"), "")


def form_of(title: str) -> str:
    """The code in 008/18-19 of a generic title."""
    return str(table("works")["generic"].get(generic_title(title), {}).get("form", ""))


def is_numbered(text: str) -> bool:
    """Whether the title has an opus, an index number or a key, as only a composition's does."""
    return bool(_OPUS.search(text) or _indexes()[0].search(text) or find_key(text))


def read_work(text: str) -> Work:
    """`Sonata za violinu i klavir br. 2 u A-duru, op. 100`, in any order and several languages."""
    if len(text) > LONGEST_TITLE:
        return Work(text)
    rest, form, arrangement = _closing_words(text)
    rest, opus = take_opus(rest)
    key = find_key(rest)
    if key:
        rest = f"{rest[: key.start]},{'. ' if rest[key.end - 1] == '.' else ''}{rest[key.end :]}"
    serial = _SERIAL.search(rest)
    number = f"br. {serial[1]}" if serial else ""
    rest = _SERIAL.sub(",", rest, count=1)
    rest, *parts = re.split(r"(?<=,) ?\. +(?=\w)", _PART.sub(",. ", rest))
    rest = ", ".join(
        p for each in re.sub(r"[(\[][ ,]*[)\]]", "", rest).split(",") if (p := each.strip())
    )
    named = tuple(p for each in parts if (p := each.strip(" ,")))
    work = Work(rest, (), number, opus, key.name if key else "", named, form, arrangement)
    if not rest.strip(" ."):
        return Work(text)
    if work == Work(rest):
        return _with_generic_title(Work(text))
    work = _with_generic_title(work)
    title, _, medium = work.title.partition(", za ")
    media = read_media(medium) if medium and not (work.unread or work.media) else None
    return work._replace(title=title, media=tuple(media)) if media else work


def _closing_words(text: str) -> tuple[str, str, str]:
    """The text before `[izbor]` and `; obr.`, and those."""
    found = {"arrangement": "", "selection": ""}
    for name, term in (("arrangement", "obr."), ("selection", "izbor")):
        words = "|".join(table("works")[name])
        if closing := re.search(rf"(?i)(?:[;,.:] ?| ?[(\[])(?:{words})\.?[)\]]?\.?$", text):
            text, found[name] = text[: closing.start()].rstrip(), term
    return text, found["selection"], found["arrangement"]


def take_opus(text: str) -> tuple[str, str]:
    """The text with a comma for its opus and index numbers, and those in standard form."""
    pattern, names = _indexes()
    numbers = []
    for found in _OPUS.finditer(text):
        opus = " ".join(filter(None, ("op.", found["late"] and "posth.", found["number"])))
        numbers.append(f"{opus}, br. {found['within']}" if found["within"] else opus)
    text = _OPUS.sub(",", text)
    numbers += [f"{names[_letters(m['index'])]} {m['number']}" for m in pattern.finditer(text)]
    return pattern.sub(",", text), ", ".join(numbers)


def _with_generic_title(work: Work) -> Work:
    """A lone word stays, as `Nokturno` may well be a song's own title."""
    number, words = _leading_number(work.title)
    tokens = [
        part for each in re.findall(r"[^ ,]+|,", fold(words).rstrip(".")) for part in _parted(each)
    ]
    at = next((index for index, each in enumerate(tokens) if each in _generic()), None)
    if at is None or (number and work.number):
        return work
    following = tokens[at + 1 : at + 2]
    if at == len(tokens) - 2 and following[0].isdecimal() and len(following[0]) < 4 and not number:
        number = f"br. {tokens.pop()}"
    elif following and following[0] in table("works")["upon"]:
        return work
    before, after = _named_media(tokens[:at]), _named_media(tokens[at + 1 :])
    is_detailed = bool(work.number or work.opus or work.key)
    if before is None or after is None:
        opens = at == 0 or before
        names_medium = bool(following) and following[0] in table("works")["for"]
        # Songs are as often for someone as for an instrument.
        names_medium = names_medium and _generic()[tokens[at]] not in ("Pjesme", "Mise")
        is_generic = opens and (is_detailed or names_medium)
        return work._replace(unread=work.title) if is_generic else work
    if not (is_detailed or number or before or after):
        return work
    title, media = _generic()[tokens[at]], [*before, *after]
    if before and not after and title == "Koncerti":
        media.append("orkestar")
    elif before == ["klavir"] and not after and title in ("Trija", "Kvarteti", "Kvinteti"):
        media.append("gudači")
    return work._replace(title=title, media=tuple(media), number=work.number or number)


def _leading_number(title: str) -> tuple[str, str]:
    """`5. simfonija` and `Peta simfonija` have a serial number; in `24 preludija` it is a count."""
    if found := _ORDINAL.match(title):
        return f"br. {found[1] or roman_value(found[2])}", title[found.end() :]
    first, _, rest = title.partition(" ")
    if rest and (number := table("works")["ordinals"].get(fold(first)[:-1])):
        return f"br. {number}", rest
    is_count = first.isdecimal() or fold(first) in table("works")["counts"]
    return "", rest if is_count and rest else title


def _parted(word: str) -> list[str]:
    """`Klaviersonate` is two words."""
    for at in range(3, len(word) - 3):
        if word[at:] in _generic() and word[:at].rstrip("-") in _media():
            return [word[:at].rstrip("-"), word[at:]]
    return [word]


def read_media(text: str) -> list[str] | None:
    """`za dvije violine i klavir` as 240 $m lists it, or None if a word is unknown."""
    return _named_media(re.findall(r"[^ ,]+|,", fold(text).rstrip(".")))


def _named_media(tokens: list[str]) -> list[str] | None:
    words, media, count = table("works"), [], ""
    while tokens:
        length = next((n for n in (4, 3, 2, 1) if " ".join(tokens[:n]) in _media()), 0)
        word = tokens[0]
        if length:
            media.append(_media()[" ".join(tokens[:length])] + count)
            count = ""
        elif re.fullmatch(r"\(\d\)", word) and media:
            media[-1] += f" {word}"
        elif word.isdecimal() or word in words["counts"]:
            count = f" ({words['counts'].get(word, word)})"
        elif word not in (",", *words["for"], *words["and"], *words["solo"]):
            return None
        tokens = tokens[length or 1 :]
    return None if count else media
