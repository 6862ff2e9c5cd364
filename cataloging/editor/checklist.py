"""What a draft still needs, doubts and assumes, in the words of its wizard's questions."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from cataloging.review.waivers import Judged
from profiles.description.guess import Certainty
from profiles.findings import Finding, Place, Severity
from profiles.identity import Library
from profiles.record import Record
from profiles.rules import validate
from profiles.text import Message, Text
from profiles.wizard import Assumption, Kind
from profiles.wizard.labelling import Labelled, labelled


class Need(NamedTuple):
    place: Place
    label: Text
    message: Message | Text


class Checklist(NamedTuple):
    """`judged` are the findings that are not among the `needs`."""

    needs: list[Need]
    doubts: list[Labelled]
    assumed: list[Labelled]
    evident: list[Labelled]
    judged: list[Judged]


def checklist(
    kind: Kind,
    record: Record,
    assumed: Sequence[Assumption],
    judged: Sequence[Judged],
    is_being_started: bool,
) -> Checklist:
    """While a record `is_being_started`, what has not been reached yet is no fault."""
    result = Checklist([], [], [], [], [])
    missing: list[Judged] = []
    for each in judged:
        is_to_come = is_being_started and _is_missing(each.finding, kind)
        (missing if is_to_come else result.judged).append(each)
    groups = {
        Certainty.DOUBTFUL: result.doubts,
        Certainty.ASSUMED: result.assumed,
        Certainty.EVIDENT: result.evident,
    }
    needs = []
    reported = {
        each.finding.place.selector for each in result.judged if each.finding.place.subfield is None
    }
    for found in labelled(kind, record, assumed):
        assumption, place = found.assumption, found.place
        if assumption.value or assumption.key not in _at_first(kind)[0]:
            groups[assumption.certainty].append(found)
        elif is_being_started:
            needs.append(Need(place, found.label, assumption.message))
        elif reported.isdisjoint((place.selector, place.tag if place.field is None else "")):
            result.doubts.append(found)
    # A whole field is not named beside its own questions.
    itemised = {need.place.tag for need in needs}
    for place, message in ((each.finding.place, each.finding.message) for each in missing):
        if place.code or place.tag not in itemised:
            needs.append(Need(place, kind.label_at(record, place), message))
    in_order = sorted(needs, key=lambda need: (need.place.tag, need.place.code))
    result.needs.extend({need.label: need for need in in_order}.values())
    return result


def _is_missing(finding: Finding, kind: Kind) -> bool:
    place = finding.place
    if place.position or place.subfield is not None:
        return False
    # Any other warning of a missing field says something that the field's name would not.
    is_usual = finding.severity is Severity.ERROR or finding.rule in _at_first(kind)[1]
    return bool(place.code) or (place.field is None and is_usual)


@lru_cache(maxsize=64)
def _at_first(kind: Kind) -> tuple[set[str], set[str]]:
    """What the kind's untouched record asks for, and the rules that it breaks."""
    record = kind.new_record(Library(), date.today())
    asked = (each for each in kind.assumptions(record) if each.certainty is Certainty.DOUBTFUL)
    return {each.key for each in asked}, {each.rule for each in validate(record)}
