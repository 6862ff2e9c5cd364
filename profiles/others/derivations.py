"""What follows from the answers about a map or a visual material."""

import re

from profiles.description.scale import read_scale
from profiles.record import Field, Record, control_field, data_field, overwrite, span
from profiles.tables import table
from profiles.text import fold, texts
from profiles.wizard import questions
from profiles.wizard.derivations import follow_field, follow_position
from profiles.wizard.questions import Reading, Row
from profiles.wizard.retyping import with_extent

_RATIO = re.compile(r"(?<!\d)1 ?: ?(\d{1,3}(?:[ .,]\d{3})+(?!\d)|\d+)")
_MINUTES = re.compile(r"(?:(\d+) h,? )?(\d+) min")
LONGEST_CODED_TIME = 999
# No map is drawn larger than a building's plan.
LARGEST_SCALE = 50


def scale_statement(text: str) -> str:
    """`25000` and `1:25000` become `1:25 000`; words are left alone."""
    return read_scale(text)[0]


def typed_scale(text: str, row: Row, record: Record) -> Reading:
    statement, numbers = read_scale(text)
    is_unread = not numbers and re.search(r"\d", text) and not _RATIO.search(text)
    # Scales are round numbers unless they were worked out from a bar.
    is_odd = any(x < LARGEST_SCALE or (x % 10 and statement[0] == "1") for x in numbers)
    doubt = texts(questions.__file__, "kinds")["unclear_scale"](value=text)
    return Reading({"scale": statement}, doubt=doubt if is_unread or is_odd else None)


def coded_carrier(before: Record, after: Record) -> Record:
    """The words of the physical description give the type, format and colour in 007."""
    old, new = (fold(" ".join(each.select("300$ab"))) for each in (before, after))
    for index, field in enumerate(after.fields if old != new else ()):
        # What is online has no carrier to describe.
        if field.tag != "007" or field.data[:2] == "cr":
            continue
        data = field.data
        for position, codes in table("materials")["carriers"].get(data[:1], {}).items():
            was, now = (
                next((code for code, words in codes.items() if re.search(words, text)), "")
                for text in (old, new)
            )
            if now and now != was and len(data) > int(position):
                data = overwrite(data, span(position), now)
        if data != field.data:
            after = after.replace(index, control_field("007", data))
    if _is_disc(before) and not _is_disc(after) and before.select("300$c") == after.select("300$c"):
        after = with_extent(after, {"c": ""})
    if after.value("LDR/06") in ("e", "f"):
        after = follow_position(
            before, after, "008/25", lambda each: "e" if "ad" in each.select("007/00-01") else "a"
        )
    return after


def _is_disc(record: Record) -> bool:
    return record.value("007/00-01") in ("vd", "co") and "usb" not in fold(record.value("300$a"))


def coded_scale(before: Record, after: Record) -> Record:
    """The statement of scale gives 034."""

    def coded(record: Record) -> Field | None:
        if not record.first("255"):
            return None
        ratios = [re.sub(r"\D", "", each) for each in _RATIO.findall(record.value("255$a"))][:2]
        return data_field(
            "034", "013"[len(ratios)] + " ", [("a", "a"), *(("b", each) for each in ratios)]
        )

    if after.first("034") and not before.first("255"):
        return after
    return follow_field(before, after, coded)


def running_time(before: Record, after: Record) -> Record:
    """The minutes in the extent of a film give 008/18-20."""

    def coded(record: Record) -> str:
        found = _MINUTES.search(record.value("300$a")[:200])
        if not found:
            return "---"
        minutes = 60 * int(found[1] or 0) + int(found[2])
        return f"{minutes:03}" if minutes <= LONGEST_CODED_TIME else "000"

    return (
        follow_position(before, after, "008/18-20", coded)
        if after.value("LDR/06") == "g"
        else after
    )
