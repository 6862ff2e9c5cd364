"""What the boxes of the physical description take, and what they must not be left without."""

import re
from collections.abc import Iterator

from profiles.description import extent
from profiles.description.extent import Element
from profiles.description.physical_description import split_statement
from profiles.record import Record
from profiles.text import Text, texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.questions import Reading, Row
from profiles.wizard.wording import wording

# By Leader/06.
_TEXT, _BOUND, _MEASURED = set("at"), set("atcd"), set("atcdefk")
_MOST_UNITS, _MOST_VOLUMES = 20, 60
_LAST_OLD_YEAR = "1850"
_USUAL_HEIGHTS, _TALL = range(15, 32), 36


def units(text: str, row: Row, record: Record) -> Reading:
    return _statement("extent", text, row, record)


def details(text: str, row: Row, record: Record) -> Reading:
    return _statement("details", text, row, record)


def size(text: str, row: Row, record: Record) -> Reading:
    return _statement("size", text, row, record)


def accompanying(text: str, row: Row, record: Record) -> Reading:
    return Reading({"accompanying": extent.read_accompanying(text)})


def _message(name: str) -> Text:
    return texts(extent.__file__, "extent")[name]


def _statement(key: str, text: str, row: Row, record: Record) -> Reading:
    parts = split_statement(text, key)._asdict()
    if not parts[key] and (not any(parts.values()) or any(row.get(k) for k in parts if parts[k])):
        doubt = _message("other_element")(text=text) if any(parts.values()) else None
        return Reading({key: text}, doubt=doubt)
    found = {
        "extent": _units(parts["extent"], record),
        "size": _size(parts["size"], parts["extent"] or row.get("extent", ""), record),
    }
    kinds = wording().illustrations if "illustrations" in row else {}
    described, codes = extent.read_details(parts["details"], kinds)
    answers = {name: each.text for name, each in found.items()} | {
        "details": described,
        "illustrations": codes,
        "accompanying": extent.read_accompanying(parts["accompanying"]),
    }
    name, doubted = next(((k, each) for k, each in found.items() if each.doubt), (key, Element("")))
    options = doubted.options if name == key else ()
    if options and text != parts[key]:
        options = tuple(text.replace(parts[key], each, 1) for each in options)
    return Reading(answers, doubt=doubted.doubt, options=options)


def _units(text: str, record: Record) -> Element:
    """The question's own `unit` is added afterwards."""
    if not text:
        return Element("")
    found = extent.read_pages(text, "")
    if record.value("LDR/06") not in _TEXT or record.value("LDR/07") == "c":
        return found._replace(doubt=None)
    counts = [int(each) for each in re.findall(r"\d{1,6}", text.partition("(")[0])]
    if not found.understood:
        # `1 mapa` or `sv. (slobodni listovi)` are the cataloguer's own words.
        is_own = max(counts) <= _MOST_UNITS if counts else text.startswith(("sv.", "br."))
        return found._replace(doubt=None) if is_own else found
    if record.value("LDR/19") == "a" and found.text.isdecimal() and counts[0] > _MOST_VOLUMES:
        return found._replace(doubt=_message("many_volumes")(number=counts[0]))
    return found


def _size(text: str, pages: str, record: Record) -> Element:
    if not text:
        return Element("")
    found = extent.read_size(text, record.value("LDR/06") in _BOUND)
    numbers = re.fullmatch(r"(\d\d)(?: str)?\.?\|(\d\d)\.?", f"{pages}|{text}")
    is_odd = numbers and int(numbers[1]) in _USUAL_HEIGHTS and int(numbers[2]) >= _TALL
    if numbers and is_odd and record.value("LDR/06") in _TEXT and not found.doubt:
        return found._replace(doubt=_message("swapped")(pages=numbers[1], size=found.text))
    return found


def missing(record: Record) -> Iterator[Assumption]:
    """Only a monograph on a carrier of its own is sure to have an extent and a size."""
    kind = record.value("LDR/06")
    is_online = any(each.startswith("cr") for each in record.select("007")[:1])
    if record.value("LDR/07") != "m" or is_online:
        return
    if not record.value("300$a"):
        yield Assumption(
            "300$a", "", _message("pages_needed" if kind in _TEXT else "extent_needed")
        )
    is_electronic = kind in _BOUND and record.value("008/23") in ("o", "q", "s")
    size, year = record.value("300$c").rstrip(" +."), record.value("008/07-10")
    if size.endswith("°") and year.isdecimal() and year > _LAST_OLD_YEAR:
        yield Assumption("300$c", size, _message("size_unread")(text=size))
    if kind in _MEASURED and not (is_electronic or record.value("300$c")):
        yield Assumption("300$c", "", _message("size_needed"))
