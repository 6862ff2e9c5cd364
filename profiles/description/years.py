"""A year as people type it, brought into the form that a description gives it."""

import re
from datetime import date
from typing import NamedTuple

from profiles.description.dates import (
    OPEN_END,
    UNKNOWN,
    Dates,
    completed,
    earliest,
    latest,
    read_date,
    years_in,
)
from profiles.description.numerals import roman_value
from profiles.description.vocabulary import key_of, terms, words
from profiles.text import Message, texts

LONGEST_DATE = 120
NO_YEAR = "[s. a.]"

_DASHES = str.maketrans("–—−", "---")
_MISTYPED = re.compile(r"\b(?:[1lI][5-9]|2[0Oo])[\dOol]{2}\b")
_LETTERS_FOR_DIGITS = str.maketrans("lIOo", "1100")
_STOP = re.compile(r"(?<=\d{4})\.(?! ?\d\d?\.)")
_WORD = re.compile(r"[^\W\d]+\.?")
_YEAR = re.compile(r"(?:1\d|20)\d\d")
_SPLIT = re.compile(r"(\d{4}) ?/ ?(\d{4}|\d\d?)")
_PARTIAL = re.compile(r"(?i)(1\d\d|20\d)[-_?ux*]|(1\d|20)[-_?ux*.]{2}")
_DECADE = re.compile(r"(?i)(1\d\d|20\d)0(?:-?(?:ih|tih|e|te|er)|'?s)")
_CENTURY = re.compile(r"(?i)(\d\d|[XVI]+)(?:\.|th)? ?([^\W\d]+)\.?")
_NUMERIC_DATE = re.compile(
    r"(?:(?:\d\d?\.? ?- ?)?\d\d?(?:[./-] ?| ))?(?:0?[1-9]|1[0-2]|[IVX]{1,4})(?:[./] ?| )(\d{4})"
    r"|\d\d?[/-]\d\d?[/-](\d{4})|(\d{4})[./-]\d\d?[./-]\d\d?\.?"
)
_CORRECTION = re.compile(
    r"(?i)(.*?\d)[ ,]*[\[(]?(?:i\. ?e\.?|tj\.?|to jest|recte),? ?(\d[^\])]*)[\])]?"
)
_TWO_YEARS = re.compile(r"(\D*?) ?(\d{4}) ?(\D+?) ?(\d{4}|\d\d)(\??)")
_WORDED = re.compile(r"(\D*?) ?(\d.*)")
_OTHER_CALENDAR = re.compile(r"\d{4}(?: \[\d{4}(?: (?:or|ili) \d{4})?\]|- \[\d{4}- ?\])")
_KIND_AFTER = re.compile(r"(\d{4}) ?(\([^()]+\))")


class Year(NamedTuple):
    """`text` is for the description and `dates` for 008.

    Text that is not `understood` stays as typed. `options` are what may have been meant.
    """

    text: str
    dates: Dates | None
    understood: bool = True
    doubt: Message | None = None
    options: tuple[str, ...] = ()


def read_year(text: str) -> Year:
    typed = text.strip(" ,;:/=").lstrip(". ")
    if key_of(typed.strip("[]().")) in words("dates", "no_year"):
        return Year(NO_YEAR, None, doubt=_ask("no_year", text=typed))
    written = _statement(_plain(typed)) if len(typed) <= LONGEST_DATE else ""
    result = written or re.sub(r"(?<=\d{4})\.$", "", typed) or text
    year = Year(result, read_date(result), bool(written))
    if doubt := what_is_wrong(result):
        return year._replace(doubt=doubt, options=_meant(typed))
    if not written:
        return year._replace(doubt=_ask("more_than_a_year", text=result))
    if circa := re.fullmatch(r"(?i)\[?c\. ?(\d{4})[\].]*", typed):
        options = (f"cop. {circa[1]}", f"[oko {circa[1]}]")
        return year._replace(doubt=_ask("circa_or_copyright", year=circa[1]), options=options)
    return year


def what_is_wrong(text: str) -> Message | None:
    """Why the text cannot be the date of anything in hand."""
    dates = read_date(text)
    if dates is None:
        return _ask("no_year", text=text)
    for year in (*years_in(text), dates.second):
        if is_to_come(year):
            return _ask("future", year=year)
    if dates.kind in "mq" and latest(dates.second) < earliest(dates.first):
        return _ask("backwards", text=text)
    return None


def is_to_come(year: str) -> bool:
    """What appears late in a year often bears the next."""
    return year.isdecimal() and year != OPEN_END and int(year) > date.today().year + 1


def is_month(word: str) -> bool:
    """A season counts too, as issues are dated by them."""
    return key_of(word) in words("dates", "months")


def in_words(dates: Dates) -> str:
    """The text that `read_year` reads as these dates. Empty if they name no year."""
    kind, first, second = dates
    start, end = described(first), described(second)
    if kind == "q" and (start or end):
        if first.isdecimal() and second.isdecimal():
            return f"[između {first}. i {second}]"
        if UNKNOWN in (first, second):
            return f"[poslije {start.strip('[]')}]" if start else f"[prije {end.strip('[]')}]"
    if kind in "mik" and start and end:
        return f"{start}-{'' if second == OPEN_END else end}"
    return start


def described(year: str) -> str:
    """008 writes an unknown digit as `u`, the description as a hyphen in square brackets."""
    if not year.strip("u |"):
        return ""
    return f"[{year.replace('u', '-')}]" if "u" in year else year


def _ask(name: str, **values: str) -> Message:
    return texts(__file__, "years")[name](**values)


def _meant(typed: str) -> tuple[str, ...]:
    digits = typed.strip("'’. ").replace(" ", "")
    if not (digits.isascii() and digits.isdecimal()):
        return ()
    guesses = {
        2: [f"20{digits}", f"19{digits}"],
        3: [f"1{digits}", f"20{digits[1:]}" * (digits[0] == "2"), f"[{digits}-]"],
        4: [digits, digits[:2] + digits[:1:-1], f"19{digits[2:]}", f"20{digits[2:]}"],
    }.get(len(digits), [])
    return tuple(each for each in dict.fromkeys(guesses) if not what_is_wrong(each))


def _plain(text: str) -> str:
    """Without the stops after years, and the words that only call them years."""
    text = _MISTYPED.sub(lambda m: m[0].translate(_LETTERS_FOR_DIGITS), text.translate(_DASHES))
    text = re.sub(r"(?i)\banno domini\b|\bA\. ?D\.|\bim Jahre\b", "", text)

    def kept(word: re.Match[str]) -> str:
        is_digit = word[0][0] == "u" and text[word.start() - 1 : word.start()].isdecimal()
        return word[0] if is_digit or key_of(word[0]) not in words("dates", "year") else ""

    text = " ".join(_STOP.sub(" ", _WORD.sub(kept, text)).split())
    text = re.sub(r" (?=[\])?,])|(?<=[\[(]) |(?<=[\d\]?)-]) ?\.+$", "", text).strip(" :")
    return text[1:-1] if re.fullmatch(r"\([^()]*\)", text) else text


def _statement(text: str) -> str:
    """Empty, here and below, for text of another form."""
    if _OTHER_CALENDAR.fullmatch(text):
        return text.replace(" or ", " ili ")
    if (corrected := _CORRECTION.fullmatch(text)) and (right := _period(corrected[2])):
        return f"{_period(corrected[1]) or corrected[1]} [i. e. {right}]"
    if whole := _period(text):
        return whole
    # A year of copyright or printing may follow that of publication.
    for gap in re.finditer(r"(?<=[\d\]?])(?:, ?| |(?=[\[©℗]))(?=\D)", text):
        first, second = text[: gap.start()], text[gap.end() :]
        if first.count("[") > first.count("]"):
            first, second = f"{first}]", f"[{second}"
        one, other = _period(first), _period(re.sub(r"^\(([^()]*)\)$", r"\1", second))
        if one and other.lstrip("[").split(" ")[0] in terms("dates", "kinds").values():
            # Of two years of rights, the later is nearer to this issue's.
            are_rights = all(each.startswith(("p ", "cop. ")) for each in (one, other))
            return f"{other}, {one}" if are_rights and other[-4:] > one[-4:] else f"{one}, {other}"
    return ""


def _period(text: str) -> str:
    if one := _one(text):
        return one
    if re.fullmatch(r"\[[^\[\]]*\]?|[^\[\]]*\]", text) and (inner := _period(text.strip("[]"))):
        return inner if "[" in inner else f"[{inner}]"
    opening, _, rest = text.partition(" ")
    if key_of(opening) in words("dates", "from"):
        return _period(rest if len(re.findall(r"\d{4}", rest)) > 1 else f"{rest}-")
    for joint in re.finditer(r" ?- ?| ([^\W\d]+) ", text):
        if joint[1] and key_of(joint[1]) not in words("dates", "to"):
            continue
        first, end = _one(text[: joint.start()]), text[joint.end() :]
        if first[-4:].isdecimal() and re.fullmatch(r"\d\d?", end):
            end = completed(first[-4:], end)
            if end < first[-4:] and int(joint.string[joint.end() :]) <= 12:
                return first
        if first and ((last := _one(end)) or not end):
            return f"{first}-{last}"
    return ""


def _one(text: str) -> str:
    """One year, with whatever says how sure it is."""
    inner = text.removeprefix("[").replace("]?", "?").removesuffix("]")
    if not inner or "[" in inner or "]" in inner:
        return ""
    written, is_estimate = _qualified(inner.replace("(?)", "?").strip())
    return f"[{written}]" if written and (is_estimate or inner != text) else written


def _qualified(text: str) -> tuple[str, bool]:
    if year := _bare(text):
        return year, "-" in year
    if text.endswith("?") and (year := _bare(text.rstrip("? "))):
        return f"{year}?", True
    if two := _TWO_YEARS.fullmatch(text):
        opening, joint, last = key_of(two[1]), key_of(two[3]), completed(two[2], two[4])
        if opening in words("dates", "between") and joint in (*words("dates", "and"), "-"):
            return f"između {two[2]}. i {last}{two[5]}", True
        if not opening and joint in words("dates", "or"):
            return f"{two[2]} ili {last}{two[5]}", True
    if after := _KIND_AFTER.fullmatch(text):
        term = terms("dates", "kinds").get(key_of(after[2].strip("()")))
        return f"{term} {after[1]}" if term else "", False
    worded = _WORDED.fullmatch(text)
    if worded and (year := _bare(worded[2].removesuffix("?"))):
        opening, mark = key_of(worded[1]), "?" * text.endswith("?")
        if term := terms("dates", "estimates").get(opening):
            return f"{term} {year}{mark}", True
        if term := terms("dates", "kinds").get(opening):
            return f"{term} {year}{mark}", bool(mark) or "-" in year
        if opening in words("dates", "probably"):
            return f"{year}?", True
    # `kraj 19. st.`
    if worded and _century(worded[2]) and read_date(text):
        return text, True
    return "", False


def _bare(text: str) -> str:
    if _YEAR.fullmatch(text):
        return text
    if split := _SPLIT.fullmatch(text):
        year = f"{split[1]}/{split[2]}"
        return year if len(years_in(year)) == 1 and years_in(year) != [split[1]] else ""
    if partial := _PARTIAL.fullmatch(text) or _DECADE.fullmatch(text):
        return (partial[1] or partial[2]).ljust(4, "-")
    if _YEAR.fullmatch(roman := str(roman_value(re.sub("[. ]", "", text)))) and len(text) > 1:
        return roman
    return _century(text) or _year_of_day(text)


def _century(text: str) -> str:
    found = _CENTURY.fullmatch(text)
    if not found or key_of(found[2]) not in words("dates", "century"):
        return ""
    number = int(found[1]) if found[1].isdecimal() else roman_value(found[1])
    return f"{number - 1}--" if 11 <= number <= 21 else ""


def _year_of_day(text: str) -> str:
    """The year of `3. 5. 1995` or `18. prosinca 2008`."""
    if numeric := _NUMERIC_DATE.fullmatch(text):
        return numeric[1] or numeric[2] or numeric[3]
    years, names = re.findall(r"\d{3,}", text), re.findall(r"(?<!\d)[^\W\d]{2,}", text)
    is_dated = len(years) == 1 and names and all(map(is_month, names)) and text[-1] not in "-?"
    return years[0] if is_dated and _YEAR.fullmatch(years[0]) else ""
