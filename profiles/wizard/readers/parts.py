"""The place of a volume in its set, and of an article in its host."""

from functools import partial

from profiles.description.location import read_location, read_volume
from profiles.description.years import is_to_come
from profiles.record import Record
from profiles.text import texts
from profiles.wizard import questions
from profiles.wizard.questions import Reading, Row


def volume(text: str, row: Row, record: Record) -> Reading:
    return Reading({"part": read_volume(text)})


def _in_host(asked: str, text: str, row: Row, record: Record) -> Reading:
    messages = texts(questions.__file__, "kinds")
    if not (found := read_location(text, asked)):
        return Reading({asked: text}, doubt=messages["unclear_location"](value=text))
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
