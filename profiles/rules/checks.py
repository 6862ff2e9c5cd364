"""How a check is declared, and what it reports.

A shape check sees only a field's tag, indicators and subfield codes, so its verdict is cached.
A field check also sees the values. A record check runs once a record.
"""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

from profiles.record import Field, Record
from profiles.rules.facts import Facts, Kind

if TYPE_CHECKING:
    from profiles.rules.relation_table import Relation

# Gives the mended field, or None to remove it. The leader is passed as a control field.
Repair = Callable[[Field], Field | None]


class Fault(NamedTuple):
    """`repair` mends the fault's own field; `fix` is for a remedy that lies elsewhere."""

    rule: str
    values: dict[str, Any]
    subfield: int | None
    code: str
    position: str
    repair: Repair | None
    fix: Callable[[Record], Record] | None
    relation: "Relation | None" = None


class Shape(NamedTuple):
    tag: str
    indicators: str
    codes: tuple[str, ...]
    kind: Kind


# A record check names the tag and the field's index (None if it is missing) beside each fault.
Located = tuple[str, int | None, Fault]
ShapeCheck = Callable[[Shape], Iterable[Fault]]
FieldCheck = Callable[[Field, Facts], Iterable[Fault]]
RecordCheck = Callable[[Facts], Iterable[Located]]
# Looks at a shape and gives the field check that such fields need, if any.
Planner = Callable[[Shape], FieldCheck | None]

SHAPE_CHECKS: list[tuple[frozenset[str], ShapeCheck]] = []
PLANNERS: list[tuple[frozenset[str], Planner]] = []
RECORD_CHECKS: list[tuple[Callable[[Kind], bool] | None, RecordCheck]] = []


def fault(
    rule: str,
    subfield: int | None = None,
    *,
    code: str = "",
    position: str = "",
    repair: Repair | None = None,
    fix: Callable[[Record], Record] | None = None,
    **values: object,
) -> Fault:
    """The message also gets `tag` and `where`, as `245 $c`. `code` follows from `subfield`."""
    return Fault(rule, values, subfield, code, position, repair, fix)


def shape_check(*tags: str) -> Callable[[ShapeCheck], ShapeCheck]:
    """Checks the data fields with these tags; with no tags, every field, however malformed."""

    def register(check: ShapeCheck) -> ShapeCheck:
        SHAPE_CHECKS.append((frozenset(tags), check))
        return check

    return register


def planner(*tags: str) -> Callable[[Planner], Planner]:
    """For a field check that can do part of its work once a shape."""

    def register(plan: Planner) -> Planner:
        PLANNERS.append((frozenset(tags), plan))
        return plan

    return register


def field_check(*tags: str, having: str = "") -> Callable[[FieldCheck], FieldCheck]:
    """Checks the data fields with these tags that have one of the subfields in `having`."""

    def register(check: FieldCheck) -> FieldCheck:
        def plan(shape: Shape) -> FieldCheck | None:
            return check if not having or any(code in shape.codes for code in having) else None

        planner(*tags)(plan)
        return check

    return register


def record_check(
    when: Callable[[Kind], bool] | None = None,
) -> Callable[[RecordCheck], RecordCheck]:
    """Checks every record, or those of some kinds."""

    def register(check: RecordCheck) -> RecordCheck:
        RECORD_CHECKS.append((when, check))
        return check

    return register
