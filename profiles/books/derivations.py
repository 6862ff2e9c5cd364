"""What follows from the answers about a book."""

import re

from profiles import positions
from profiles.dates import NO_DATE, UNKNOWN, read_date
from profiles.description.extent import Element, read_pages
from profiles.description.physical_description import split_statement
from profiles.record import Field, Record, control_field, data_field
from profiles.wizard import tidying
from profiles.wizard.derivations import follow_field, with_position
from profiles.wizard.questions import Reading, Row
from profiles.wizard.readers import extent
from profiles.wizard.retyping import unbracketed
from profiles.wizard.wording import wording

_CLOSING_YEAR = re.compile(r"(?:, (\d{4}))?\.?$")
_ONLINE = re.compile(
    r"(?i)(?:(?P<count>\d+) )?(?:on-?line|mrežn\w+)"
    r"(?: (?:jedinic\w+|resource|izvor))?(?: gra[đd]\w+)?"
)
_FILE_FORMAT = re.compile(r"(?i)(pdf|epub|mobi|html)(?: datoteka)?(?:[,;:]? |$)")
_TIME_OR_SIZE = re.compile(r"(?:\d+ h,? )?\d+ min(?:,? \d+ s(?:ek)?)?|\d+(?:,\d+)? [kKMG]B")


def online_extent(text: str) -> str:
    """Pages alone go in brackets after the designation of an online resource."""
    return _read_online_extent(tidying.marks(text)).text


def typed_online_extent(text: str, row: Row, record: Record) -> Reading:
    whole = extent.units(text, row, record)
    typed = split_statement(text).extent
    if not typed:
        return whole
    found = _read_online_extent(tidying.marks(typed))
    answers = {**whole.answers, "extent": found.text}
    return Reading(answers, doubt=found.doubt, options=found.options if typed == text else ())


def _read_online_extent(text: str) -> Element:
    designation = wording().online_extent
    opening = _ONLINE.match(text)
    if opening and opening["count"] not in (None, "1"):
        return Element(text)
    inner = tidying.unenclosed(text[opening.end() if opening else 0 :].strip(" ,:"), "()")
    if not inner.strip("."):
        return Element(designation)
    form = _FILE_FORMAT.match(inner)
    if form and not inner[form.end() :]:
        return Element(f"{designation} ({inner})")
    if form:
        found = _read_online_extent(inner[form.end() :])
        return found._replace(text=found.text.replace("(", f"({form[1].upper()}, ", 1))
    found = Element(inner) if _TIME_OR_SIZE.fullmatch(inner) else read_pages(inner)
    return found._replace(text=f"{designation} ({unbracketed(found.text) or found.text})")


def accompanying_medium(before: Record, after: Record) -> Record:
    """A disc that comes with the book gives its 006."""

    def coded(record: Record) -> Field | None:
        text, media = record.value("300$e"), wording().accompanying
        form = next((media[term] for term in media if re.search(rf"\b{re.escape(term)}", text)), "")
        layout = positions.layout_006(form) if form else None
        return control_field("006", positions.default_data(layout)) if layout else None

    return follow_field(before, after, coded)


def persistent_identifier(before: Record, after: Record) -> Record:
    """The item's own address, if it is a DOI or a URN, gives its 024."""

    def identifier(record: Record) -> Field | None:
        own = (each.get("u") for each in record.all("856") if each.indicators[1:] == "0")
        found = next((tidying.doi(each) for each in own if tidying.doi(each) != each), "")
        source = "urn:nbn:hr" if found.lower().startswith("urn:") else "doi"
        return data_field("024", "7 ", [("a", found), ("2", source)]) if found else None

    return follow_field(before, after, identifier)


def reprint(before: Record, after: Record) -> Record:
    """The note on the original gives 008/06 `r`, and the original's year as the second date."""

    def coded(record: Record) -> tuple[str, str]:
        if not record.first("534"):
            return "s", NO_DATE
        original = read_date(record.value("534$c"))
        return "r", original.first if original else UNKNOWN

    old, new = coded(before), coded(after)
    present = (after.value("008/06"), after.value("008/11-14"))
    if old == new or present not in (old, ("n", UNKNOWN)):
        return after
    return with_position(with_position(after, "008/06", new[0]), "008/11-14", new[1])


def thesis_year(before: Record, after: Record) -> Record:
    """The thesis note closes with the year of the imprint, unless it was given another."""
    note = after.first("502")
    if not note or [code for code, _ in note.subfields] != ["a"] or "--" not in note.get("a"):
        return after
    old, new = (_year(each) for each in (before, after))
    text = note.get("a")
    closing = _CLOSING_YEAR.search(text)
    assert closing
    completed = not closing[1] and "--" not in before.value("502$a")
    if not new or not (completed or (old != new and (closing[1] or "") == old)):
        return after
    renewed = note.with_value(0, f"{text[: closing.start()]}, {new}.")
    return after.replace(after.fields.index(note), renewed)


def _year(record: Record) -> str:
    found = read_date(record.value("260$c"))
    return found.first if found and found.first.isdecimal() else ""
