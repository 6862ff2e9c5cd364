"""A serial's numbering (362) as people type it: one issue, or a run from a first to a last."""

import re
from itertools import islice
from typing import NamedTuple

from profiles.description.dates import years_in
from profiles.description.numerals import roman_value
from profiles.description.vocabulary import key_of, terms, words
from profiles.description.years import is_month, read_year

LONGEST_NUMBERING = 400
LONGEST_DAY = 50
_MOST_HYPHENS = 6

_OPEN_END = re.compile(r" ?(?<!\[\d\d\d)[-–—][ .]{0,5}$")
_BRACKETED_DATE = re.compile(r"(.*?)[ ,]*\(([^()]+)\)\.?")
_BEFORE_DATE = re.compile(r"(?:, ?| - | |/(?=\d{4}\.?$))(?:(?:od|za|iz) )?")
# The French `1e` is an ordinal only before its term: `br. 1e` follows `br. 1d`.
_ORDINAL = r"(?:st|nd|rd|th|[eè]re|[eè]me|er|re)\b"
_FRENCH_ORDINAL = re.compile(r"(?:^|(?<=, ))(\d{1,3})e(?= [^\W\d])")
_TOKEN = re.compile(rf"[Nn][°º]|№|\d+{_ORDINAL}|\d+(?:[/-]\d+)*[a-z]?\b\.?|\d+|[^\W\d]+\.?|\S")
_YEAR_AS_VOLUME = re.compile(r"(?i)(?:god\. )?(\[?\d{4}(?:/\d+)?\]?)\.?(?:,|$)")
_HYPHEN = re.compile(r"(?: ?[-–—] ?| do )(?![^()]*\))(?![^\[\]]*\])")


class Issue(NamedTuple):
    designation: str = ""
    date: str = ""

    def __str__(self) -> str:
        if self.designation and self.date:
            return f"{self.designation}({self.date})"
        return self.designation or self.date


def is_date(text: str) -> bool:
    """Whether the text is a year, a month, a season or a day, and nothing else."""
    if len(text) > LONGEST_DAY or not re.search(r"\d\d", text):
        return False
    year = read_year(text)
    return year.understood and year.dates is not None


def names_a_day(text: str) -> bool:
    """Whether a date says more than its year."""
    has_month = any(map(is_month, re.findall(r"[^\W\d]+", text)))
    return has_month or bool(re.search(r"(?<![\d/])(?:\d\d?|[IVX]{1,4})[./] ?\d|\d-\d\d?-\d", text))


def read_issue(text: str) -> Issue:
    """`Godište I, broj 1, svibanj 1995.` is `god. 1, br. 1` of `svibanj 1995`."""
    if len(text) > LONGEST_NUMBERING:
        return Issue(text)
    text = _without_weekday(text).strip(" ,;:")
    if not re.fullmatch(r"\d{3}-|\d\d--", text):
        text = _OPEN_END.sub("", text)
    # `God. 1 (1995), br. 1`, as citations have it.
    text = re.sub(r"^([^()]*\w) ?(\(\d{4}[^()]*\)),? ?(\w[^()]*\w|\w)\.?$", r"\1, \3\2", text)
    dated = _BRACKETED_DATE.fullmatch(text)
    if dated and (years_in(dated[2]) or is_month(dated[2]) or _is_mistyped(dated)):
        return Issue(_designation(dated[1]), _date(dated[2], alone=not dated[1]))
    if is_date(text) and not re.fullmatch(r"[1-9]\d?/\d{4}\.?", text):
        return Issue("", _date(text, alone=True))
    for gap in _BEFORE_DATE.finditer(text):
        if is_date(after := text[gap.end() :]):
            before = _designation(text[: gap.start()])
            if re.search(r"\d[a-z\]]?$", before):
                return Issue(before, _date(after))
    return Issue(_designation(text))


def _without_weekday(text: str) -> str:
    def kept(found: re.Match[str]) -> str:
        return "" if key_of(found[1]) in terms("numbering", "weekdays") else found[0]

    return re.sub(r"\b(?:u )?([^\W\d]{5,12}),? (?:dne )?(?=\d\d?\. ?\w)", kept, text)


def unread_in(issue: Issue) -> str:
    """The first word that is no part of a numbering, or a year that was not taken for a date."""
    text = issue.designation[:LONGEST_NUMBERING]
    for word, stop in re.findall(r"(?<!\w)([^\W\d]{3,})(\.?)", text):
        # An abbreviation is a term in some language, unless it counts pages.
        is_short = stop and terms("extent", "units").get(key_of(word)) != "str."
        is_known = is_short or _term(word) or _number(word, []) or is_month(word)
        if not (is_known or key_of(word) in words("numbering", "other_words")):
            return str(word)
    stray = re.search(r"(?:\d,?|[^\W\d]{4}(?: br\.)?) ((?:1[89]|20)\d\d)$", text)
    return stray[1] if stray and not issue.date else ""


def _is_mistyped(dated: re.Match[str]) -> bool:
    return not dated[1] or dated[2].strip("'.").isdecimal()


def read_run(text: str) -> tuple[Issue, Issue]:
    """The first issue and the last, which is empty unless the text runs on to one."""
    hyphens = _HYPHEN.finditer(text) if len(text) <= LONGEST_NUMBERING else ()
    for hyphen in islice(hyphens, _MOST_HYPHENS):
        before, after = text[: hyphen.start()], text[hyphen.end() :]
        first, last = read_issue(before.removeprefix("od ")), read_issue(after)
        if not after.strip(" .") or not re.search(r"\d", str(last)):
            continue
        has_term = re.match(r"\[?[^\W\d]", last.designation) and first.designation
        if (
            not before.strip()
            or before.endswith(")")
            or has_term
            or (year_of(first) and year_of(last))
        ):
            return first, last
    issue = read_issue(text)
    # `God. 1-5 (1995-1999)`
    numbers = re.fullmatch(r"(\D*)(\d+)-(\d+)", issue.designation)
    if numbers and (dates := re.fullmatch(r"(\d{4})-(\d{4})", issue.date)):
        return Issue(numbers[1] + numbers[2], dates[1]), Issue(numbers[1] + numbers[3], dates[2])
    return issue, Issue()


def year_of(issue: Issue) -> str:
    """The year for the imprint. One that the issue does not state for certain is in brackets."""
    if supplied := re.fullmatch(r"\[(.*\))\]", issue.designation):
        year = year_of(read_issue(supplied[1]))
        return f"[{year}]" if year.isdecimal() else year
    as_volume = _YEAR_AS_VOLUME.match(issue.designation)
    text = issue.date or (as_volume[1] if as_volume else "")
    found = years_in(text)
    if not found:
        return ""
    year = read_year(text).text
    is_estimate = year.startswith("[") and year.endswith("]") and len(found) == 1
    return year if is_estimate and "/" not in year else found[-1]


def capitalised(text: str) -> str:
    """The area opens with a capital, which may stand in square brackets."""
    return re.sub(r"^\[?\w", lambda start: start[0].upper(), text)


def _date(text: str, alone: bool = False) -> str:
    """As the issue gives it. Only a day or a month that stands alone keeps its full stop."""
    text = text.strip()
    if is_date(text) and not names_a_day(text):
        return read_year(text).text if alone or "?" not in text else text
    text = re.sub(r"(?i)(?<=\d{4})(\.?) ?g(?:od(?:ine)?)?\.?$", r"\1", text)
    text = text.lower() if text.isupper() and re.search(r"[^\W\dIVX]", text) else text
    return text if alone else re.sub(r"(?<=\d{4})\.$", "", text)


def _designation(text: str) -> str:
    """Terms abbreviated and before their Arabic numbers. Any other wording is kept."""
    text = text.strip(" ,")
    tokens = [
        each for each in _TOKEN.findall(_FRENCH_ORDINAL.sub(r"\1", text)) if each not in ",;:"
    ]
    kinds = "".join("n" if _number(t, tokens) else "t" if _term(t) else "?" for t in tokens)
    opening = "n?" if re.match(r"\d{4}", text) else ""
    if not re.fullmatch(f"n|{opening}(?:tn)*|(?:nt)+(?:tn)*", kinds):
        return _with_terms(text)
    levels = []
    for level in re.finditer("tn|nt(?!n(?:tn)*$)|n", kinds):
        found = dict(zip(level[0], tokens[level.start() : level.end()], strict=True))
        levels.append(f"{_term(found.get('t', ''))} {_number(found['n'], tokens)}".strip())
    return ", ".join(levels)


def _with_terms(text: str) -> str:
    def shortened(found: re.Match[str]) -> str:
        term, number = _term(found[1]), _number(found[2], [])
        # An unknown word keeps its form, but its numeral becomes Arabic all the same.
        is_roman = not found[2].isdecimal() and key_of(found[1]) not in words("numbering", "series")
        term = term or (found[1] if is_roman and found[0].startswith(f"{found[1]} ") else "")
        return f"{term} {number}" if term and number else found[0]

    text = re.sub(r"(?<![\w.])([^\W\d]{2,})(?:\. ?| )(\d+|[IVXL]+\b)", shortened, text)
    return re.sub(r"(?<=\d)\.$", "", text)


def _term(token: str) -> str:
    return terms("numbering", "designations").get(key_of(token), "")


def _number(token: str, among: list[str]) -> str:
    """`v.` is a term before a number, and five after a term."""
    bare = re.sub(rf"(?<=\d){_ORDINAL}$|\.$", "", token)
    if bare[:1].isdecimal():
        return bare
    if token.lower() == "v." and any(
        each[0].isdecimal() for each in among[among.index(token) :][1:2]
    ):
        return ""
    value = roman_value(bare)
    return str(value) if 0 < value < 400 else terms("numbering", "ordinals").get(key_of(bare), "")
