"""An edition statement: Arabic numerals and the standard abbreviations, in the item's language."""

import re
from typing import NamedTuple

from profiles.description import capitals, marks
from profiles.description.responsibility import is_contribution, read_responsibility
from profiles.description.words import WORD, listed, message, spelt_number, words_of
from profiles.tables import derived, table
from profiles.text import Message, fold

_OPENING = re.compile(
    r"(\d{1,3}|[^\W\d]+)(\.|-?(?:st|nd|rd|th|ère|ème|eme|re|e|a|o|ª|°)\b\.?)?(?=[ ,]|$)"
)


class Edition(NamedTuple):
    """`parallel` holds all that follows its mark, as a statement of responsibility may."""

    statement: str
    responsibility: str = ""
    parallel: str = ""
    doubt: Message | None = None
    options: tuple[str, ...] = ()


@derived
def _edition_words() -> dict[str, tuple[str, list[str]]]:
    """Each word, and each abbreviation without its stop: the abbreviation and its languages."""
    found: dict[str, tuple[str, list[str]]] = {}
    for language, entries in table("statements")["editions"].items():
        for word, short in entries.items():
            for each in (word.lower(), short.lower().rstrip(".")):
                found.setdefault(each, (short, []))[1].append(language)
    return {fold(word): entry for word, entry in found.items()} | found


def is_edition(text: str) -> bool:
    """Whether the text is a numbered edition statement and nothing else."""
    words = WORD.findall(text.lower())
    named = 0 < len(words) < 5 and words[-1] in _edition_words()
    return named and bool(re.match(r"\d\d?\b|\d\d?[a-z]", text) or spelt_number(words[0]))


def numbered_edition(number: int, language: str) -> str:
    """`2. izd.`, `2nd ed.`. A language that is not in the table gets the catalogue's words."""
    editions = table("statements")["editions"]
    short = next(iter(editions.get(language, editions["hrv"]).values()))
    return f"{_ordinal(number, language)} {short}"


def _ordinal(number: int, language: str) -> str:
    if language == "eng":
        last = 0 if number % 100 in (11, 12, 13) else number % 10
        return f"{number}{ {1: 'st', 2: 'nd', 3: 'rd'}.get(last, 'th') }"
    if language == "fre":
        return "1re" if number == 1 else f"{number}e"
    return f"{number}a" if language == "spa" else f"{number}."


def read_edition(text: str, language: str = "hrv") -> Edition:
    """`language` decides the words for a number that is typed alone."""
    text = marks.trimmed(re.sub(r"^\.? ?[-–—] ", "", text))
    text = text[1:-1] if re.fullmatch(r"\([^()]+\)", text) else text
    if (at := marks.later_areas(text)) is not None:
        doubt = message("later_areas")(text=text[at:].lstrip(". -–—"))
        return Edition(text, doubt=doubt, options=(text[: at + 1],))
    (_, first), *others = marks.elements(text, "=/")
    head, comma, tail = first.rpartition(", ")
    if comma and not others and is_contribution(tail) and re.search(" [A-ZČĆĐŠŽ]", tail):
        first, others = head, [(" /", tail)] if _language_of(head) else []
        first = first if others else text
    statement = _statement(marks.trimmed(first), language)
    rest = "".join(f"{mark} {_element(mark, each)}" for mark, each in others)
    responsibility, _, parallel = rest.partition(" = ")
    edition = Edition(statement, responsibility.removeprefix(" / "), parallel)
    words = set(words_of(statement))
    if re.fullmatch(r"\d{4}\.?", statement):
        return edition._replace(doubt=message("year_as_edition")(text=statement))
    if words and words <= listed("edition_adjectives") and statement[0].isdigit():
        word = numbered_edition(1, language).partition(" ")[2]
        doubt = message("edition_word_missing")(text=statement)
        return edition._replace(doubt=doubt, options=(f"{statement} {word}{rest}",))
    languages = _language_of(statement)
    if (
        languages
        and not re.search(r"\d", statement)
        and any(spelt_number(each, *languages) for each in words)
    ):
        return edition._replace(doubt=message("edition_in_words")(text=statement))
    known = listed("edition_adjectives").union(_edition_words(), ("st", "nd", "rd", "th"))
    if capitals.is_in_capitals(first) and not words <= known:
        return edition._replace(doubt=message("capitals")(text=first))
    return edition


def _element(mark: str, text: str) -> str:
    text = marks.trimmed(text)
    return _statement(text, "") if mark == " =" else read_responsibility(text)[0]


def _language_of(text: str) -> list[str]:
    entries = (_edition_words().get(each) for each in WORD.findall(text.lower()))
    return next((each[1] for each in entries if each), [])


def _statement(text: str, language: str) -> str:
    if text.startswith("[") and text.endswith("]") and "[" not in text[1:]:
        return f"[{_statement(text[1:-1].strip(), language)}]"
    text = re.sub(r"(?<=\d)\.(?=[^\W\d]{2})|(?<=[^\W\d]{2})\.(?=[^\W\d]{2})", ". ", text)
    text = re.sub(r"(?i)^(\d+)(?=izd|aufl)", r"\1. ", text)
    if capitals.is_in_capitals(text) or (text.isupper() and _language_of(text)):
        text = capitals.small(text.replace("I ", "I. ", text.startswith("I "))).replace(
            "ND ", "nd "
        )
        text = re.sub(r"(?<=\d)(ST|RD|TH)\b", lambda found: found[0].lower(), text)
    languages = _language_of(text)
    opening = _OPENING.match(text)
    if opening and opening.end() == len(text) and (number := _value(opening[1], [])):
        suffix = (opening[2] or "").rstrip(".")
        is_english = suffix in ("st", "nd", "rd", "th") or spelt_number(text.lower(), "eng")
        return numbered_edition(number, "eng" if is_english else language)
    if not languages:
        return capitals.with_capital(text)
    if opening and (number := _value(opening[1], languages)):
        text = _numbered(opening, number, languages, text) + text[opening.end() :]
    else:
        text = _with_later_number(text, languages)
    is_french = bool(re.match(r"\d+r?e\b", text))
    text = re.sub(r"([^\W\d_]+)(\.?)", lambda found: _abbreviated(found, is_french), text)
    return capitals.with_capital(text)


def _value(word: str, languages: list[str]) -> int | None:
    if word.isdecimal():
        return int(word)
    # A French title typed without accents has the English word for an edition.
    return spelt_number(word, *languages, *(["fre"] if "eng" in languages else []))


def _numbered(opening: re.Match[str], number: int, languages: list[str], text: str) -> str:
    word, suffix = opening[1], opening[2] or ""
    if not word.isdecimal():
        own = (each for each in (*languages, "fre") if spelt_number(word.lower(), each))
        return _ordinal(number, next(own, languages[0]))
    if suffix.strip("-.") in ("ème", "eme", "ère"):
        return _ordinal(number, "fre")
    if suffix.strip(".") and (languages[0] != "hrv" or suffix == "-e"):
        return word + suffix.rstrip(".")
    # Several languages abbreviate to "ed.", and each writes its numbers in its own way.
    return opening[0] if languages[1:] and "eng" in languages else _ordinal(number, languages[0])


def _with_later_number(text: str, languages: list[str]) -> str:
    """`Editio secunda`, `Izdanje treće`."""
    first, _, rest = text.partition(" ")
    word = WORD.match(rest)
    number = word and _language_of(first) and spelt_number(word[0], *languages)
    if not (word and number):
        return text
    language = next((each for each in languages if spelt_number(word[0].lower(), each)), "")
    return f"{first} {_ordinal(number, language)}{rest[word.end() :].removeprefix('.')}"


def _abbreviated(found: re.Match[str], is_french: bool) -> str:
    word = found[1].lower()
    if entry := _edition_words().get(word):
        return "éd." if is_french and entry[0] == "ed." else entry[0]
    if short := table("statements")["edition_abbreviations"].get(word):
        return str(short)
    is_adjective = len(word) > 1 and fold(word) in listed("edition_adjectives")
    return found[0].lower() if is_adjective else found[0]
