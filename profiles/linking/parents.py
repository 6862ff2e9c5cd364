"""Which record can be another's set, host or series, and what a part's link says of it."""

from profiles.dates import NO_DATE, UNKNOWN, years_in
from profiles.description.location import read_location
from profiles.linking.composition import lkr_to, with_subfield
from profiles.linking.shelf import Shelf
from profiles.linking.titles import bare, is_statement_of
from profiles.linking.waiting import completed
from profiles.material import Material, is_lower_level, is_series, is_upper_level, material_of
from profiles.record import Field, Record, Subfield

SET, HOST, SERIES = "set", "host", "series"
_UNDATED = f"n{UNKNOWN}{UNKNOWN}"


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
