"""The place of a volume in its set, and of an article in its host."""

import re
from functools import partial

from profiles.dates import years_in
from profiles.description.location import read_location, read_volume
from profiles.description.years import is_to_come
from profiles.record import Record
from profiles.tables import table
from profiles.text import fold, texts
from profiles.wizard import questions
from profiles.wizard.questions import Reading, Row

# The day or the season may matter, as in a newspaper, and a year may be supplied.
_DATE = re.compile(r"\[?(?:\d\d?\. ?){0,2}(?:[^\W\d]{3,12} )?\d{4}[.?]?\]?")


def _special_issues() -> tuple[str, ...]:
    return tuple(table("parts")["special_issues"].split())


def volume(text: str, row: Row, record: Record) -> Reading:
    return Reading({"part": read_volume(text)})


def _in_host(asked: str, text: str, row: Row, record: Record) -> Reading:
    messages = texts(questions.__file__, "kinds")
    if not (found := read_location(text, asked)):
        if asked == "year" and len(years_in(text)) == 1 and _DATE.fullmatch(text):
            return Reading({asked: text.removesuffix(".")})
        is_special = asked == "issue" and fold(text).startswith(_special_issues())
        doubt = None if is_special else messages["unclear_location"](value=text)
        return Reading({asked: text}, doubt=doubt)
    first, _, last = found.pages.partition("-")
    doubt = None
    if found.year and is_to_come(found.year[:4]):
        doubt = messages["future_year"](value=found.year)
    elif first.isdecimal() and last.isdecimal() and int(last) < int(first):
        if len(last) < len(first) and int(whole := first[: -len(last)] + last) > int(first):
            found = found._replace(pages=f"{first}-{whole}")
        else:
            doubt = messages["pages_backwards"](value=found.pages)
    return Reading(found._asdict(), doubt=doubt)


host_volume, host_year, host_issue, host_pages = (
    partial(_in_host, asked) for asked in ("volume", "year", "issue", "pages")
)
