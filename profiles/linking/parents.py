"""Which record can be another's set, host or series, and what a part's link says of it."""

import re

from profiles.dates import NO_DATE, UNKNOWN, years_in
from profiles.description.location import read_location
from profiles.linking.composition import lkr_to, with_subfield
from profiles.linking.shelf import Shelf
from profiles.linking.titles import bare, is_statement_of
from profiles.linking.waiting import completed
from profiles.links import Relation
from profiles.material import Material, is_lower_level, is_series, is_upper_level, material_of
from profiles.record import Field, Record, Subfield
from profiles.text import Text, texts

SET, HOST, SERIES = "set", "host", "series"
_UNDATED = f"n{UNKNOWN}{UNKNOWN}"
_VOLUMES = re.compile(r"\W{0,3}(?!1 )(?:\d{1,4} )?(?:sv|knj|vol|v|t|Bd|Bde)\b")


def parent_relation(record: Record) -> str:
    """The relation to the whole that this record cannot do without, if there is one."""
    if record.leader[7:8] in ("a", "b", "d"):
        return HOST
    return SET if is_lower_level(record) else ""


def can_hold(parent: Record, child: Record) -> bool:
    """Whether it is the sort of whole that `parent_relation` leads to."""
    level = parent.leader[7:8]
    if parent_relation(child) == SET:
        return is_upper_level(parent)
    if child.leader[7:8] == "d":
        return level == "c"
    is_text = material_of(parent) in (Material.BOOK, Material.CONTINUING)
    return is_text and level in ("m", "s", "i") and not is_series(parent)


def unfitness(relation: Relation, own: Record, other: Record) -> Text | None:
    """Why the other record cannot be this one's series, set or host, if that is plain.

    More is let through than `can_hold` offers, since older records are coded loosely.
    """
    level, own_level = other.leader[7:8], own.leader[7:8]
    reason = ""
    if not other.first("008"):
        return None
    if relation.key == SERIES and level not in ("s", "i") and not is_upper_level(other):
        reason = "not_a_series"
    elif relation.key == SET and not _may_have_volumes(other):
        # By MARC 21 itself, a whole lists its parts in 774.
        lists_parts = is_upper_level(own) or own_level == "c"
        reason = "" if lists_parts else "not_a_set"
    elif relation.key == HOST and own_level == "d" and level not in ("c", "d"):
        reason = "not_a_collection"
    elif relation.key == HOST and level == "a":
        reason = "not_a_host"
    return texts(__file__)[reason] if reason else None


def _may_have_volumes(record: Record) -> bool:
    if is_upper_level(record):
        return True
    spans_years = record.value("008/06") == "m"
    return record.leader[7:8] == "m" and (
        spans_years or bool(_VOLUMES.match(record.value("300$a")))
    )


def with_year_of_part(before: Record, after: Record) -> Record:
    """The year in 773 $g is coded, unless another was chosen for the same $g."""
    old, new = (_year_of_part(each) for each in (before, after))
    present = after.value("008/06-14")
    follows = present in (_UNDATED, f"s{old}{NO_DATE}") or (not old and present[:1] == "s")
    if old == new or not follows or len(present) != len(_UNDATED) or after.first("260"):
        return after
    return after.with_position("008/06-14", f"s{new}{NO_DATE}" if new else _UNDATED)


def _year_of_part(record: Record) -> str:
    """A split year is coded as its later one."""
    text = record.value("773$g")
    found = read_location(text)
    inside = text.partition("(")[2].partition(")")[0]
    first, _, second = (found.year if found else "").replace("-", "/").partition("/")
    if second:
        later = first[: 4 - len(second)] + second
        return later if later > first else str(int(later) + 100)
    return first or next(iter(years_in(inside[:200])), "")


def _untitled(lkr: Field) -> list[Subfield]:
    return [each for each in lkr.subfields if each.code not in "mn"]


def renewed(shelf: Shelf, key: str) -> Record:
    """A record that was linked upward before it was described, as if it were linked now."""
    shelf.put(key, completed(shelf, key))
    record = shelf[key].record
    for tie in shelf.ties(key):
        if not (tie.is_upward and tie.link and tie.other and tie.relation):
            continue
        if tie.lkr and tie.lkr.end == tie.other:
            lkr = lkr_to(tie.relation, record, tie.other, shelf.library)
            if _untitled(lkr) == _untitled(tie.lkr.field):
                record = record.replace(tie.lkr.at, lkr)
        if tie.relation.key == SERIES and not tie.link.field.has("g"):
            typed = (x for x in record.all("490") if is_statement_of(x, tie.other.record))
            if part := next((bare(each.get("v")) for each in typed), ""):
                record = record.replace(tie.link.at, with_subfield(tie.link.field, "g", part, "w"))
    return record
