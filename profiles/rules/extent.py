"""The physical description, and years that cannot be right."""

import re
from collections.abc import Iterator

from profiles.description.dates import latest, read_date, years_in
from profiles.description.years import is_to_come
from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Located, fault, field_check, record_check
from profiles.rules.dates import SINE_ANNO
from profiles.rules.facts import Facts

_YEAR_SUBFIELDS = {"260": "cg", "111": "d", "711": "d", "533": "d", "541": "d"}
# Before these years nothing of the type in Leader/06 was published.
_FIRST_YEARS = dict.fromkeys("ace", "1440") | dict.fromkeys("ijm", "1877")
# A century in any language, and an acquisition's `20040512`.
_OTHER_DATE = re.compile(r"\b\d\d(?:e|th|\.) ?[^\W\d]{3}|\b(?:19|20)\d\d[01]\d[0-3]\d\b")
_NUMBERS_ALONE = re.compile(r"[\dIVXLivxl\[\], x×.-]*\d\]?")
_FRACTION = re.compile(r"\d[.,]\d\d?(?: ?x ?[\d.,]{1,6})? ?cm")


@field_check(*_YEAR_SUBFIELDS, having="cdg")
def unlikely_year(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, text) in enumerate(field.subfields):
        if code not in _YEAR_SUBFIELDS[field.tag] or not text.strip():
            continue
        dates = read_date(text)
        if dates is None:
            is_reported = field.tag == "260" and code == "c" and SINE_ANNO.search(text)
            # A council may have met in 325.
            is_early = field.tag[1:] == "11" and re.match(r"\(?[3-9]\d\d\b", text)
            if not (is_reported or is_early or _OTHER_DATE.search(text)):
                yield fault("year-unreadable", index, value=quoted(text))
        elif year := next(filter(is_to_come, dates[1:]), ""):
            yield fault("year-future", index, year=year)
        elif field.tag == "260" and latest(dates.first) < _FIRST_YEARS.get(facts.kind.type, ""):
            yield fault("year-early", index, year=dates.first)


@field_check("502", having="a")
def year_of_thesis(field: Field, facts: Facts) -> Iterator[Fault]:
    if mistyped := re.search(r"--[^,]*(?:,[^,]*)?, (\d{2,3}|\d{5})\.?$", field.get("a")[-200:]):
        yield fault("year-unreadable", code="a", value=mistyped[1])
    for year in filter(is_to_come, years_in(field.get("a")[-6:])):
        if year not in facts.first("260").get("c"):
            yield fault("year-future", code="a", year=year)


@record_check()
def coded_year(facts: Facts) -> Iterator[Located]:
    """With an imprint, its year is the one that is checked."""
    if facts.fixed[6] in "be" or facts.first("260").has("c"):
        return
    for position, year in (("07-10", facts.fixed[7:11]), ("11-14", facts.fixed[11:15])):
        if is_to_come(year):
            yield "008", facts.index("008"), fault("year-future", position=position, year=year)
            return


@field_check("300", having="ac")
def units(field: Field, facts: Facts) -> Iterator[Fault]:
    # Archives give the unit in $f.
    codes = ("c",) if field.has("f") else ("a", "c")
    for index, (code, value) in enumerate(field.subfields):
        text = value.strip(" .:;+")
        if code in codes and text[-1:] in "0123456789]" and _NUMBERS_ALONE.fullmatch(text):
            yield fault("extent-unit", index, value=quoted(text))
        elif code == "c" and facts.kind.type in ("a", "t", "c", "d") and _FRACTION.search(text):
            yield fault("size-fraction", index, value=quoted(text))
