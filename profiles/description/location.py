"""Where a part stands in its whole, as 773 $g and 774 $g give it."""

import re
from functools import lru_cache
from typing import NamedTuple

from profiles.description.numerals import ROMAN_BELOW_400, roman_value
from profiles.description.vocabulary import entries
from profiles.tables import derived, table
from profiles.text import fold

LONGEST = 200
_YEAR = r"(?:1[5-9]|20)\d\d(?:[/-](?:\d{4}|\d\d))?(?![\d/-])"
_ROMAN = rf"{ROMAN_BELOW_400.lower()}(?![^\W\d])"
_NUMBER = rf"(?:\[\d+\]|[a-z]?\d+[a-z]?(?![^\W\d])|{_ROMAN})"
_RUN = rf"{_NUMBER}(?:[/-]{_NUMBER})*"
_WRITTEN = re.compile(
    r"(?:(?P<volume>[^(),]*)\((?P<year>[^(),]+)\)|[Gg]od\. (?P<alone>[^(),]+))?"
    r"(?:(?:^Br\. |, br\. |, )(?P<issue>[\d\[IVX][^,]*))?"
    r"(?:(?:^S|, s)tr\. (?P<pages>[^,]+(?:, \d[^,]*)*))?(?:, (?P<part>.+))?"
)


class Location(NamedTuple):
    """`part` is whatever is said in other words."""

    volume: str = ""
    year: str = ""
    issue: str = ""
    pages: str = ""
    part: str = ""

    def __str__(self) -> str:
        """`17(2006), 3, str. 1-24`. Without a year, the numbers need their words."""
        words = table("parts")["written"]
        if self.year:
            pieces = [f"{self.volume}({self.year})", self.issue]
        else:
            pieces = [_after(words["volume"], self.volume), _after(words["issue"], self.issue)]
        text = ", ".join(filter(None, [*pieces, _after(words["pages"], self.pages)]))
        return ", ".join(filter(None, [text[:1].upper() + text[1:], self.part]))


def _after(word: str, value: str) -> str:
    return value and f"{word} {value}"


def parse_location(text: str) -> Location:
    """Takes apart what `Location` writes. Any other text is all in `part`."""
    if found := len(text) <= LONGEST and _WRITTEN.fullmatch(text):
        values = found.groupdict("")
        values["volume"] += values.pop("alone")
        if str(location := Location(**values)) == text:
            return location
    return Location(part=text)


@derived
def _tokens() -> re.Pattern[str]:
    labels = "|".join(
        rf"(?P<{name}>{'|'.join(sorted(words.split(), key=len, reverse=True))})"
        for name, words in table("parts")["labels"].items()
    )
    months = "|".join(entries("parts", "months"))
    return re.compile(
        rf"(?P<date>(?:\d\d?\.? ?)?(?:{months})[a-z]*\.?|\d\d?\. ?\d\d?\.(?= ?\d{{4}}))"
        rf"|(?:{labels})(?![a-z])|(?P<number>{_RUN})|(?P<other>\w+)"
    )


@lru_cache(256)
def read_location(text: str, asked: str = "volume") -> Location | None:
    """Reads a citation in any order. `asked` is what a lone number is. None if it is not clear."""
    if len(text) > LONGEST:
        return None
    text = re.sub(r" ?(?:[-–—]+|\bdo\b|\bto\b) ?", "-", fold(text))
    text = re.sub(r" ?/ ?", "/", re.sub(r"\bod ", "", text))
    text = re.sub(r"(?<=\d)\.(?=[-/])", "", text)
    # `3/2006` is a number and its year.
    text = re.sub(r"(?<![\d/-])(\d{1,3})/((?:1[5-9]|20)\d\d)(?![\d/-])", r"\1 \2", text)
    if asked == "volume" and (alone := re.fullmatch(r"sv(?:ezak)?\.? ?(\d+)\.?", text)):
        return Location(volume=alone[1])
    found: dict[str, str] = {}
    bare: list[str] = []
    label = ""
    for token in _tokens().finditer(text):
        if token.lastgroup in ("other", "date"):
            if token.lastgroup == "other" or asked == "issue" or token[0][0].isdecimal():
                return None
        elif token.lastgroup != "number":
            if label:
                return None
            label = str(token.lastgroup)
        else:
            value = token[0].upper() if re.fullmatch(r"[ivxlc/-]+", token[0]) else token[0]
            if label in ("volume", "year"):
                label = "year" if re.fullmatch(_YEAR, value) else "volume"
            if label in found:
                return None
            if label:
                found[label] = value
            else:
                bare.append(value)
            label = ""
    # `2006. god.` and `1-24 str.` name what went before.
    if label and bare and label not in found and label not in ("volume", "year"):
        found[label] = bare.pop()
    return _placed(found, bare, asked)


def _placed(found: dict[str, str], bare: list[str], asked: str) -> Location | None:
    """Numbers that have no word go by their shape, and then in the order of a citation."""
    if asked == "pages" and not found and not any(re.fullmatch(_YEAR, x) for x in bare[:-1]):
        is_list = all("-" in each for each in bare) or len(bare) == 1
        return Location(pages=", ".join(bare)) if is_list and bare else None
    if asked == "issue" and not found and len(bare) == 1:
        return Location(issue=bare[0].replace("-", "/"))
    year = next((each for each in bare if re.fullmatch(_YEAR, each)), "")
    if year and "year" not in found:
        found["year"] = year
        bare.remove(year)
    if bare and "-" in bare[-1] and "pages" not in found and (found or bare[1:]):
        found["pages"] = bare.pop()
    order = (
        ("issue", "pages") if asked == "issue" and len(bare) < 2 else ("volume", "issue", "pages")
    )
    free = [name for name in order if name not in found]
    if len(bare) > len(free) or not (found or bare) or (asked == "year" and "year" not in found):
        return None
    found |= dict(zip(free, bare, strict=False))
    return Location(**found | {"issue": found.get("issue", "").replace("-", "/")})


def read_volume(text: str) -> str:
    """`2`, `sv 2`, `2. svezak` and `svezak II` are `Sv. 2`. Other wording stays."""
    if len(text) > LONGEST:
        return text
    is_supplied = text.startswith("[") and text.endswith("]")
    inner = fold(text[1:-1] if is_supplied else text).strip(" .")
    word, number = r"(?P<word>[a-z]+)", rf"(?P<number>\d+(?:[/-]\d+)?[a-z]?|{_ROMAN})"
    words = table("parts")["volumes"]
    for pattern in (rf"(?P<word>){number}", rf"{word}\.? ?{number}", rf"{number}\.? ?{word}"):
        found = re.fullmatch(pattern, inner)
        if found and (written := words.get(found["word"] or "sv")):
            result = f"{written} {roman_value(found['number']) or found['number']}"
            return f"[{result}]" if is_supplied else result
    return text
