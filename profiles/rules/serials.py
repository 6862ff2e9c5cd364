"""Serials, series and other continuing resources."""

import re
from collections.abc import Iterator

from profiles import tables
from profiles.material import Material
from profiles.record import Field
from profiles.rules.advice import quoted, shown
from profiles.rules.checks import (
    Fault,
    Located,
    Shape,
    fault,
    field_check,
    record_check,
    shape_check,
)
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_position
from profiles.rules.serial_periods import is_open
from profiles.rules.titles import AUTHORS

_MOST = {"260": ("imprints-too-many", 4), "321": ("frequencies-too-many", 3)}
_RANGE = re.compile(r"[\d)\]]\.? ?[-–] ?\S")


@shape_check(*AUTHORS)
def no_author(shape: Shape) -> Iterator[Fault]:
    if shape.kind.serial:
        yield fault("serial-main-entry")


@shape_check("247")
def former_title(shape: Shape) -> Iterator[Fault]:
    if shape.kind.level != "i":
        yield fault("former-title")


@shape_check("300")
def extent_of_series(shape: Shape) -> Iterator[Fault]:
    if shape.kind.series:
        yield fault("series-extent")


@record_check(lambda kind: "continuing" in kind.scopes)
def publishers(facts: Facts) -> Iterator[Located]:
    seen: set[str] = set()
    for index, field in facts.numbered("260"):
        sequence = field.indicators[:1]
        if sequence in seen and sequence in (" ", "3"):
            yield "260", index, fault("imprint-sequence", position="ind1", value=shown(sequence))
        # An integrating resource keeps its dates with the current publisher.
        if seen and field.has("c") and facts.kind.level != "i":
            subfield = [code for code, _ in field.subfields].index("c")
            yield "260", index, fault("imprint-later-date", subfield)
        seen.add(sequence)
    for tag, (rule, most) in _MOST.items():
        if len(facts.indexes.get(tag, ())) > most:
            yield tag, facts.indexes[tag][most], fault(rule)


@record_check(lambda kind: kind.material is Material.CONTINUING)
def codes(facts: Facts) -> Iterator[Located]:
    fixed, index = facts.fixed, facts.index("008")
    if fixed[18] == "u" and fixed[19] != "u":
        yield "008", index, fault("regularity-unknown", position="19")
    if facts.kind.serial and facts.coded and fixed[34] != "0":
        # Former titles in 247 are the sign of another convention.
        certain = fixed[34] not in "12" and not facts.has("247")
        repair = set_position("34", "0") if certain else None
        yield "008", index, fault("entry-convention", position="34", repair=repair)


@tables.derived
def _frequencies() -> dict[str, str]:
    entries = tables.table("frequencies")
    if not all(isinstance(each, str) and len(each) == 1 for each in entries.values()):
        raise tables.TableError("frequencies: give each wording one code of 008/18, ^ for a blank.")
    return {wording.lower(): code.replace("^", " ") for wording, code in entries.items()}


@field_check("310", having="a")
def frequency(field: Field, facts: Facts) -> Iterator[Fault]:
    right, coded = _frequencies().get(field.get("a").strip(" .,").lower()), facts.fixed[18]
    is_current = field is facts.first("310")
    if (
        right
        and is_current
        and facts.kind.material is Material.CONTINUING
        and coded not in (right, "|")
    ):
        value = quoted(field.get("a"))
        yield fault("frequency-code", code="a", value=value, right=shown(right), coded=shown(coded))


@record_check(lambda kind: kind.level == "s")
def publication_status(facts: Facts) -> Iterator[Located]:
    status = facts.fixed[6]
    formatted = [each for each in facts.numbered("362") if each[1].indicators[:1] == "0"]
    for (index, field), code in (
        *((each, "c") for each in facts.numbered("260")[:1]),
        *((each, "a") for each in formatted[-1:]),
    ):
        for subfield, (found, value) in reversed(list(enumerate(field.subfields))):
            if found == code:
                if status == "d" and is_open(value):
                    yield field.tag, index, fault("status-ceased", subfield)
                    return
                elif status == "c" and not is_open(value) and _is_closed(field.tag, value):
                    yield field.tag, index, fault("status-current", subfield)
                    return
                break


def _is_closed(tag: str, value: str) -> bool:
    """A first issue's numbering with no hyphen at all says nothing about the end."""
    return bool(_RANGE.search(value)) or (tag == "260" and bool(re.search(r"\d{4}", value)))
