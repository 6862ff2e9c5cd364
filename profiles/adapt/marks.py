"""Non-sort marks, which other catalogues put round an article and nobody sees on the screen."""

import re

from profiles.adapt.work import Work
from profiles.filing import MOST_NONFILING
from profiles.record import Field
from profiles.rules.mojibake import repaired_encoding

# Aleph's pair can be quotation marks too, so it counts only round a short word in a name or title.
_ALEPH = re.compile(r"<<([^\W\d_]{1,5}(?:[ '’-][^\W\d_]{1,5})?[ '’-]?)>>")
_MARKED = re.compile("[\x88\x98]([^\x88\x89\x98\x9c]{0,60})[\x89\x9c]")
_OPENING = re.compile("[\x88\x98]|<<")
_TITLES = ("1", "2", "4", "6", "7", "8")
# Which indicator counts the nonfiling characters.
_INDICATOR = {
    **dict.fromkeys(("130", "630", "730", "740"), 0),
    **dict.fromkeys(("222", "240", "242", "243", "245", "440", "830"), 1),
}


def remove_non_sort_marks(work: Work) -> None:
    for field in work.record.fields:
        is_text = len(field.indicators) == 2 and field.tag not in ("856", "886")
        if is_text and any(_OPENING.search(value) for _, value in field.subfields):
            work.replace([field], _unmarked(field), "non_sort")


def _unmarked(field: Field) -> Field:
    # In double-encoded text the same characters are halves of letters.
    if any(repaired_encoding(value) for _, value in field.subfields):
        return field
    patterns = (_MARKED, _ALEPH) if field.tag.startswith(_TITLES) else (_MARKED,)
    for pattern in patterns:
        opening = pattern.match(field.get("a"))
        field = field.with_subfields(
            (code, pattern.sub(r"\1", value)) for code, value in field.subfields
        )
        if opening and field.tag in _INDICATOR:
            field = _with_count(field, len(opening[1]))
    return field


def _with_count(field: Field, count: int) -> Field:
    title = field.get("a")
    count += bool(count) and title[count : count + 1] == " "
    if count > MOST_NONFILING or count >= len(title):
        return field
    indicators = list(field.indicators)
    indicators[_INDICATOR[field.tag]] = str(count)
    return field._replace(indicators="".join(indicators))
