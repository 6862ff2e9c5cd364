"""What a draft still needs, doubts and assumes, in the words of its wizard's questions."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from cataloging.review.waivers import Judged
from profiles.description.guess import Certainty
from profiles.findings import Finding, Place, Severity
from profiles.record import Record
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
    needs: dict[Text, Need] = {}
    for each in judged:
        if is_being_started and _is_missing(each.finding):
            label = kind.label_at(record, each.finding.place)
            needs.setdefault(label, Need(each.finding.place, label, each.finding.message))
        else:
            result.judged.append(each)
    groups = {
        Certainty.DOUBTFUL: result.doubts,
        Certainty.ASSUMED: result.assumed,
        Certainty.EVIDENT: result.evident,
    }
    for found in labelled(kind, record, assumed):
        assumption = found.assumption
        if is_being_started and not assumption.value and assumption.key in _needed_at_first(kind):
            needs.setdefault(found.label, Need(found.place, found.label, assumption.message))
        else:
            groups[assumption.certainty].append(found)
    result.needs.extend(sorted(needs.values(), key=lambda need: need.place.tag))
    return result


def _is_missing(finding: Finding) -> bool:
    place = finding.place
    if place.position or place.subfield is not None:
        return False
    # A warning of a whole missing field says something that the field's name would not.
    return bool(place.code) or (place.field is None and finding.severity is Severity.ERROR)


@lru_cache(maxsize=64)
def _needed_at_first(kind: Kind) -> frozenset[str]:
    found = kind.assumptions(kind.template)
    return frozenset(each.key for each in found if each.certainty is Certainty.DOUBTFUL)
