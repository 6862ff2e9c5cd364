"""The dates of 008 against each other and against 260 $c."""

import re
from collections.abc import Iterator

from profiles.description.dates import (
    NO_DATE,
    OPEN_END,
    UNKNOWN,
    Dates,
    earliest,
    latest,
    read_date,
    with_earlier_years,
    years_in,
)
from profiles.record import Field
from profiles.rules.advice import TEXTS, quoted, shown
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.facts import Facts

_COPYRIGHT = re.compile(r"(?:cop\.|©) ?(\d{4})")
_YEAR = re.compile("[0-9u]{4}")
SINE_ANNO = re.compile(r"\b(?:s\. ?[ad]|n\. ?d|b\. ?g)\b|sine anno|bez god", re.IGNORECASE)


@record_check()
def type_of_date(facts: Facts) -> Iterator[Located]:
    fixed, index = facts.fixed, facts.index("008")
    kind, first, second = fixed[6], fixed[7:11], fixed[11:15]
    if need := _unmet_need(kind, first, second):
        position = "07-10" if need == "needs_first_year" else "11-14"
        yield "008", index, fault("date-type", position=position, type=kind, need=TEXTS[need])
    elif kind in "dmikq" and _is_year(first, second) and latest(second) < earliest(first):
        yield "008", index, fault("date-order", position="11-14", first=first, second=second)
    elif kind in "pr" and _is_year(first, second) and latest(first) < earliest(second) < OPEN_END:
        later = fault("date-original-later", position="11-14", first=first, second=second)
        yield "008", index, later
    if kind in "ik" and facts.kind.level != "c":
        yield "008", index, fault("date-type-collection", position="06", type=kind)
    elif facts.kind.serial and kind in "bemnpqrst":
        yield "008", index, fault("date-type-serial", position="06", type=kind)


def _unmet_need(kind: str, first: str, second: str) -> str:
    if kind in "cdmrtiks" and first == NO_DATE:
        return "needs_first_year"
    if second == "||||":
        return ""
    if kind == "c" and second != OPEN_END:
        return "needs_open_end"
    if kind == "d" and second in (OPEN_END, NO_DATE):
        return "needs_last_year"
    if kind == "s" and second != NO_DATE:
        return "needs_one_year"
    return "needs_two_years" if kind in "mrtik" and second == NO_DATE else ""


def _is_year(*years: str) -> bool:
    return all(map(_YEAR.fullmatch, years))


@field_check("260", having="c")
def year_of_publication(field: Field, facts: Facts) -> Iterator[Fault]:
    index = [code for code, _ in field.subfields].index("c")
    text = field.subfields[index].value
    coded = Dates(facts.fixed[6], facts.fixed[7:11], facts.fixed[11:15])
    dates = read_date(text, facts.kind.level == "s")
    if dates is None:
        if SINE_ANNO.search(text):
            yield fault("date-absent", index, value=quoted(text))
        return
    # Only the first imprint dates the whole; `-1995` gives no first year.
    if field is not facts.first("260") or coded.kind == "b" or text.lstrip(" [<").startswith("-"):
        return
    # Either half of a split year may be coded.
    earlier = with_earlier_years(text)
    halves = [(dates, text), (read_date(earlier, facts.kind.level == "s") or dates, earlier)]
    if _is_year(coded.first) and not any(_first_year_agrees(coded, *each) for each in halves):
        yield fault("date-imprint", index, value=quoted(text), positions="07-10", coded=coded.first)
    elif (
        dates.kind == coded.kind == "d"
        and _is_year(coded.second)
        and coded.second != OPEN_END
        and not _overlap((coded.second, coded.second), (halves[1][0].second, dates.second))
    ):
        yield fault(
            "date-imprint", index, value=quoted(text), positions="11-14", coded=shown(coded.second)
        )
    elif not _second_year_agrees(coded, dates, text):
        yield fault("date-second", index, value=quoted(text), other="260 $c", coded=coded.second)


def _second_year_agrees(coded: Dates, dates: Dates, text: str) -> bool:
    if coded.kind == "t" and coded.second.isdigit():
        years = _COPYRIGHT.findall(text)
        return not years or coded.second in (*years, OPEN_END)
    # `<1985>` is the latest part held so far.
    if dates.kind != "m" or coded.kind not in "mi" or "<" in text:
        return True
    if not _is_year(coded.second, dates.second) or latest(coded.second) < earliest(coded.first):
        return True
    return _overlap((coded.second, coded.second), (dates.second, dates.second))


@field_check("534", having="c")
def year_of_original(field: Field, facts: Facts) -> Iterator[Fault]:
    first, coded, text = facts.fixed[7:11], facts.fixed[11:15], field.get("c")
    if facts.fixed[6] != "r" or len(facts.all("534")) > 1 or not _is_year(first, coded):
        return
    dates = read_date(text)
    if dates is None or dates.kind == "q" or latest(first) < earliest(coded):
        return
    if not any(_overlap((coded, coded), (year, year)) for year in (dates.first, *years_in(text))):
        yield fault("date-second", code="c", value=quoted(text), other="534 $c", coded=coded)


def _first_year_agrees(coded: Dates, dates: Dates, text: str) -> bool:
    if coded.first == dates.first:
        return True
    if coded.first == UNKNOWN and coded.kind != "q":
        return dates.kind == "q" or not dates.first.isdigit()
    is_span = coded.kind == "q" and _is_year(coded.second)
    span = (coded.first, coded.second if is_span else coded.first)
    if dates.kind == "q" or (coded.kind == "k" and dates.second != NO_DATE):
        return _overlap(span, (dates.first, dates.second))
    # `cop. 2002, tiskano 2003` leaves the choice to the cataloguer.
    years = years_in(text) if dates.kind == "s" else [dates.first]
    return any(_overlap(span, (year, year)) for year in years)


def _overlap(one: tuple[str, str], other: tuple[str, str]) -> bool:
    return earliest(one[0]) <= latest(other[1]) and earliest(other[0]) <= latest(one[1])
